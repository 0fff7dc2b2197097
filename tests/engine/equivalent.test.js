import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { accepts, automata, faText, nthFromEnd, wordsUpTo } from './support/automata.js';
import { answer, call, cases } from './support/engine.js';
import { expressions, expressionText, matches } from './support/expressions.js';
import { checkWalkthrough, finalItems, plain } from './support/traces.js';

test.each(cases('regular', ({ op }) => op === 'equivalent'))(
  '$id',
  ({ inputs, options, expect: wanted }) => {
    const { facts } = checkWalkthrough('equivalent', inputs, options);
    expect([facts.equal, facts.witness, facts.exact]).toEqual([wanted.equal, wanted.witness, true]);
  },
);

/** The facts and the last step must both name the first word on which the two tests differ. */
function expectFirstDifference({ facts, steps }, words, inFirst, inSecond) {
  const witness = words.find((word) => inFirst(word) !== inSecond(word)) ?? facts.witness;
  expect(facts.witness).toBe(witness);
  expect(facts.equal).toBe(witness === undefined);
  if (facts.equal) {
    expect(steps.at(-1).say).toMatch(/the languages are equal/);
    return;
  }
  expect(inFirst(witness)).toBe(!inSecond(witness));
  expect(facts.witnessIn).toBe(inFirst(witness) ? 'first' : 'second');
  expect(steps.at(-1).say).toContain(`word ${witness || 'ε'} leads`);
  expect(steps.at(-1).say).toContain(`it is in the ${facts.witnessIn} language`);
}

test('random automata get their shortest witness', () => {
  const machines = fc.oneof(automata(), automata({ deterministic: true }));
  fc.assert(
    fc.property(machines, machines, (first, second) => {
      expectFirstDifference(
        checkWalkthrough('equivalent', [first, second].map(faText), {}, 3),
        wordsUpTo('abc', 4),
        (word) => accepts(first, word),
        (word) => accepts(second, word),
      );
    }),
  );
});

test('random expressions get their shortest witness', () => {
  const trees = expressions({ extended: true, depth: 3 });
  fc.assert(
    fc.property(trees, trees, (first, second) => {
      expectFirstDifference(
        checkWalkthrough('equivalent', [first, second].map(expressionText), { alphabet: 'ab' }, 3),
        wordsUpTo('ab', 4),
        (word) => matches(first, word),
        (word) => matches(second, word),
      );
    }),
  );
});

test('an NFA equals its own DFA', () => {
  fc.assert(
    fc.property(automata().map(faText), (nfa) => {
      const { facts } = checkWalkthrough('equivalent', [nfa, call('subset', nfa).text], {}, 2);
      expect(facts).toEqual({ equal: true, exact: true });
    }),
    { numRuns: 50 },
  );
});

test('a short witness is found without building a huge DFA', () => {
  const { facts } = call('equivalent', [nthFromEnd(40), 'ab'], {}, 'facts');
  expect(facts).toMatchObject({ witness: 'ab', witnessIn: 'second' });
});

test.each([
  ['a*', 'a*', ['p0', 'q0']],
  ['a*', '   a\n->* p0 p0', ['r0', 'p0']],
  ['   a\n->* q0 q0', 'a*', ['q0', 'r0']],
  ['   a\n->* s -', '   a\n->* s -', ['s', 'trap', "s'", "trap'"]],
])('the states of %j and %j can be told apart', (first, second, names) => {
  const reply = checkWalkthrough('equivalent', [first, second]);
  expect(finalItems(reply, 'machines', 'node').map(({ label }) => plain(label))).toEqual(names);
});

describe('your turn', () => {
  const inputs = ['(ab)*', 'a*b*'];
  const { steps } = call('equivalent', inputs, {}, 'steps');
  const tell = (step, text) => answer('equivalent', inputs, {}, step, text);

  test('takes any word that tells the two apart', () => {
    expect(tell(steps.length - 1, 'abab').correct).toBe(true);
    expect(tell(steps.length - 1, 'ab').say).toBe(
      'Both machines accept ab, so it does not tell them apart.',
    );
  });

  test('takes a pair however it is written, and says which machine was not moved', () => {
    const cell = steps.findIndex(({ say }) => say.startsWith('On a'));
    for (const text of ['q0 p1', '(p1,q0)']) expect(tell(cell, text).correct, text).toBe(true);
    expect(tell(cell, 'p0, q0').say).toBe(
      'Both machines read the a. The first goes from p0 to p1, and p1 is missing.',
    );
  });
});
