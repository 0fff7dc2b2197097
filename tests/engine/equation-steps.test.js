import { expect, test } from 'vitest';
import { call } from './support/engine.js';

test('multiplying out names the product, and shows it before it is collected', () => {
  const nfa = 'a b\n-> 1 2 {1,3}\n2 {} 3\n* 3 {2,3} 1';
  const { steps } = call('to-regex', nfa, { method: 'equations' }, 'steps');
  // Links and stored answers hold step numbers.
  expect(steps).toHaveLength(17);
  expect(steps[6].say).toBe(
    'Multiply out: a followed by b is ab. Add the b that was there already, and the coefficient of X3 is now b+ab.',
  );
  expect(JSON.stringify(steps[6])).toMatch(/"multiply out".*"collect like terms"/);
});

test('multiplying by the empty word gives the other factor', () => {
  const { steps } = call(
    'to-regex',
    'a b\n->* 1 {} {1,2}\n* 2 1 {}',
    { method: 'equations' },
    'steps',
  );
  expect(steps[6].say).toContain('b followed by ε is b. ');
});
