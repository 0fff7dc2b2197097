import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answer, call, errorOf } from './support/engine.js';
import { grammarLanguage, grammars, grammarText } from './support/grammars.js';
import { countTrees, replay } from './support/parse-trees.js';
import { checkWalkthrough } from './support/traces.js';

test('the witness is the first word with two trees, and both derivations are real', () => {
  fc.assert(
    fc.property(grammars({ mostRules: 9 }), (grammar) => {
      const first = grammarLanguage(grammar, 5).find((word) => countTrees(grammar, [...word]) > 1);
      const options = { maxLength: 5 };
      const { facts, working } = checkWalkthrough('ambiguity', grammarText(grammar), options);
      expect([facts.ambiguous, facts.witness]).toEqual([first !== undefined, first]);
      if (!facts.ambiguous) {
        expect(facts.checkedLength).toBe(5);
        if (facts.exact) expect(grammarLanguage(grammar, 8)).toEqual(grammarLanguage(grammar, 5));
        return;
      }
      expect(working.derivations[0]).not.toEqual(working.derivations[1]);
      for (const steps of working.derivations) expect(replay(grammar, steps).join('')).toBe(first);
    }),
    { numRuns: 300 },
  );
});

test.each([
  ['E -> E + E | a', 'a+a+a'],
  ['S -> S | A\nA -> S | a', 'a'],
  ['S -> S S | ( S ) | ε', ''],
  ['S -> A A\nA -> a | ε', 'a'],
  ['S -> i S | i S e S | x', 'iixex'],
])('%s is ambiguous on “%s”', (text, witness) => {
  expect(checkWalkthrough('ambiguity', text).facts).toEqual({
    ambiguous: true,
    exact: true,
    witness,
  });
});

test('finding none is a proof only for a finite language', () => {
  const reply = checkWalkthrough('ambiguity', 'E -> E + T | T\nT -> T * F | F\nF -> ( E ) | a');
  expect(reply.facts).toEqual({ ambiguous: false, exact: false, checkedLength: 10 });
  expect(reply.steps.at(-1).say).toBe(
    'No word up to length 10 has two trees. That is not a proof: a longer word still might.',
  );
  expect(checkWalkthrough('ambiguity', 'S -> a | b D').facts.exact).toBe(true);
  expect(checkWalkthrough('ambiguity', 'S -> a S').facts.exact).toBe(true);
  expect(call('ambiguity', 'E -> E + E | a', { maxLength: 4 }).facts.exact).toBe(false);
});

test('with too many words it says how far it got', () => {
  const rules = [...'0123456789'].map((digit) => `${digit} S`).join(' | ');
  const { facts, steps } = call('ambiguity', `S -> ${rules} | ε`, {}, 'steps');
  expect(facts).toMatchObject({ ambiguous: false, exact: false });
  expect(facts.checkedLength).toBeGreaterThan(2);
  expect(steps.at(-1).say).toContain(`${facts.checkedLength} has two trees. Going further`);
});

test('where the derivations part, every rule that works is wanted', () => {
  const text = 'E -> E + E | a';
  const fork = call('ambiguity', text, {}, 'steps').steps.findIndex(({ question }) => question);
  expect(answer('ambiguity', text, {}, fork, '"E → a"').say).toBe(
    'E → E + E works too: it gives E + E + E, which can still become a+a+a.',
  );
});

test('the length must be a number', () => {
  expect(errorOf('ambiguity', 'S -> a', { maxLength: 'far' }).code).toBe('request');
});
