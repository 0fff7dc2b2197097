import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answer, call, cases, parse } from './support/engine.js';
import { grammarLanguage, grammars, grammarText, ruleSet } from './support/grammars.js';
import { isLeftRecursive, rulesByPlace } from './support/rewriting.js';
import { checkWalkthrough, plain } from './support/traces.js';

const OP = 'remove-left-recursion';
const rulesOf = (text, options) => ruleSet(call(OP, text, options).model);
const told = (text, options) =>
  checkWalkthrough(OP, text, options)
    .steps.map(({ say }) => say)
    .join('\n');

test.each(cases('context-free', ({ op }) => op === OP))('$id', ({ inputs, expect: expected }) => {
  const { model } = checkWalkthrough(OP, inputs);
  expect(rulesByPlace(model)).toEqual(rulesByPlace(parse(expected.text)));
});

test('keeps the language and leaves no left recursion', () => {
  fc.assert(
    fc.property(grammars({ mostRules: 8 }), fc.boolean(), (grammar, keepEmpty) => {
      const { model, facts } = call(OP, grammarText(grammar), { keepEmpty: `${keepEmpty}` });
      expect(facts.leftRecursive).toBe(isLeftRecursive(grammar));
      expect(isLeftRecursive(model)).toBe(false);
      expect(grammarLanguage(model, 5)).toEqual(
        grammarLanguage(grammar, 5).filter((word) => word || keepEmpty),
      );
    }),
    { numRuns: 600 },
  );
});

test('any grammar has a sound walkthrough', () => {
  fc.assert(
    fc.property(grammars(), fc.boolean(), (grammar, keepEmpty) => {
      checkWalkthrough(OP, grammarText(grammar), { keepEmpty: `${keepEmpty}` });
    }),
    { numRuns: 80 },
  );
});

test('sums have the same words before and after', () => {
  const sums = 'S -> S + S | a';
  const { text, working } = call(OP, sums);
  expect(ruleSet(parse(text))).toEqual(ruleSet(parse("S -> a | a S'\nS' -> + S | + S S'")));
  expect(working.recursions).toEqual([
    { variable: 'S', alphas: [['+', 'S']], betas: [['a']], fresh: "S'" },
  ]);
  for (const grammar of [sums, text])
    expect(grammarLanguage(parse(grammar), 5)).toEqual(['a', 'a+a', 'a+a+a']);
});

describe('cleaning first', () => {
  test('leaves harmless empty and unit rules alone', () => {
    expect(rulesOf('S -> S a | A b | B\nA -> ε\nB -> c')).toEqual(
      expect.arrayContaining(['A ->', 'S -> B']),
    );
  });

  test('says what hides the recursion', () => {
    expect(told('S -> A S b | c\nA -> a | ε')).toContain('S → A S b hides left recursion');
    expect(told('S -> A | S a\nA -> S | b')).toContain('can turn back into itself');
  });

  test('drops the empty word unless it is to be kept', () => {
    expect(told('S -> S a | ε')).toContain('empty word');
    expect(rulesOf('S -> S a | ε')).toEqual(['S -> a', "S -> a S'", "S' -> a", "S' -> a S'"]);
    expect(rulesOf('S -> S a | ε', { keepEmpty: 'true' })).toContain('S ->');
  });
});

test('a grammar without left recursion stays as it is', () => {
  const text = 'S -> a A\nA -> S b | c';
  expect(rulesOf(text)).toEqual(ruleSet(parse(text)));
});

test('a variable that cannot finish loses its rules', () => {
  expect(told('S -> S a')).toContain('It derives no word');
  expect(rulesOf('S -> S a')).toEqual([]);
});

test('a new name does not clash with an old one', () => {
  expect(rulesOf("S -> S a | S'\nS' -> b")).toContain("S'' -> a S''");
});

describe('your turn', () => {
  const ring = 'S -> A a | b\nA -> S c | d';
  const { steps } = call(OP, ring, {}, 'steps');
  const reply = (prompt, text) => {
    const at = steps.findIndex(({ question }) => plain(question?.prompt ?? []).includes(prompt));
    return answer(OP, ring, {}, at, text).say;
  };

  test.each(['bc|Aac', 'A -> A a c / b c', 'A a c, b c, d'])('takes %s', (text) => {
    expect(reply('leading S', text)).toBe('Right.');
  });

  test.each([
    ['leading S', 'Aac', 'b c is missing. It comes from S → b.'],
    [
      'leading S',
      'Aac|b',
      'b does not belong. Only the leading S is replaced: c must still follow.',
    ],
    ['left-recursive', 'Aac|bc', 'b c starts with b, not with A. Only the first symbol counts.'],
    ['gain', "bcA'", "d A' is missing. d is a β, and every β may be followed by A'."],
    ['What are its', 'Aac', 'A a c does not belong. An α is what comes after the leading A.'],
    [
      'What are its',
      'acA’',
      "a c is missing. A' has to stop some time, and it stops with an α alone.",
    ],
  ])('%s: explains %s', (prompt, text, why) => {
    expect(reply(prompt, text)).toBe(why);
  });
});
