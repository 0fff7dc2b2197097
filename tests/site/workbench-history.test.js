import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { nearestReading, reread } from '../../web/features/library/readings.ts';
import { stubStorage } from './support/storage.js';

stubStorage();
const { desks, documents, histories } = await import('../../web/features/library/shelves.ts');
const { create, deleted, draftId, duplicate, remove, restore } = await import(
  '../../web/features/library/library.ts'
);
const { drafts } = await import('../../web/kit/records/shelves.ts');
const { Session } = await import('../../web/pages/workbench/session.ts');

/** A new tab, or one after a reload. */
const tabOn = (id) => new Session(id, documents.peek(id));

function undoAll(tab) {
  const texts = [];
  while (tab.canUndo) {
    tab.undo();
    texts.push(tab.read().text);
  }
  return texts;
}

beforeEach(() => {
  stubStorage();
  vi.useFakeTimers();
});

test('a desk of version 2 and a history of version 1 open', () => {
  const records = JSON.parse(readFileSync('tests/fixtures/workbench-3.json', 'utf8'));
  for (const [key, record] of Object.entries(records)) localStorage[key] = JSON.stringify(record);
  expect(desks.peek('1-4')).toEqual(records['statewalk.desk.1-4'].value);
  tabOn('1-4').redo();
  expect(undoAll(tabOn('1-4'))).toEqual(['a|b|c', 'a|b', 'a|b', 'a|b']);
  expect([documents.peek('1-4').name, desks.peek('1-4').typed]).toEqual(['Untitled', 'a*']);
  expect(documents.peek('1-4').tests).toEqual([{ word: 'a' }]);
});

test('a burst of typing writes its history once, and replacing a selection ends it', () => {
  const id = create('A', {});
  const tab = tabOn(id);
  const written = vi.spyOn(histories, 'set');
  for (const text of ['a', 'ab', 'abb', 'ab', 'abcd']) tab.edit({ text }, 'typing');
  expect(written).toHaveBeenCalledTimes(1);
  tab.edit({ text: 'x' }, 'typing');
  expect(undoAll(tabOn(id))).toEqual(['abcd', '']);
});

test('the device keeps the nearest steps, of the latest documents', () => {
  const ids = Array.from({ length: 25 }, (_, number) => {
    vi.advanceTimersByTime(1);
    const id = create(`${number}`, {});
    tabOn(id).edit({ text: 'a' });
    return id;
  });
  expect(ids.filter((id) => histories.peek(id))).toEqual(ids.slice(5));

  const tab = tabOn(ids[0]);
  for (let count = 1; count <= 100; count++) tab.edit({ text: `${count}`.padEnd(1000) });
  expect(localStorage[`statewalk.undo.history.${ids[0]}`].length).toBeLessThan(33_000);
  expect(undoAll(tabOn(ids[0])).map(Number)).toEqual(Array.from({ length: 30 }, (_, n) => 99 - n));
});

test('one undo takes back all that another tab typed, and the other can take it back again', () => {
  const id = create('A', { text: 'mine' });
  const [one, other] = [tabOn(id), tabOn(id)];
  for (const text of ['t', 'th', 'theirs']) {
    other.edit({ text });
    one.read();
  }
  one.undo();
  expect(other.read().text).toBe('mine');
  other.undo();
  expect(one.read().text).toBe('theirs');
});

test('a new name and an overtyped second input are each undone alone, after a reload', () => {
  const id = create('A', { text: 'a' });
  const state = () => [documents.peek(id).name, desks.peek(id).typed];
  const tab = tabOn(id);
  for (const name of ['', 'B', 'Bb']) tab.rename(name);
  for (const typed of ['a', 'ab', 'abb', 'c', 'cd']) tab.typeSecond(typed);
  tabOn(id).undo();
  expect(state()).toEqual(['Bb', 'abb']);
  tabOn(id).undo();
  expect([...state(), tabOn(id).canUndo]).toEqual(['A', 'abb', false]);
  tabOn(id).redo();
  tabOn(id).redo();
  expect(state()).toEqual(['Bb', 'cd']);
});

test('a document without curves stays readable to a tab from before the update', () => {
  const id = create('A', { text: 'a' });
  expect(JSON.parse(localStorage[`statewalk.document.${id}`]).version).toBe(1);
});

test('typing just as another tab deletes brings back the whole document', () => {
  const id = create('A', { text: 'a' }, { typed: 'b*' });
  const tab = tabOn(id);
  remove(id);
  tab.edit({ text: 'ab' });
  expect([documents.peek(id).text, desks.peek(id)]).toEqual(['ab', { typed: 'b*' }]);
});

test('a deleted document comes back with its history, and a copy has its drafts', () => {
  const id = create('A', { text: 'a' });
  drafts.set(draftId(id, 'exercise'), { at: 1, content: { task: 'Build it.' } });
  tabOn(id).edit({ text: 'b' });
  const copy = duplicate(id, documents.peek(id));
  expect(drafts.peek(draftId(copy, 'exercise')).content).toEqual({ task: 'Build it.' });
  remove(id);
  expect([histories.peek(id), deleted()]).toMatchObject([undefined, [{ id }]]);
  restore(id);
  expect([deleted(), undoAll(tabOn(id))]).toEqual([[], ['a']]);
});

const FIRST = {
  text: 'start p\np, 0 -> m\nm, 1 -> q\naccept q',
  positions: { p: [0, 0], m: [1, 0], q: [2, 0] },
};
const OTHER = { text: 'start p\np, 0, 1 -> q\naccept q', positions: { p: [0, 0], q: [2, 0] } };

test('another reading of a file keeps the lines and places that were edited since', () => {
  const edited = {
    text: '// mine\nstart p\np,0  -> m\nm, 1 -> q\nq, 0 -> r\naccept r',
    positions: { p: [5, 5], m: [1, 0], q: [2, 0], r: [3, 0] },
  };
  expect(nearestReading(edited.text, [FIRST, OTHER])).toBe(FIRST);
  const switched = reread(edited, FIRST, OTHER);
  expect(switched).toEqual({
    text: '// mine\nstart p\np, 0, 1 -> q\nq, 0 -> r\naccept r',
    positions: { p: [5, 5], q: [2, 0], r: [3, 0] },
  });
  expect(nearestReading(switched.text, [FIRST, OTHER])).toBe(OTHER);
  expect(reread(switched, OTHER, FIRST)).toEqual({
    text: edited.text.replace('p,0  ->', 'p, 0 ->'),
    positions: edited.positions,
  });
});

test('it follows a list of states that drawing has changed or dropped', () => {
  const [from, to] = [
    { text: `states p m q\n${FIRST.text}` },
    { text: `states p q\n${OTHER.text}` },
  ];
  const after = (text) => reread({ text, positions: {} }, from, to).text;
  expect(after(FIRST.text)).toBe(OTHER.text);
  expect(after(`states p m q "m n"\n${FIRST.text}`)).toBe(`states p q "m n"\n${OTHER.text}`);
});

test('it is refused if it would replace an edited line', () => {
  const text = FIRST.text.replace('m, 1', 'm, 2');
  expect(reread({ text, positions: {} }, FIRST, OTHER)).toBeUndefined();
});
