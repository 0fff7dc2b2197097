import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { weaknesses } from '../../web/features/progress/review.ts';
import { stubStorage } from './support/storage.js';

const fixture = readFileSync('tests/fixtures/progress-1.json', 'utf8');
const whole = readFileSync('tests/fixtures/progress-2.json', 'utf8');
const inVersion2 = {
  ...JSON.parse(fixture),
  version: 2,
  versions: expect.any(Object),
  notation: { unionSign: '+', emptyWord: 'ε', accepting: 'star' },
  documents: {},
  desks: {},
};

/** The modules as a new tab has them. All tabs share the stubbed storage. */
async function openTab() {
  vi.resetModules();
  return {
    ...(await import('../../web/features/progress/file.ts')),
    ...(await import('../../web/kit/records/record.ts')),
    ...(await import('../../web/kit/records/shelves.ts')),
    ...(await import('../../web/kit/storage/store.ts')),
    ...(await import('../../web/kit/storage/bin.ts')),
    ...(await import('../../web/features/library/shelves.ts')),
    ...(await import('../../web/pages/exam/sittings.ts')),
  };
}

beforeEach(() => stubStorage());

test('a file of version 1 opens whole, and is saved again unchanged', async () => {
  expect((await openTab()).addFromText(fixture)).toEqual({ ok: true, added: 6, damaged: 0 });
  expect(JSON.parse((await openTab()).everythingAsText())).toEqual(inVersion2);
});

test('records that version 1 left on the device open whole', async () => {
  const { tried, drafts, places } = JSON.parse(fixture);
  for (const [name, records] of Object.entries({ tried, draft: drafts, place: places })) {
    for (const [id, value] of Object.entries(records)) {
      localStorage.setItem(`statewalk.${name}.${id}`, JSON.stringify({ version: 1, value }));
    }
  }
  expect(JSON.parse((await openTab()).everythingAsText())).toEqual(inVersion2);
});

test('a file of version 2 brings documents and notation too, and is saved again unchanged', async () => {
  expect((await openTab()).addFromText(whole)).toEqual({ ok: true, added: 10, damaged: 0 });
  const again = JSON.parse((await openTab()).everythingAsText());
  expect(again).toEqual({ ...JSON.parse(whole), versions: expect.any(Object) });
});

test('the sittings of an exam open from a file of version 2', async () => {
  const tab = await openTab();
  tab.addFromText(whole);
  expect(tab.sittings()).toMatchObject([
    { paper: 'exam/regex/1/3/7', number: 2, isHandedIn: false, isBegun: true },
    { paper: 'exam/regex/1/3/7', number: 1, isHandedIn: true, score: '0 of 3 right' },
  ]);
});

test('a wrong answer counts once in any number of tabs, and can be taken back', async () => {
  const miss = (tab, answer) => tab.recordResult({ id: 'a', method: 'cnf', right: false, answer });
  const [first, second] = [await openTab(), await openTab()];
  for (const tab of [first, second]) for (const answer of ['x', 'y', 'x ']) miss(tab, answer);
  expect(first.tried.peek('a').misses).toBe(2);
  for (const answer of ['x', 'x', 'other']) first.takeBackMiss('a', answer);
  expect(first.tried.peek('a').misses).toBe(1);
  first.takeBackMiss('a', 'y');
  expect(first.tried.entries()).toEqual([]);
});

test('a document that has changed on both devices is kept twice, once only', async () => {
  const tab = await openTab();
  const theirs = JSON.parse(whole).documents['1-2'];
  tab.documents.set('1-2', { ...theirs, text: 'mine' });
  tab.addFromText(whole);
  expect(tab.addFromText(whole).added).toBe(0);
  const texts = tab.documents.entries().map(([, { text }]) => text);
  expect(texts.sort()).toEqual([theirs.text, 'mine'].sort());
});

test.each([
  ['a file', (tab) => tab.addFromText(fixture)],
  ['forgetting', (tab) => tab.forgetProgress()],
])('an answer that went by %s comes back after a reload', async (_, deed) => {
  const [tab, mine] = [await openTab(), { at: 1, content: { text: '0' } }];
  tab.drafts.set('regex-odd-zeros', mine);
  deed(tab);
  expect(tab.drafts.peek('regex-odd-zeros')).not.toEqual(mine);
  const later = await openTab();
  later.undo(later.bin.entries()[0][0]);
  expect(later.drafts.entries()).toEqual([['regex-odd-zeros', mine]]);
});

test('each problem of one’s own has a record, whatever its spaces and signs', async () => {
  const tab = await openTab();
  const check = (id, text, right) => tab.recordResult({ id, own: [text], method: 'star', right });
  check('here', 'a+ε', false);
  check('here', 'a ∪ λ', true);
  check('here', 'b', false);
  check('there', 'a+ε', false);
  const records = tab.tried.entries().map(([, { misses, solved }]) => `${misses} ${solved}`);
  expect(records.sort()).toEqual(['1 false', '1 false', '1 true']);
});

test('a lesson keeps its tick when the block is missed elsewhere', async () => {
  const tab = await openTab();
  const link = '#/lesson/dfas/odd';
  tab.tried.set('odd', { method: 'build-dfa', link, at: 1, misses: 0, solved: true });
  tab.recordResult({ id: 'odd', method: 'build-dfa', right: false });
  expect(tab.tried.peek('odd')).toMatchObject({ link, misses: 1, solved: true });
});

test('a file adds to newer work, and does not undo it', async () => {
  const tab = await openTab();
  const later = { at: 1897790300000, content: { text: '1*0' } };
  tab.drafts.set('regex-odd-zeros', later);
  tab.tried.set('problem/cnf/2/41', { method: 'cnf', link: '#/', at: later.at, misses: 1 });
  tab.addFromText(fixture);
  expect(tab.drafts.peek('regex-odd-zeros')).toEqual(later);
  expect(tab.tried.peek('problem/cnf/2/41')).toMatchObject({ misses: 1, solved: true });
});

test.each([
  [fixture.slice(0, 300), /damaged/],
  ['[1]', /not a file of progress/],
  [fixture.replace('"version": 1', '"version": 3'), /newer/],
  [whole.replace('"documents": 2', '"documents": 99'), /newer/],
])('a file that cannot be used changes nothing (%#)', async (text, message) => {
  expect((await openTab()).addFromText(text).message).toMatch(message);
  expect(Object.keys(localStorage)).toEqual([]);
});

test('a record whose link leaves the page is left out', async () => {
  const spoilt = fixture.replace('"#/practice/problem/cnf/2/42"', '"javascript:go()"');
  expect((await openTab()).addFromText(spoilt)).toEqual({ ok: true, added: 5, damaged: 1 });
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
  expect(JSON.parse(tab.everythingAsText()).tried.a.solved).toBe(true);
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
