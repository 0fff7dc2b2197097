import { expect, test } from 'vitest';
import { call } from './support/engine.js';

const said = (op, text) =>
  call(op, text, {}, 'steps')
    .steps.map(({ say }) => say)
    .join(' ');

test.each([
  ['remove-left-recursion', 'S -> S a | b', 'α: a', 'β: b'],
  ['remove-left-recursion', 'α -> α a | β\nβ -> b', 'η: a', 'γ: β'],
  ['gnf', 'S -> S α | γ | β', 'η: α', 'σ: γ and β'],
])('%s of %j calls the parts by letters that the grammar lacks', (op, text, repeats, begins) => {
  expect(said(op, text)).toContain(`called an ${repeats}.`);
  expect(said(op, text)).toContain(`called a ${begins}.`);
});

test.each([
  ['pda-final-to-empty', 'q'],
  ['pda-empty-to-final', 'by empty stack'],
])('%s names its new start state and its marker apart', (op, accept) => {
  const { model } = call(op, `pda\nstart S\nstack S\naccept ${accept}\nS, a, S -> q, ε`);
  expect([model.start, model.stackStart]).toEqual(["S'", "S''"]);
});
