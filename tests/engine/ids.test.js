import { expect, test } from 'vitest';
import { call, errorOf } from './support/engine.js';
import { plain } from './support/traces.js';

const DFA = 'start p\naccept q\np, a -> q\nq, a -> p';

test.each([
  ['the start', 'states p\nstart r\np, a -> p'],
  ['a source', 'states p\nstart p\nr, a -> p'],
  ['a target', 'states p\nstart p\np, a -> r'],
  ['a quoted target', 'states p\nstart p\np, a -> "r"'],
  ['an accepting state', 'states p\nstart p\naccept r\np, a -> p'],
  ['a PDA’s target', 'pda\nstates p\nstart p\np, a, Z -> r, Z'],
  ['a Turing machine’s target', 'tm\nstates p\nstart p\np, a -> r, a, R'],
])('an error names %s that is not in the list of states', (_, text) => {
  const { id, name, suggestion } = errorOf('parse', text);
  expect([id, name, suggestion]).toEqual(['unlisted-state', 'r', undefined]);
});

test('an error with an id keeps it when it is found in the second part of a problem', () => {
  const problem = `${DFA}\nand\nstates q0\nstart q0\nq0, a -> qo`;
  expect(errorOf('check-working', [problem, 'a'], { method: 'union' })).toMatchObject({
    id: 'unlisted-state',
    name: 'qo',
    suggestion: 'q0',
  });
});

test('other errors have neither id nor name', () => {
  const error = errorOf('to-regex', DFA, { order: 'r' });
  expect([error.id, error.name]).toEqual([undefined, undefined]);
});

test.each([
  ['run', DFA, { word: 'a' }, 'verdict'],
  ['cyk', 'S -> a', { word: 'a' }, 'verdict'],
  ['to-regex', 'start p\naccept p q\np, a -> q', {}, 'answer'],
  ['equivalent', [DFA, 'a'], {}, 'answer'],
])('%s marks the phase that concludes it', (op, inputs, options, id) => {
  const ids = call(op, inputs, options, 'steps').steps.map(({ phaseId }) => phaseId);
  expect(new Set(ids)).toEqual(new Set([undefined, id]));
});

test('the diagram of a subroutine has its name', () => {
  const text =
    'tm\nstart p\naccept f\np: call Skip then f\nsub Skip\nstart s\nreturn r\ns, a -> r, a, R';
  const { panels } = call('parse', text, {}, 'steps');
  expect(panels.flatMap(({ routine }) => routine ?? [])).toEqual(['Skip']);
});

test.each([
  ['short', 'a^n b^n', 'a^(6-p/2) b^(6-p/2)'],
  ['outside', 'a^n b^n', 'a^p b^4'],
  ['unbeaten', 'a^(7n)', 'a^(7p)'],
])('a word that loses a larger pumping game can be %s', (id, language, word) => {
  expect(call('pump', language, { p: 4, exponent: 2, word }).working.failureId).toBe(id);
});

test('a fault is in “your” work for its author, and in “this” work for a student', () => {
  const [problem, working, options] = ['S -> aS | b', 'S -> aS | a', { method: 'remove-units' }];
  const { say } = call('check-working', [problem, working], options).feedback;
  expect(say).toContain('Your grammar');
  const { why } = call('find-slip', [problem, `- So.\n  ${working}`], options).working;
  expect(plain(why)).toBe(say.replace('Your', 'This'));
});
