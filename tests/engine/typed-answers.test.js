// Bodies, rules and moves may be typed instead of tapped, spelt as a student would.
import { expect, test } from 'vitest';
import { call } from './support/engine.js';
import { answerTo, checkWalkthrough, plain } from './support/traces.js';

const nullable = ['remove-nullable', 'S -> a B C\nB -> b | ε\nC -> c', {}, /Which bodies/];
const units = ['remove-units', 'S -> A | a\nA -> b A | ε', {}];
const derive = ['derive', 'S -> ( S ) S | ε', { word: '()' }, /Which rule/];
const pda = 'start p\nstack Z0\naccept q\np, a, Z0 -> q, A Z0\np, b, Z0 -> q, ε';

test.each([
  [...nullable, 'aBC|aC'],
  [...nullable, 'S -> a C / a B C'],
  [...nullable, '{aBC, aC}'],
  [...nullable, '"a B C", aC'],
  [...units, /are unit rules/, 'S->A'],
  [...units, /Which bodies does S/, 'a | bA | eps'],
  [...derive, 'S -> (S)S'],
  [...derive, '(S)S'],
  ['remove-nullable', 'S -> (p,Z,q) a\n(p,Z,q) -> b | ε', {}, /Which bodies/, '(p,Z,q)a, a'],
  ['ambiguity', 'E -> E - E | a', {}, /Which rules/, 'E -> E-E | a'],
  ['run', pda, { word: 'a' }, /Which move/, 'p, a, Z₀ -> q, AZ₀'],
  ['grammar-to-pda', 'S -> a S b', {}, /Which move/, 'q, λ, S -> q, aSb'],
])('%s of %j with %j, at %s, takes %s', (op, input, options, prompt, text) => {
  expect(answerTo(op, input, options, prompt, text).correct).toBe(true);
});

test.each(['S S', 'SS | S'])('a variable as its own body may be kept or dropped: %s', (text) => {
  expect(answerTo('remove-nullable', 'S -> S S | a | ε', {}, /Which bodies/, text).correct).toBe(
    true,
  );
});

test.each([
  [
    ...nullable,
    'aBC | Ca',
    '“Ca” does not belong. Start from a B C. Any nullable variable may be struck out, and all else stays, in its order.',
  ],
  [
    ...units,
    /Which bodies does S/,
    'a | bS | ε',
    '“bS” does not belong. Bodies are copied whole and unchanged, and no rule of the given grammar has that one.',
  ],
  [...derive, 'S -> (S)', '“S -> (S)” is not among the rules of S.'],
  [
    'cnf',
    'S -> A B B A | a\nA -> a\nB -> b',
    {},
    /Splitting/,
    'BB',
    '“BB” is not a part at either end of this body.',
  ],
])('%s of %j with %j, at %s, explains %s', (op, input, options, prompt, text, say) => {
  expect(answerTo(op, input, options, prompt, text)).toMatchObject({ correct: false, say });
});

test('two bodies run together are not taken for both', () => {
  expect(answerTo('remove-units', 'S -> A | a\nA -> b', {}, /bodies does S/, 'ab').correct).toBe(
    false,
  );
});

test('a long body may be cut from its other end', () => {
  const grammar = 'S -> A B A\nA -> a\nB -> b';
  expect(answerTo('cnf', grammar, {}, /Splitting/, 'A B')).toMatchObject({ alternative: true });
});

test.each(['remove-nullable', 'remove-units', 'cnf'])('%s takes a tapped triple', (op) => {
  checkWalkthrough(
    op,
    'start p\nstack Z\naccept f\np, a, Z -> p, A Z\np, b, A -> p, ε\np, ε, Z -> f, Z',
    {},
    40,
  );
});

test.each([
  ['run', pda, { word: 'a' }, /Which move/],
  ['pda-final-to-empty', pda, {}, /old states/],
  ['remove-left-recursion', 'S -> S a | b', {}, /left-recursive/],
])('a hint in %s does not light the answer', (op, input, options, prompt) => {
  const { steps, choiceLists } = call(op, input, options, 'steps');
  const { question, read } = steps.find(
    (step) => step.question && prompt.test(plain(step.question.prompt)),
  );
  const tappable = choiceLists[question.choices].flatMap(({ items }) => items);
  expect(tappable).not.toEqual([]);
  expect(read.filter((id) => tappable.includes(id))).toEqual([]);
});
