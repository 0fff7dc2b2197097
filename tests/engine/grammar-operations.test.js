import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answer, call, errorOf, parse } from './support/engine.js';
import { grammarLanguage, grammars, grammarText, ruleSet } from './support/grammars.js';
import { checkWalkthrough } from './support/traces.js';

const LENGTH = 4;
const matched = 'S -> a S b | ε';
const pda = 'pda\nstart q\nstack S\naccept by empty stack\nq, a, S -> q, S S\nq, b, S -> q, ε';

const joined = (fronts, backs) => [
  ...new Set(fronts.flatMap((u) => backs.map((v) => u + v)).filter((w) => w.length <= LENGTH)),
];
const definitions = {
  union: (first, second) => [...first, ...second],
  concat: joined,
  star: (words) => [1, 2, 3, 4].reduce((so) => joined(so, ['', ...words]), ['']),
  reverse: (words) => words.map((word) => [...word].reverse().join('')),
};

describe.each(Object.entries(definitions))('%s of grammars', (op, define) => {
  test.each([[undefined], ['left']])('meets its definition (side: %s)', (side) => {
    fc.assert(
      fc.property(grammars({ side }), grammars({ side: side && 'right' }), (...both) => {
        const given = both.slice(0, define.length);
        const reply = checkWalkthrough(
          op,
          given.map((g) => grammarText(g)),
          {},
          2,
        );
        const wanted = define(...given.map((grammar) => grammarLanguage(grammar, LENGTH)));
        expect(new Set(grammarLanguage(parse(reply.text), LENGTH))).toEqual(new Set(wanted));
      }),
      { numRuns: 30 },
    );
  });
});

test('only clashing variables are renamed, to names that nobody has', () => {
  const { model } = call('union', ['S -> a S b | S0\nS0 -> c', "S -> S' S'\nS' -> d"]);
  expect(ruleSet(model)).toEqual(
    [
      "S0' -> S",
      "S0' -> S''",
      'S -> a S b',
      'S -> S0',
      'S0 -> c',
      "S'' -> S' S'",
      "S' -> d",
    ].sort(),
  );
});

test("a variable gives way to the other language's symbol", () => {
  const { text } = checkWalkthrough('concat', ['S -> A A\nA -> a', 'A']);
  expect(call('words', text).facts.words).toEqual(['aaA']);
});

test('a PDA and an expression are taken as grammars', () => {
  const { text } = checkWalkthrough('concat', [pda, 'c']);
  expect(call('words', text).facts.words).toEqual(['bc', 'abbc']);
});

test('wrong answers are told what they would give', () => {
  const say = (step, text) => answer('union', [matched, matched], {}, step, text).say;
  expect(say(2, '')).toBe(
    'The first grammar uses the name S too. Left alone, the two would get mixed up.',
  );
  expect(say(3, `"S0 → S S'"`)).toBe(
    'That gives a word of the first language followed by a word of the second.',
  );
});

test.each([
  ['intersection', [matched, pda], 0, 'need not be context-free'],
  ['difference', ['a*', matched], 1, 'need not be context-free'],
  ['complement', [pda], 0, 'need not be context-free'],
])('%s of %j is refused, with the reason', (op, inputs, input, reason) => {
  expect(errorOf(op, inputs)).toEqual({
    code: 'kind',
    input,
    message: expect.stringContaining(reason),
  });
});

test.each([
  [matched, ['cnf', 'derive', 'words', 'grammar-to-pda']],
  ['S -> S S | a', ['cyk', 'gnf', 'derive', 'words']],
  [pda, ['run', 'words', 'pda-empty-to-final', 'pda-to-grammar']],
])('the next steps for %j suit it, and exist', (text, suitable) => {
  const known = call('operations', []).facts.operations.map(({ name }) => name);
  expect(call('parse', text, {}, 'steps').next.map(({ op }) => op)).toEqual(
    suitable.filter((op) => known.includes(op)),
  );
});
