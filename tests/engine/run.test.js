import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accepts, automata, faText } from './support/automata.js';
import { call, cases } from './support/engine.js';
import { checkWalkthrough } from './support/traces.js';

test.each(cases('regular', ({ op }) => op === 'run'))(
  '$id',
  ({ inputs, options, expect: facts }) => {
    expect(checkWalkthrough('run', inputs, options).facts).toEqual(facts);
  },
);

test('agrees with a search for an accepting path', () => {
  const machines = fc.oneof(automata(), automata({ deterministic: true }));
  const words = fc.string({ unit: fc.constantFrom('a', 'b', 'a', 'b', 'c'), maxLength: 6 });
  fc.assert(
    fc.property(machines, words, (fa, word) => {
      const { facts } = checkWalkthrough('run', faText(fa), { word }, 3);
      expect(facts.verdict).toBe(accepts(fa, word) ? 'accept' : 'reject');
    }),
    { numRuns: 300 },
  );
});

const partial = '       a   b\n->* q0  q0  -';

test('a DFA with missing moves gets a trap, and a step says so', () => {
  const { facts, steps } = call('run', partial, { word: 'aba' }, 'steps');
  expect(facts).toEqual({ verdict: 'reject', path: ['q0', 'q0', 'trap', 'trap'] });
  expect(steps[0].say).toMatch(/added state, trap/);
  expect(call('run', `nfa\n${partial}`, { word: 'b' }).facts.path).toEqual([['q0'], []]);
});

test.each([
  ['ε', 'accept'],
  ['λ', 'accept'],
  ['', 'accept'],
  ['a a', 'accept'],
  ['az', 'reject'],
  ['a\u0001<b>', 'reject'],
])('the word %j is no error', (word, verdict) => {
  expect(checkWalkthrough('run', partial, { word }).facts.verdict).toBe(verdict);
});

test('symbols may be longer than a letter', () => {
  const machine = 'start p\naccept r\np, a -> q\np, ab -> p\nq, bc -> r';
  expect(call('run', machine, { word: 'abc' }).facts.verdict).toBe('accept');
  expect(call('run', machine, { word: 'ab a bc' }).facts.verdict).toBe('accept');
});

test('a grammar is run by deriving the word', () => {
  const sums = 'E -> E + E | ( E ) | id';
  expect(checkWalkthrough('run', sums, { word: 'id+id+id' }).facts.verdict).toBe('accept');
  expect(call('run', 'S -> a S | b', { word: 'aba' }).facts.verdict).toBe('reject');
});

test('long symbols stay whole beside a foreign one', () => {
  const { facts } = call('run', 'E -> E + E | ( E ) | id', { word: '(id+x' });
  expect(facts).toMatchObject({ verdict: 'reject', matched: 3 });
});
