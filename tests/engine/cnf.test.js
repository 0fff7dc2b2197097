import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { call, cases, parse } from './support/engine.js';
import { grammarLanguage, grammars, grammarText, isCnf, ruleSet } from './support/grammars.js';
import { replier, shownRules, words } from './support/rule-panels.js';
import { checkWalkthrough } from './support/traces.js';

function walk(inputs, options = {}, questions = 12) {
  const reply = checkWalkthrough('cnf', inputs, options, questions);
  expect(shownRules(reply, 'result')).toEqual(ruleSet(reply.model));
  expect(isCnf(reply.model, { keepEmpty: options.keepEmpty === 'true' })).toBe(true);
  return reply;
}

describe.each(cases('context-free', ({ op }) => op === 'cnf'))(
  '$id',
  ({ inputs, expect: wanted }) => {
    test.each(['tails', 'pairs'])('keeps the language by %s', (style) => {
      const { model, check } = walk(inputs, { style }, 6);
      expect(grammarLanguage(model, 4)).toEqual(wanted.words);
      expect(check.equal).toBe(true);
    });

    test('gives the rules worked by hand in the same style', () => {
      const style = wanted.text.includes('X_') ? 'tails' : 'pairs';
      // One answer names its stand-ins after their terminals, and numbers only the pairs.
      const renamed = { D_b: 'D1', D_a: 'D2', D1: 'D3', D2: 'D4' };
      const text = wanted.text.includes('D_')
        ? wanted.text.replace(/D(_.|\d)/g, (name) => renamed[name])
        : wanted.text;
      expect(ruleSet(call('cnf', inputs, { style }).model)).toEqual(ruleSet(parse(text)));
    });
  },
);

test('a random grammar reaches the form, keeps its language and reads back', () => {
  const options = fc.record({
    style: fc.constantFrom('tails', 'pairs'),
    keepEmpty: fc.constantFrom('false', 'true'),
  });
  fc.assert(
    fc.property(grammars({ longestBody: 4 }), options, (grammar, chosen) => {
      const { model, text, facts } = walk(grammarText(grammar), chosen, 2);
      const wanted = words(grammar).filter((word) => word || chosen.keepEmpty === 'true');
      expect(words(model)).toEqual(wanted);
      expect(facts.droppedEmpty).toBe(wanted.length < words(grammar).length);
      expect(ruleSet(parse(text))).toEqual(ruleSet(model));
    }),
    { numRuns: 100 },
  );
});

test('a cycle of unit rules leaves one rule', () => {
  expect(walk('S -> S | A\nA -> S | a').text).toBe('S -> a');
});

test('says that the empty word was dropped, and how to keep it', () => {
  const { facts, steps } = walk('S -> a S b | ε');
  expect(facts.droppedEmpty).toBe(true);
  expect(steps.at(-2).say).toMatch(/ε was dropped. To keep it, set the option/);
  const { model } = walk('S -> a S b | ε', { keepEmpty: 'true' });
  expect(model.start).toBe('S0');
  expect(words(model)).toEqual(['', 'ab', 'aabb']);
});

test.each([
  ['S -> ε', 'false', 'S -> ∅'],
  ['S -> ε', 'true', 'S -> ε'],
  ['S -> a S', 'true', 'S -> ∅'],
])('%s with keepEmpty %s gives %s', (text, keepEmpty, result) => {
  expect(walk(text, { keepEmpty }).text).toBe(result);
});

test.each(['tails', 'pairs'])('new names by %s avoid those in use', (style) => {
  const text = 'S -> a S1 D1 X_a | S0 S | ε\nS1 -> b\nD1 -> c\nX_a -> d\nS0 -> e';
  expect(words(walk(text, { style, keepEmpty: 'true' }).model)).toEqual(words(parse(text)));
});

test('stand-ins for signs and digits need no quotes', () => {
  expect(walk('E -> E + E | ( E ) | 0 1 | id ; id').text).not.toMatch(/"[A-Z]/);
});

test('many nullable symbols in one body are split before they are struck out', () => {
  const names = Array.from({ length: 26 }, (_, i) => `A${i}`);
  const text = [`S -> ${names.join(' ')}`, ...names.map((name) => `${name} -> a | ε`)].join('\n');
  const { model, steps } = walk(text, {}, 1);
  expect(grammarLanguage(model, 28)).toEqual(names.map((_, i) => 'a'.repeat(i + 1)));
  expect(steps[1].say).toMatch(/first split/);
});

test.each(['tails', 'pairs'])('many long bodies are summed up by %s', (style) => {
  const bodies = Array.from({ length: 100 }, (_, i) => [...(i + 4).toString(2)].join(' '));
  expect(walk(`S -> ${bodies.join(' | ')}`, { style }, 1).steps.length).toBeLessThan(60);
});

test('takes an expression', () => {
  expect(grammarLanguage(walk('ab*').model, 3)).toEqual(['a', 'ab', 'abb']);
});

test.each([
  ['tails', /not yet/, 'S -> aSSb, S -> c', 'S → c is fine: its body is one terminal.'],
  ['tails', /terminals/, 'a b c', 'c only ever occurs as a whole body, which is allowed.'],
  ['tails', /Splitting/, 'SSXb', 'Right.'],
  ['tails', /Splitting/, 'S X_b', 'With one variable for S X_b, the body still has 3 symbols.'],
  ['pairs', /terminals/, 'a b c', 'c is not in this body.'],
  [
    'pairs',
    /Grouping/,
    'D1 S S',
    'D1 S S has 3 symbols, too many for the body of the new variable.',
  ],
])('by %s, answers %s with %s', (style, prompt, text, say) => {
  expect(replier('cnf', 'S -> a S S b | c', { style })(prompt, text)).toBe(say);
});
