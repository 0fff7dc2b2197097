import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { weaknesses } from '../../web/features/progress/review.ts';

const fixture = readFileSync('tests/fixtures/progress-1.json', 'utf8');

/** The modules as a new tab has them. All tabs share the stubbed storage. */
async function openTab() {
  vi.resetModules();
  return {
    ...(await import('../../web/features/progress/file.ts')),
    ...(await import('../../web/kit/records/record.ts')),
    ...(await import('../../web/kit/records/shelves.ts')),
    ...(await import('../../web/kit/storage/shelf.ts')),
  };
}

function stubStorage(methods) {
  const usual = {
    getItem(key) {
      return this[key] ?? null;
    },
    setItem(key, value) {
      this[key] = value;
    },
    removeItem(key) {
      delete this[key];
    },
  };
  vi.stubGlobal('localStorage', Object.create({ ...usual, ...methods }));
}

beforeEach(() => {
  stubStorage();
  vi.stubGlobal('addEventListener', () => {});
  vi.stubGlobal('location', { hash: '#/practice' });
});

test('a file of version 1 opens whole, and is saved again unchanged', async () => {
  expect((await openTab()).importProgress(fixture)).toEqual({ ok: true, added: 6, damaged: 0 });
  expect(JSON.parse((await openTab()).progressText())).toEqual(JSON.parse(fixture));
});

test('records that version 1 left on the device open whole', async () => {
  const { tried, drafts, places } = JSON.parse(fixture);
  for (const [name, records] of Object.entries({ tried, draft: drafts, place: places })) {
    for (const [id, value] of Object.entries(records)) {
      localStorage.setItem(`statewalk.${name}.${id}`, JSON.stringify({ version: 1, value }));
    }
  }
  expect(JSON.parse((await openTab()).progressText())).toEqual(JSON.parse(fixture));
});

test('a file adds to newer work, and does not undo it', async () => {
  const tab = await openTab();
  const later = { at: 1897790300000, content: { text: '1*0' } };
  tab.drafts.set('regex-odd-zeros', later);
  tab.tried.set('problem/cnf/2/41', { method: 'cnf', link: '#/', at: later.at, misses: 1 });
  tab.importProgress(fixture);
  expect(tab.drafts.peek('regex-odd-zeros')).toEqual(later);
  expect(tab.tried.peek('problem/cnf/2/41')).toMatchObject({ misses: 1, solved: true });
});

test.each([
  [fixture.slice(0, 300), /damaged/],
  ['[1]', /not a file of progress/],
  [fixture.replace('"version": 1', '"version": 2'), /newer/],
])('a file that cannot be used changes nothing (%#)', async (text, message) => {
  expect((await openTab()).importProgress(text).message).toMatch(message);
  expect(Object.keys(localStorage)).toEqual([]);
});

test('a record whose link leaves the page is left out', async () => {
  const spoilt = fixture.replace('"#/practice/problem/cnf/2/42"', '"javascript:go()"');
  expect((await openTab()).importProgress(spoilt)).toEqual({ ok: true, added: 5, damaged: 1 });
});

test('two tabs keep each other’s results', async () => {
  const [first, second] = [await openTab(), await openTab()];
  first.recordResult({ id: 'a', method: 'subset', right: false });
  second.recordResult({ id: 'b', method: 'cnf', right: true });
  second.recordResult({ id: 'a', method: 'subset', right: false });
  first.recordResult({ id: 'a', method: 'subset', right: true });
  expect(Object.fromEntries(first.tried.entries())).toMatchObject({
    a: { misses: 2, solved: true },
    b: { misses: 0, solved: true },
  });
});

test.each([
  ['QuotaExceededError', 'full'],
  ['SecurityError', 'forbidden'],
])('after a %s the work is still there to export', async (name, trouble) => {
  stubStorage({
    setItem() {
      throw new DOMException('', name);
    },
  });
  const tab = await openTab();
  tab.recordResult({ id: 'a', method: 'subset', right: true });
  expect(tab.storageTrouble.value).toBe(trouble);
  expect(JSON.parse(tab.progressText()).tried.a.solved).toBe(true);
});

test('review lists the methods with repeated misses, until two problems go cleanly', () => {
  const history = (method, misses) => misses.map((count, at) => ({ method, at, misses: count }));
  const weak = weaknesses([
    ...history('one-slip', [0, 1]),
    ...history('one-hard-problem', [3]),
    ...history('mended', [2, 2, 0, 0]),
    ...history('often', [1, 0, 1, 1, 0]),
  ]);
  expect(weak.map(({ method, missed }) => [method, missed])).toEqual([
    ['often', 3],
    ['one-hard-problem', 1],
  ]);
});
