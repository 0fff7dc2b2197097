import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isCompleteDfa, language } from './support/automata.js';
import { answer, call, cases, errorOf } from './support/engine.js';
import { expressionLanguage, expressions, expressionText } from './support/expressions.js';
import { checkWalkthrough, finalItems, plain } from './support/traces.js';

test.each(cases('regular', ({ op }) => op === 'regex-to-dfa'))(
  '$id',
  ({ inputs, options, expect: wanted }) => {
    const { facts, check } = checkWalkthrough('regex-to-dfa', inputs, options);
    expect(facts.states).toBe(wanted.minimalStates);
    expect(check).toEqual({ equal: true, exact: true });
  },
);

test('a random expression gets its minimal complete DFA, and sees it drawn', () => {
  fc.assert(
    fc.property(expressions({ extended: true }), (tree) => {
      const text = expressionText(tree);
      const reply = checkWalkthrough('regex-to-dfa', text, { alphabet: 'ab' }, 3);
      expect(isCompleteDfa(reply.model)).toBe(true);
      expect(language(reply.model, 4)).toEqual(expressionLanguage(tree, 4));
      expect(call('minimize', text, { alphabet: 'ab' }, 'facts').facts.states).toBe(
        reply.facts.states,
      );
      const drawn = finalItems(reply, 'dfa', 'node').filter(({ accept }) => accept);
      expect(drawn.map(({ label }) => plain(label))).toEqual(reply.model.accept);
    }),
  );
});

test('a complement takes in the symbols that the expression does not use', () => {
  expect(language(call('regex-to-dfa', '~(a*)').model, 1)).toEqual([]);
  expect(language(call('regex-to-dfa', '~(a*)', { alphabet: 'ab' }).model, 1)).toEqual(['b']);
});

test('builds a quarter of a million states, and refuses a trillion', () => {
  expect(call('regex-to-dfa', '(a+b)*a(a+b)^17', {}, 'facts').facts.states).toBe(2 ** 18);
  expect(errorOf('regex-to-dfa', '(a+b)*a(a+b)^39', {}, 'facts').code).toBe('limit');
});

test('a part too large to draw is only counted', () => {
  const { steps, facts } = checkWalkthrough('regex-to-dfa', '~((a+b)*a(a+b)^8) & b*');
  expect(steps.map(({ say }) => say).join(' ')).toMatch(/512 states, too many to draw/);
  expect(facts.states).toBe(2);
});

test('a difference is explained by De Morgan, and a forgotten pair by its states', () => {
  const { steps } = call('regex-to-dfa', 'a* - (aa)*', { unionSign: '∪' }, 'steps');
  expect(steps.find(({ phase }) => phase === 'product').say).toContain('A-B = A&~B = ~(~A∪B)');
  const pairs = steps.findLastIndex(({ question }) => question);
  expect(answer('regex-to-dfa', 'a* - (aa)*', {}, pairs, '').say).toBe(
    'In (A0,B1), only the first state accepts. The difference takes the words that are in the first language but not in the second, so this pair accepts too.',
  );
});
