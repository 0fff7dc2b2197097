import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { BLANK, contentOf } from '../../web/kit/document/document.ts';
import { readSavedFile, writeSavedFile } from '../../web/pages/workbench/saved-file.ts';
import { parse } from '../engine/support/engine.js';
import { stubStorage } from './support/storage.js';

stubStorage();
const storage = localStorage;
const { desks, documents } = await import('../../web/features/library/shelves.ts');
const { create, draftId, duplicate, listed, remove, rename, restore } = await import(
  '../../web/features/library/library.ts'
);
const { drafts } = await import('../../web/kit/records/shelves.ts');
const { storageTrouble } = await import('../../web/kit/storage/store.ts');
const { Session } = await import('../../web/pages/workbench/session.ts');
const { adopt } = await import('../../web/features/library/open.ts');

const RECORDS = JSON.parse(readFileSync('tests/fixtures/workbench-1.json', 'utf8'));
const FILE = readFileSync('tests/fixtures/document-1.txt', 'utf8');
const SAMPLE = RECORDS['statewalk.document.1-2'].value;
const texts = () =>
  listed()
    .map(([, { text }]) => text)
    .sort();
const tabOn = (id) => new Session(id, documents.peek(id));

beforeEach(() => {
  for (const key of Object.keys(storage)) delete storage[key];
  vi.useFakeTimers();
});

test('records of version 1 open', () => {
  for (const [key, record] of Object.entries(RECORDS)) storage[key] = JSON.stringify(record);
  expect(listed()).toEqual([['1-2', SAMPLE]]);
  expect(desks.peek('1-2')).toEqual(RECORDS['statewalk.desk.1-2'].value);
});

test('damage to the rest of a record does not cost its text', () => {
  const value = { text: 'a*', positions: { p: 'here' }, tests: 7 };
  storage['statewalk.document.x'] = JSON.stringify({ version: 1, value });
  expect(documents.peek('x')).toMatchObject({ ...BLANK, text: 'a*' });
});

test('a file of version 1 opens, is written the same, and is still notation', () => {
  const opened = { name: SAMPLE.name, content: contentOf(SAMPLE), warnings: [] };
  expect(readSavedFile(FILE)).toEqual(opened);
  expect(readSavedFile(FILE.replaceAll('\n', '\r\n'))).toEqual(opened);
  expect(writeSavedFile(SAMPLE.name, SAMPLE)).toBe(FILE);
  expect(parse(FILE)).toEqual(parse(SAMPLE.text));
  expect(readSavedFile(SAMPLE.text)).toBeUndefined();
});

test('any document comes back from its file and its shelf', () => {
  const pieces = [
    '<b>',
    'a"b',
    '&',
    '%',
    '\\',
    "q'",
    ' ',
    '\n',
    '\u2028',
    '__proto__',
    '// statewalk 1',
  ];
  const string = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((all) => all.join(''));
  const word = fc.record(
    { word: string, expected: fc.constantFrom('accept', 'reject', 'loops'), tape: string },
    { requiredKeys: ['word'] },
  );
  const content = fc.record({
    text: string,
    alphabet: string,
    positions: fc
      .array(fc.tuple(string, fc.tuple(fc.integer(), fc.integer())))
      .map(Object.fromEntries),
    tests: fc.array(word),
  });
  fc.assert(
    fc.property(string, content, (name, given) => {
      const file = readSavedFile(writeSavedFile(name, given));
      expect(file).toEqual({ name, content: given, warnings: [] });
      documents.set('x', { ...given, name, changed: 0 });
      expect(contentOf(documents.peek('x'))).toEqual(given);
    }),
  );
});

test('nothing added to a file by hand is lost', () => {
  const { content, warnings } = readSavedFile(`${FILE}p, b -> p\n// at "p" left\n`);
  expect(content.text).toBe(`${SAMPLE.text}\np, b -> p\n// at "p" left`);
  expect(content.tests).toEqual(SAMPLE.tests);
  expect(warnings).toHaveLength(1);
  expect(readSavedFile(FILE.replace('statewalk 1', 'statewalk 3')).warnings[0]).toMatch(/newer/);
});

test('documents are named apart, renamed, copied, deleted and brought back', () => {
  const [first] = [create('A', { text: 'a' }, { view: 'text' }), create('A', { text: 'b' })];
  rename(first, 'B');
  duplicate(first, documents.peek(first));
  expect(
    listed()
      .map(([, { name }]) => name)
      .sort(),
  ).toEqual(['A 2', 'B', 'B (copy)']);
  remove(first);
  expect(texts()).toEqual(['a', 'b']);
  restore(first);
  expect([documents.peek(first).name, desks.peek(first)]).toEqual(['B', { view: 'text' }]);
});

test('typing is undone a burst at a time, and other edits one by one', () => {
  const id = create('A', {});
  const tab = tabOn(id);
  for (const text of ['a', 'ab']) tab.edit({ text }, 'typing');
  vi.advanceTimersByTime(2000);
  tab.edit({ text: 'ab(' }, 'typing');
  for (const x of [1, 2]) tab.edit({ positions: { p: [x, 0] } }, 'moving');
  for (const word of ['a', 'b']) tab.edit({ tests: [{ word }] });
  const last = contentOf(tab.read());
  const seen = [];
  while (tab.canUndo) {
    tab.undo();
    const { text, positions, tests } = documents.peek(id);
    seen.push([text, positions.p?.[0], tests[0]?.word].join());
  }
  expect(seen).toEqual(['ab(,2,a', 'ab(,2,', 'ab(,,', 'ab,,', ',,']);
  while (tab.canRedo) tab.redo();
  expect(contentOf(documents.peek(id))).toEqual(last);
  tab.undo();
  tab.edit({ text: 'b' });
  expect(tab.canRedo).toBe(false);
});

test('a tab takes in what another wrote, and can undo it', () => {
  const id = create('A', { text: 'a' });
  const [one, other] = [tabOn(id), tabOn(id)];
  other.edit({ text: 'b' });
  expect([one.read().text, one.news.what]).toEqual(['b', 'changed']);
  one.undo();
  expect(texts()).toEqual(['a']);
});

test('an edit that a tab has not seen is kept as a copy', () => {
  const id = create('A', { text: 'a' });
  const [one, other] = [tabOn(id), tabOn(id)];
  other.edit({ text: 'b' });
  one.edit({ text: 'c' });
  expect(documents.peek(id).text).toBe('c');
  expect(documents.peek(one.news.copy)).toMatchObject({ name: 'A (other tab)', text: 'b' });
});

test('a document deleted under a tab can be kept', () => {
  const id = create('A', { text: 'a' });
  const tab = tabOn(id);
  remove(id);
  expect(tab.read()).toBeUndefined();
  tab.edit({ text: 'b' });
  expect(restore(id)).toBe(false);
  expect(texts()).toEqual(['b']);
});

test('a figure opened twice is two documents', () => {
  const job = { op: 'union', inputs: ['a', 'b'], options: { alphabet: 'abc', show: 'words' } };
  const id = adopt({ name: 'A', job, step: 1 });
  expect(adopt({ name: 'A', job, step: 3 })).not.toBe(id);
  expect(documents.peek(id).alphabet).toBe('abc');
  expect(desks.peek(id)).toEqual({
    typed: 'b',
    task: { op: 'union', options: { show: 'words' }, step: 1 },
  });
  tabOn(id).edit({ text: 'aa' });
  expect(texts()).toEqual(['a', 'aa']);
});

test('a document’s attempts are deleted with it, and come back with it', () => {
  const [id, other] = [create('One', {}), create('Two', {})];
  for (const each of [id, other])
    drafts.set(draftId(each, 'subset/turn'), { at: 1, content: each });
  const kept = () => drafts.entries().map(([, { content }]) => content);
  remove(id);
  expect(kept()).toEqual([other]);
  restore(id);
  expect(kept()).toHaveLength(2);
});

test('what a full storage refused is saved once a deletion makes room', () => {
  const [id, old] = [create('New', { text: 'a' }), create('Old', { text: 'b' })];
  const written = () => JSON.parse(storage[`statewalk.document.${id}`]).value.text;
  const full = vi.spyOn(Object.getPrototypeOf(storage), 'setItem').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  tabOn(id).edit({ text: 'a*' });
  expect([storageTrouble.value, documents.peek(id).text, written()]).toEqual(['full', 'a*', 'a']);
  full.mockRestore();
  remove(old);
  expect([storageTrouble.value, written()]).toEqual([undefined, 'a*']);
});
