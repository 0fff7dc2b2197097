// The editor guesses at no label, and an edit drops nothing that was written.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { emptyLabel, readingOf } from '../../web/features/machine-editor/editing/labels.ts';
import { restored } from '../../web/features/machine-editor/editing/unfinished.ts';
import * as changes from '../../web/features/machine-editor/rewriting/changes.ts';
import { readSketch, rewrite } from '../../web/features/machine-editor/rewriting/rewrite.ts';
import { NO_HISTORY, recorded, travelled, within } from '../../web/kit/history.ts';
import { call, parse } from '../engine/support/engine.js';

const ask = async ({ op, inputs, options }) => call(op, inputs, options, 'facts').facts;
const changed = async (text, change, alphabet, meanings) =>
  (await rewrite(ask, await readSketch(ask, text, alphabet), change, alphabet, meanings)).text;

const ENDS = { from: 'p', to: 'q' };
const labelled = (label) => changes.within('', changes.setLabel(ENDS, label));
const FA = 'start p\naccept q';
const PDA = 'pda\nstart p\nstack Z\naccept q';
const TM = 'tm\nstart p\naccept q';

/** By the label of each choice that the change is refused with, the text that it gives. */
async function outcomes(text, change, alphabet) {
  const { choices } = await changed(text, change, alphabet).catch((question) => question);
  const made = {};
  for (const { label, meanings } of choices)
    made[label] = await changed(text, change, alphabet, meanings);
  return made;
}

const accepted = (text) =>
  ['', '0', '1', '0 1', '1 0'].filter(
    (word) => call('run', text, { word, alphabet: '0 1' }).facts.verdict === 'accept',
  );

describe('a new symbol of several letters is asked about', () => {
  test.each([
    [FA, labelled('01')],
    [`${FA}\nr, 0 -> r\nr, 1 -> r`, labelled('01')],
    ['  0 1\n-> p - -\n* q - -', labelled('01')],
    [FA, changes.within('', changes.setCell({ name: 'p', text: 'p' }, '01', 'q'))],
    [PDA, labelled('01, Z / Z')],
    [PDA.replace('accept q', 'states p q\naccept by empty stack'), labelled('01, Z / ε')],
  ])('in %j', async (text, change) => {
    const made = await outcomes(text, change);
    expect(Object.keys(made)).toEqual(['0 or 1', '0 then 1', 'One symbol']);
    expect(accepted(made['0 or 1'])).toEqual(['0', '1']);
    expect(accepted(made['0 then 1'])).toEqual(['0 1']);
    expect(parse(made['One symbol']).transitions.map(({ read }) => read)).toContain('01');
  });

  test('on a tape and on the stack', async () => {
    const read = await outcomes(TM, labelled('01, R'));
    expect(read['0 or 1']).toContain('p, 0 -> q, 0, R\np, 1 -> q, 1, R');
    expect(read['0 then 1']).toContain('p, 0 -> q0, 0, R\nq0, 1 -> q, 1, R');
    expect(Object.keys(await outcomes(TM, labelled('01 / x, S')))).not.toContain('0 then 1');
    expect(Object.keys(await outcomes(TM, labelled('a / xy, R')))).toEqual(['One symbol']);
    const pushed = Object.values(await outcomes(PDA, labelled('a, Z / AB')));
    expect(pushed.map((text) => parse(text).transitions[0].push)).toEqual([['A', 'B'], ['AB']]);
  });

  test('but only as far as the alphabet allows, and only once', async () => {
    expect(Object.keys(await outcomes(FA, labelled('01'), '01'))).toEqual(['0 or 1', '0 then 1']);
    await expect(changed(FA, labelled('02'), '01')).rejects.toThrow('not in the alphabet');
    const listed = await outcomes(FA, changes.setAlphabet('01'));
    expect(parse(listed['0 or 1']).alphabet).toEqual(['0', '1']);
    expect(await changed(FA, labelled('"01"'))).toContain('p, 01 -> q');
    expect(await changed(`${FA}\nq, coin -> p`, labelled('coin'))).toContain('p, coin -> q');
  });
});

test('in an exercise, e pops nothing, though an earlier arrow has ε', async () => {
  const text = await changed(`${PDA}\np, ε, ε -> p, $`, labelled('0, e -> A'), '01');
  expect(text).toContain('p, 0, ε -> q, A');
});

test('Σ needs symbols to stand for', () =>
  expect(changed(FA, labelled('Σ'))).rejects.toThrow('no symbols yet'));

test.each([
  [FA, 'a,b', undefined],
  [`${FA}\nq, a -> q\nq, b -> q`, 'Σ', 'Read “Σ” as a or b.'],
  [TM, 'a,b,R', 'Read “a,b,R” as “a / b, R”.'],
  [TM, 'a,b -> R', 'Read “a,b -> R” as “{a,b} / *, R”.'],
  [FA, 'a b', 'Read “a b” as a or b.'],
  [FA, 'a or b', 'Read “a or b” as a or b.'],
  [FA, '{a, b}', 'Read “{a, b}” as a or b.'],
  [PDA, 'a,Z -> A Z', undefined],
  [PDA, 'a, Z / AZ', 'Read “a, Z / AZ” as “a, Z / A Z”.'],
  [PDA, 'a, / A', 'Read “a, / A” as “a, ε / A”.'],
  [TM, '0,1 -> x, R', 'Read “0,1 -> x, R” as “{0,1} / x, R”.'],
])('in %j, the label %j is told as %j', async (text, label, told) => {
  const sketch = await readSketch(ask, await changed(text, labelled(label)));
  const read = changes.typedLabel(sketch.kind, sketch.routines[0], ENDS);
  expect(readingOf(sketch, label, read)?.text).toBe(told);
});

test('an empty label reads nothing, where a move can', async () => {
  const empty = async (text, allowed) =>
    emptyLabel(await readSketch(ask, text, '01'), allowed, 'λ');
  for (const text of [FA, PDA])
    expect(accepted(await changed(text, labelled(await empty(text, true))))).toEqual(['']);
  expect((await empty(FA, false)).choices.map(({ text }) => text)).toEqual(['0', '1']);
  const [any, blank] = (await empty(TM, true)).choices;
  expect(accepted(await changed(TM, labelled(any.text)))).toHaveLength(5);
  expect(accepted(await changed(TM, labelled(blank.text)))).toEqual(['']);
});

test('accepting states wait out acceptance by empty stack', async () => {
  const text = `${PDA}\np, 0, Z -> q, Z\np, 1, Z -> r, ε`;
  const byStack = await changed(text, changes.setAcceptance(true));
  expect(accepted(byStack)).toEqual(['1']);
  const renamed = await changed(byStack, changes.within('', changes.renameState('q', 'yes')));
  expect(parse(await changed(renamed, changes.setAcceptance(false))).accept).toEqual(['yes']);
});

test.each([
  [
    '## Problem 3\nstart p // here\naccept q\np, a -> q (this is the last one)',
    [/^\/\/ Problem 3\n/, /start p \/\/ here/, /q +\/\/ \(this is the last one\)/],
  ],
  [
    '| State | a | Meaning |\n|---|---|---|\n| -> p | q | nothing yet |\n| * q | q | seen an a |',
    [/-> p .*\/\/ nothing yet/, /\* +q .*\/\/ seen an a/],
  ],
  ['States: p (start), q (seen a, final)\np, a -> q', [/\/\/ q \(seen a, final\)/]],
  [`${FA}\nq: has seen one letter\np, a -> q`, [/\/\/ q: has seen one letter/]],
  [`${TM}\ntapes 2\ntape one-way\nalphabet a b`, [/tapes 2/, /one-way/, /alphabet a b/]],
  [`${PDA}\nΓ = {Z, Y}\nalphabet a b`, [/stack alphabet Y/, /alphabet a b/]],
])('edits keep what %j says beside its moves', async (text, kept) => {
  const add = changes.within('', changes.addState());
  const made = await changed(await changed(text, add), add);
  for (const pattern of kept) expect(made.match(new RegExp(pattern, 'g')), made).toHaveLength(1);
});

test('a history joins a run of typing, and keeps the nearest steps that fit', () => {
  const steps = [['a'], ['b', 'typing'], ['c', 'typing'], ['d']];
  const history = steps.reduce((last, step) => recorded(last, ...step), NO_HISTORY);
  expect(history.past).toEqual(['a', 'b', 'd']);
  const back = travelled(history, 'past', 'e');
  expect(travelled(back.history, 'future', back.value)).toEqual({ history, value: 'e' });
  expect([within(history, 6).past, within(history, 0).past]).toEqual([['b', 'd'], ['d']]);
});

test('a stored question keeps its choices', () => {
  const { unfinished } = JSON.parse(readFileSync('tests/fixtures/answer-2.json', 'utf8'));
  expect(restored(unfinished)).toMatchObject(unfinished);
});
