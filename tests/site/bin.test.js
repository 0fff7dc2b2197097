import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { stubStorage } from './support/storage.js';

async function reload() {
  vi.resetModules();
  const { drafts } = await import('../../web/kit/records/shelves.ts');
  const { bin, undo, undoably } = await import('../../web/kit/storage/bin.ts');
  const { storageTrouble, write } = await import('../../web/kit/storage/store.ts');
  const type = (content, id = 'a') => drafts.set(id, content && { at: 1, content });
  return {
    bin,
    undo,
    storageTrouble,
    write,
    type,
    text: (id = 'a') => drafts.peek(id)?.content,
    replace: (content, id) => undoably({ label: 'Cleared', scope: 'a' }, () => type(content, id)),
  };
}

beforeEach(() => stubStorage());

test('a deletion is undone after a reload, and leaves nothing behind', async () => {
  const before = await reload();
  before.type('mine');
  const id = before.replace(undefined);
  const after = await reload();
  expect(after.text()).toBeUndefined();
  after.undo(id);
  expect([after.text(), after.bin.entries()]).toEqual(['mine', []]);
});

test('what replaces nothing is not kept', async () => {
  const tab = await reload();
  expect([tab.replace('sample'), tab.replace('sample')]).toEqual([undefined, undefined]);
});

test('whatever was typed is still in the box or in the bin, in any order of deeds', async () => {
  const tab = await reload();
  const deeds = fc.array(fc.tuple(fc.constantFrom('type', 'clear', 'sample', 'undo'), fc.nat()));
  const holds = (list) => {
    stubStorage();
    const wanted = new Set();
    list.forEach(([deed, pick], step) => {
      const kept = tab.bin.entries();
      if (deed === 'type') {
        wanted.delete(tab.text());
        wanted.add(`text ${step}.`);
        tab.type(`text ${step}.`);
      } else if (deed !== 'undo') tab.replace(deed === 'sample' ? deed : undefined);
      else if (kept.length) tab.undo(kept[pick % kept.length][0]);
    });
    for (const text of wanted) expect(JSON.stringify(localStorage)).toContain(text);
  };
  fc.assert(fc.property(deeds, holds), { seed: 7, numRuns: 300 });
});

test('the bin makes way for work, and can still be undone until the page closes', async () => {
  stubStorage({ room: 1500 });
  const tab = await reload();
  tab.type('x'.repeat(1000));
  const id = tab.replace(undefined);
  tab.type('y'.repeat(1000), 'b');
  expect(tab.storageTrouble.value).toBeUndefined();
  expect(Object.keys(localStorage)).toEqual(['statewalk.draft.b']);
  tab.undo(id);
  expect([tab.text().length, tab.storageTrouble.value]).toEqual([1000, 'full']);
});

test('the bin goes after the histories of edits, never for one, and never for nothing', async () => {
  stubStorage({ room: 1500 });
  const tab = await reload();
  tab.type('deleted');
  const binned = `statewalk.undo.bin.${tab.replace(undefined)}`;
  tab.write('statewalk.undo.history.a', 'h'.repeat(1450));
  tab.type('too long'.repeat(200));
  expect(Object.keys(localStorage)).toEqual([binned]);
  tab.write('statewalk.undo.history.a', 'h'.repeat(700));
  tab.type('y'.repeat(700));
  expect(Object.keys(localStorage)).toEqual([binned, 'statewalk.draft.a']);
});

test('only the last hundred deeds are kept', async () => {
  const tab = await reload();
  for (let count = 0; count <= 102; count++) tab.replace(`text ${count}`);
  const kept = tab.bin.entries();
  tab.undo(kept[0][0]);
  expect([kept.length, tab.text()]).toEqual([100, 'text 2']);
});

test('a bin of version 1 opens', async () => {
  const records = JSON.parse(readFileSync('tests/fixtures/bin-1.json', 'utf8'));
  for (const [key, record] of Object.entries(records)) localStorage[key] = JSON.stringify(record);
  const tab = await reload();
  tab.undo(tab.bin.entries()[0][0]);
  expect(tab.text('check/cnf')).toEqual({ problem: 'S -> aSb | ab', working: 'S -> AB' });
});
