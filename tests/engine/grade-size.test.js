import { expect, test } from 'vitest';
import { call } from './support/engine.js';

const grade = (answer, reference, build, size = 'least') =>
  call('grade', [answer, reference], { build, size, alphabet: 'ab' });

const STARTS_WITH_A = 'a b\n-> p q -\n* q q q';
const WITH_A_TWIN = 'a b\n-> p q -\n* q r r\n* r q q';

test('a DFA that must be minimal may leave out its trap, and nothing else', () => {
  expect(grade(STARTS_WITH_A, WITH_A_TWIN, 'dfa').facts.correct).toBe(true);
  expect(grade(WITH_A_TWIN, STARTS_WITH_A, 'dfa', 'any').facts.correct).toBe(true);
  const { facts, feedback } = grade(WITH_A_TWIN, STARTS_WITH_A, 'dfa');
  expect(facts).toMatchObject({ correct: false, states: 4, minimalStates: 3 });
  expect(feedback.say).toContain('is not minimal');
  expect(grade(`${STARTS_WITH_A}\nlost q q`, STARTS_WITH_A, 'dfa').facts.correct).toBe(false);
});

test.each([
  ['aa*b', true],
  ['a^+b', true],
  ['((a*)(a))b', true],
  ['ab+aaa*b', false],
  ['aa*b+∅', false],
  ['aa**b', false],
])('%s, where aa*b is the length to reach: %s', (answer, correct) => {
  const { facts } = grade(answer, 'aa*b', 'regex');
  expect(facts.correct).toBe(correct);
  expect(facts.witness).toBeUndefined();
});

test('a short expression for another language gets its word', () => {
  expect(grade('a*b', 'aa*b', 'regex').facts).toMatchObject({ correct: false, witness: 'b' });
});
