import { expect, test } from 'vitest';
import { call } from './support/engine.js';

const GRAMMAR = 'S -> a S b | ε';
const CHOMSKY = call('cnf', GRAMMAR).text;
const ANY_AS = 'tm\nstart q\naccept y\nq, a -> q, a, R\nq, _ -> y, _, R';
const PROVED = { equal: true, exact: true };
const LIKELY = { equal: true, exact: false, checkedUpTo: 20 };
const apartOn = (witness, witnessIn) => ({ equal: false, exact: true, witness, witnessIn });

test.each([
  ['equivalent', 'a*', 'aa*', PROVED, 'every other word, however long'],
  ['equivalent', '∅', 'ε', PROVED, 'every other word, however long'],
  ['equivalent', 'S -> A A\nA -> a | ε', 'a|aa', PROVED, 'every other word, however long'],
  ['equivalent', GRAMMAR, CHOMSKY, LIKELY, 'every other word up to length 20'],
  ['equivalent', CHOMSKY, call('grammar-to-pda', GRAMMAR).text, LIKELY, 'up to length 20'],
  ['grade', ANY_AS, 'aa*', LIKELY, 'every other word up to length 20'],
  ['equivalent', 'aaa*', 'a*', apartOn('a', 'second'), 'also differ on a.'],
  ['equivalent', GRAMMAR, 'S -> ab', apartOn('aabb', 'first'), 'also differ on aabb.'],
  ['grade', ANY_AS, 'aaa*', apartOn('a', 'first'), 'also differ on a.'],
])('%s of %j and %j looks past the empty word', (op, first, second, otherWords, said) => {
  const { facts, steps } = call(op, [first, second], {}, 'steps');
  expect(facts.witness).toBe('');
  expect(facts.equal ?? facts.correct).toBe(false);
  expect(facts.otherWords).toEqual(otherWords);
  expect(steps.map(({ say }) => say).join(' ')).toContain(said);
});

test('a difference far out is not taken for agreement', () => {
  const { otherWords } = call('equivalent', [GRAMMAR, `${CHOMSKY}\nS -> ${'b '.repeat(70)}`]).facts;
  expect(otherWords.equal).toBe(false);
});

test('any other verdict has no such fact', () => {
  expect(call('equivalent', ['a*', 'a*a*']).facts).toEqual(PROVED);
  expect(call('equivalent', ['a', 'b']).facts).toEqual(apartOn('a', 'first'));
});

test.each(['cnf', 'gnf', 'remove-nullable'])('the check of %s says that ε was dropped', (op) => {
  const checkOf = (grammar, options) => call(op, grammar, options, 'steps').check;
  expect(checkOf(GRAMMAR).droppedEmpty).toBe(true);
  expect(checkOf(GRAMMAR, { keepEmpty: 'true' }).droppedEmpty).toBeUndefined();
  expect(checkOf('S -> a S b | a b').droppedEmpty).toBeUndefined();
});

test('a Turing machine is compared on its own symbols too', () => {
  const { facts, notes } = call('grade', [`${ANY_AS}\nq, b -> q, b, R`, 'a*']);
  expect(facts).toMatchObject({ correct: false, witness: 'b' });
  expect(notes.map(({ message }) => message).join()).toContain('words over {a, b}');
});
