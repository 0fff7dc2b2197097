import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  accepts,
  automata,
  faText,
  isCompleteDfa,
  language,
  nthFromEnd,
} from './support/automata.js';
import { answer, call, cases, errorOf, parse } from './support/engine.js';
import { checkWalkthrough, finalItems, plain } from './support/traces.js';

const setName = (states) => (states.length ? `{${states.join(',')}}` : '∅');

describe.each(cases('regular', ({ op }) => op === 'subset'))(
  '$id',
  ({ inputs, expect: wanted }) => {
    test('gives the rows in order', () => {
      const { facts, working, model } = call('subset', inputs);
      expect(facts.states).toBe(wanted.states);
      expect(working.rows).toEqual(wanted.rows);
      expect(model.states).toEqual(wanted.rows.map(([set]) => setName(set)));
    });

    test('fills the same table in its walkthrough', () => {
      const reply = checkWalkthrough('subset', inputs);
      const cells = finalItems(reply, 'table', 'cell').map(({ label }) => plain(label));
      expect(cells).toEqual(wanted.rows.flatMap(([, sets]) => sets.map(setName)));
      const rows = finalItems(reply, 'table', 'row').map((row) => [plain(row.label), row.accept]);
      expect(rows).toEqual(wanted.rows.map(([set, , accept]) => [setName(set), accept]));
      expect(reply.check).toEqual({ equal: true, exact: true });
    });
  },
);

test('a random NFA keeps its language, and the DFA reads back from its text', () => {
  fc.assert(
    fc.property(automata(), fc.constantFrom('sets', 'letters'), (nfa, names) => {
      const { model, text } = checkWalkthrough('subset', faText(nfa), { names }, 3);
      expect(isCompleteDfa(model)).toBe(true);
      expect(language(model, 4)).toEqual(language(nfa, 4));
      expect(parse(text)).toEqual(model);
    }),
  );
});

test.each([
  ['before the symbol', 'p, ε -> q\nq, a -> r', '{p,q}'],
  ['after the symbol', 'p, a -> q\nq, ε -> r', '{p}'],
  ['in a cycle', 'p, a -> q\nq, ε -> r\nr, ε -> q\np, ε -> p', '{p}'],
])('follows ε-moves %s', (_, rules, start) => {
  const { model } = call('subset', `start p\naccept r\n${rules}`);
  expect(model.start).toBe(start);
  expect(accepts(model, 'a')).toBe(true);
});

test('letters avoid the names of the NFA', () => {
  const { model } = call('subset', '   a\n-> A {A,B}\n* B -', { names: 'letters' });
  expect(model.states).toEqual(['C', 'D']);
});

test('sets that would print alike stay apart', () => {
  const nfa = '     a      b\n-> s  "p,q"  {p,q}\n* "p,q" - -\np - -\nq - -';
  const { model, text } = checkWalkthrough('subset', nfa);
  expect(new Set(model.states).size).toBe(4);
  expect(language(parse(text), 2)).toEqual(['a']);
});

test('too many subsets or steps is a limit, and the next call works', () => {
  expect(errorOf('subset', nthFromEnd(40), {}, 'facts').code).toBe('limit');
  expect(errorOf('subset', nthFromEnd(14), {}, 'steps').message).toMatch(/20,000 steps/);
  expect(call('subset', nthFromEnd(14), {}, 'facts').facts.states).toBe(2 ** 14);
});

describe('your turn', () => {
  const [{ inputs }] = cases('regular', ({ id }) => id === 'subset-four-states');
  const { steps } = call('subset', inputs, {}, 'steps');
  const cell = steps.findIndex(
    ({ question }) => question && /{q2,q3} on a/.test(plain(question.prompt)),
  );
  const accepting = steps.findIndex(({ phase }) => phase === 'accepting rows');
  const tell = (step, text) => answer('subset', inputs, {}, step, text);

  test('the step speaks of its very states', () => {
    expect(steps[cell].say).toBe(
      'On a, q2 goes to q3 and q3 goes to q0, so the cell is {q0,q3}. That set is new, so it gets a row.',
    );
  });

  test.each([
    '{q0,q3}',
    'q3, q0',
    'q3 q0',
    'q0 and q3',
    'q0q3',
    '{q_3, q₀}',
    '[q0,q3]',
    'q03',
    'Q0, Q3',
    '0,3',
  ])('takes %s', (text) => expect(tell(cell, text).correct).toBe(true));

  test.each([
    ['q3', 'q3 goes to q0 on a, and q0 is missing.'],
    ['q0 q1 q3', 'No state in {q2,q3} goes to q1 on a, so q1 does not belong.'],
    ['q0, q9', '“q9” is not one of the choices here.'],
    ['{q0', 'This “{” is never closed. Add a “}”.'],
  ])('explains %s', (text, say) => expect(tell(cell, text)).toMatchObject({ correct: false, say }));

  test('takes accepting rows in any order, inside and out', () => {
    const rows = '{q3,q2} {q1} {q1,q0} {q3,q2,q1} {q0,q3,q2} {q0,q1,q3} {q0,q1,q2,q3}';
    expect(tell(accepting, rows).correct).toBe(true);
    expect(tell(accepting, `${rows} ∅`).say).toMatch(/∅ holds no accepting state/);
    expect(tell(accepting, '{q1}').say).toMatch(/{q2,q3} holds the accepting state q2/);
  });

  test('a step without a question cannot be answered', () => {
    expect(errorOf('subset', inputs, { step: 0, answer: 'q0' }).code).toBe('request');
  });
});

test.each([
  ['a\n->* p p', 'the only row'],
  ['a\n->* p q\n* q p', 'both rows'],
  ['a\n-> p p\n* q q', 'no row'],
  ['a\n-> p q\n* q p', '1 of the 2 rows'],
])('the accepting rows of %j are counted in plain words', (text, share) => {
  const said = call('subset', text, {}, 'steps').steps.map(({ say }) => say);
  expect(said.find((say) => say.startsWith('Every row is full'))).toContain(`that is ${share}.`);
});

test('the first step says when the input was not an automaton', () => {
  expect(call('subset', 'a*', {}, 'steps').steps[0].say).toMatch(/^You gave a regular expression/);
  expect(call('cnf', 'a*', {}, 'steps').steps[0].say).toMatch(/first made into a grammar/);
});
