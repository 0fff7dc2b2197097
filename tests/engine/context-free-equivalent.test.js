import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answer, call } from './support/engine.js';
import { grammarLanguage, grammars, grammarText } from './support/grammars.js';
import { checkWalkthrough } from './support/traces.js';

const matched = 'S -> a S b | ε';
const compare = (...inputs) => call('equivalent', inputs, {}, 'facts').facts;
const inOrder = (a, b) => a.length - b.length || (a < b ? -1 : 1);

describe('equivalent, beyond regular languages', () => {
  test('finds the first word on which a grammar and a spoilt copy differ', () => {
    const verdicts = new Set();
    fc.assert(
      fc.property(grammars({ mostRules: 9 }), (first) => {
        const second = { ...first, rules: first.rules.slice(1) };
        const kept = grammarLanguage(second, 5);
        const [witness, next] = grammarLanguage(first, 5)
          .filter((word) => !kept.includes(word))
          .sort(inOrder);
        const { facts } = checkWalkthrough(
          'equivalent',
          [first, second].map((g) => grammarText(g)),
          {},
          1,
        );
        verdicts.add(`${facts.equal} ${facts.exact}`);
        if (witness !== undefined) {
          const { otherWords, ...rest } = facts;
          expect(rest).toEqual({ equal: false, exact: true, witness, witnessIn: 'first' });
          if (witness) expect(otherWords).toBeUndefined();
          else if (next) expect(otherWords.witness).toBe(next);
          else if (!otherWords.equal) expect(otherWords.witness.length).toBeGreaterThan(5);
        } else if (!facts.equal) {
          expect(facts.witness.length).toBeGreaterThan(5);
        }
      }),
      { numRuns: 80 },
    );
    expect(verdicts).toContain('true false');
    expect(verdicts).toContain('false true');
  });

  test('says how far it checked, and claims no proof', () => {
    const inputs = [matched, 'S -> ε | A\nA -> a b | a A b'];
    const reply = checkWalkthrough('equivalent', inputs);
    expect(reply.facts).toEqual({ equal: true, exact: false, checkedUpTo: 20 });
    expect(reply.steps.at(-1).say).toMatch(/^They agree on every word up to length 20, and \d+ lo/);
  });

  test.each([
    ['E -> E + E | E * E | ( E ) | a', 'E -> E + T | T\nT -> T * F | F\nF -> ( E ) | a'],
    ['S -> S S | a | b | c | ε', '(a+b+c)*'],
    ['S -> S S | a S b | b S a | ε', 'S -> a S b S | b S a S | ε'],
  ])('reaches length 8 on %s', (...inputs) => {
    expect(compare(...inputs).checkedUpTo).toBeGreaterThanOrEqual(8);
  });

  test('draws longer words from both languages', () => {
    const bounded = Array.from({ length: 15 }, (_, n) => `a^${n}b^${n}`).join(' + ');
    const witness = 'a'.repeat(15) + 'b'.repeat(15);
    expect(compare(matched, bounded)).toMatchObject({ witness, witnessIn: 'first' });
    expect(compare(bounded, matched)).toMatchObject({ witness, witnessIn: 'second' });
  });

  test('takes any word that tells them apart', () => {
    const inputs = [matched, 'a*b*'];
    const step = call('equivalent', inputs, {}, 'steps').steps.length - 1;
    expect(answer('equivalent', inputs, {}, step, 'abb').correct).toBe(true);
    expect(answer('equivalent', inputs, {}, step, 'ab').say).toBe(
      'ab is in both languages, so it does not tell them apart.',
    );
  });
});
