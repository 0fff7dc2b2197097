import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { accepts, automata, faText, language, nthFromEnd } from './support/automata.js';
import { answer, call, errorOf } from './support/engine.js';
import { expressionLanguage, expressions, expressionText } from './support/expressions.js';
import { checkWalkthrough } from './support/traces.js';

const facts = (op, text, options) => call(op, text, options, 'facts').facts;

/** Dense random automata are nearly all infinite, so these keep only forward moves, and one more. */
const sparse = fc.tuple(automata({ mostStates: 4 }), fc.nat(12)).map(([fa, kept]) => ({
  ...fa,
  start: 'q0',
  transitions: fa.transitions.filter(({ from, to }, i) => from < to || i === kept),
}));
const anyAutomaton = fc.oneof(automata({ mostStates: 4 }), sparse);

/** With n states, a language is infinite exactly if it has a word of n to 2n - 1 symbols. */
const hasWordFrom = (fa, least) =>
  language(fa, least + fa.states.length - 1).some(({ length }) => length >= least);

describe('words', () => {
  test('lists what brute force finds in an automaton, and knows if that is all', () => {
    fc.assert(
      fc.property(anyAutomaton, fc.nat(3), (fa, maxLength) => {
        expect(checkWalkthrough('words', faText(fa), { maxLength }, 3).facts).toEqual({
          words: language(fa, maxLength),
          complete: !hasWordFrom(fa, maxLength + 1),
        });
      }),
    );
  });

  test('lists what brute force finds in an expression', () => {
    fc.assert(
      fc.property(expressions({ extended: true, depth: 3 }), (tree) => {
        const reply = checkWalkthrough('words', expressionText(tree), { alphabet: 'ba' }, 2);
        expect(reply.facts.words).toEqual(expressionLanguage(tree, 5));
      }),
      { numRuns: 60 },
    );
  });

  test('does not wander through words that lead nowhere', () => {
    const { words } = facts('words', '(a+b)^60c + (ab)^25', { maxLength: 60 });
    expect(words).toEqual(['ab'.repeat(25)]);
  });

  test('names its limits', () => {
    expect(errorOf('words', '(a+b)*', { maxLength: 40 }).message).toContain('100,000');
    expect(errorOf('words', 'a', { maxLength: 1001 }).code).toBe('limit');
    expect(errorOf('words', 'a', { maxLength: -1 }).code).toBe('request');
  });

  test.each([
    ['digits', '  0 1\n-> p p q\n* q p q'],
    ['long symbols', '  if "a,b"\n-> p p q\n* q p q'],
    ['no symbols', 'ε'],
  ])('has a walkthrough over %s', (_, text) => {
    expect(checkWalkthrough('words', text).facts.words.length).toBeGreaterThan(0);
  });

  test('says where a wrongly picked word ends', () => {
    expect(answer('words', '  0 1\n-> p p q\n* q p q', {}, 3, '01, 10, 11').say).toBe(
      '10 leads to p, which does not accept.',
    );
  });
});

describe('emptiness', () => {
  test('finds the first word, if there is one', () => {
    fc.assert(
      fc.property(anyAutomaton, (fa) => {
        const [witness] = language(fa, fa.states.length);
        expect(checkWalkthrough('emptiness', faText(fa)).facts).toEqual({
          empty: witness === undefined,
          witness,
        });
      }),
    );
  });

  test('builds no DFA', () => {
    expect(facts('emptiness', nthFromEnd(40)).witness).toBe('a'.repeat(40));
  });

  test('explains a state that is not new', () => {
    expect(answer('emptiness', '  a b\n-> p p q\n* q q q', {}, 2, 'p, q').say).toBe(
      'p was found in an earlier round, so it is not new.',
    );
  });
});

describe('finiteness', () => {
  test('counts the words, or gives a loop that can be repeated', () => {
    const verdicts = new Set();
    fc.assert(
      fc.property(anyAutomaton, (fa) => {
        const found = checkWalkthrough('finiteness', faText(fa)).facts;
        verdicts.add(found.finite);
        if (!hasWordFrom(fa, fa.states.length)) {
          expect(found).toEqual({ finite: true, count: language(fa, fa.states.length).length });
          return;
        }
        const { before, loop, after } = found;
        expect(found).toMatchObject({ finite: false, witness: before + loop + after });
        expect(loop).not.toBe('');
        for (const n of [0, 1, 3]) expect(accepts(fa, before + loop.repeat(n) + after)).toBe(true);
      }),
    );
    expect(verdicts.size).toBe(2);
  });

  test.each([
    ['a cycle of ε-moves', 'p, a -> q\nq, ε -> r\nr, ε -> q'],
    ['a loop in a trap', 'p, a -> q\nq, a -> t\nt, a -> t'],
    ['a loop out of reach', 'p, a -> q\nu, a -> u\nu, a -> q'],
    ['a second path for one word', 'p, a -> q\np, a -> r\nr, ε -> q'],
  ])('is not misled by %s', (_, rules) => {
    expect(facts('finiteness', `start p\naccept q\n${rules}`)).toEqual({ finite: true, count: 1 });
  });

  test('gives a count only while it is exact', () => {
    expect(facts('finiteness', '(a+b)^52').count).toBe(2 ** 52);
    expect(facts('finiteness', '(a+b)^70')).toEqual({ finite: true });
    expect(facts('finiteness', '(a+b+ε)^22a(a+b)^22')).toEqual({ finite: true });
  });

  test('explains a state wrongly called dead', () => {
    expect(answer('finiteness', '  a\n-> p q\n* q -', {}, 2, 'p').say).toBe(
      'From p, the word a leads to an accepting state.',
    );
  });
});
