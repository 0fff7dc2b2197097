import { expect, test } from 'vitest';
import { call } from './support/engine.js';

test('a wrong machine is shown the word that exposes it', () => {
  const { facts } = call('check-working', ['a*', '    a\n-> p  p'], { method: 'subset' });
  expect(facts).toMatchObject({ correct: false, finished: true, witness: '' });
});
