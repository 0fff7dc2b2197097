import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answer, call } from './support/engine.js';
import { grammarLanguage, grammars, grammarText } from './support/grammars.js';
import { treeOracle, wordsOver } from './support/parse-trees.js';
import { checkWalkthrough, finalItems, plain } from './support/traces.js';

const MATCHED = 'S -> A B | A T\nT -> S B\nA -> a\nB -> b';
const variables = ['S', 'A', 'B'];
const variable = fc.constantFrom(...variables);
const letter = fc.constantFrom('a', 'b');
const words = fc.array(letter, { minLength: 1, maxLength: 6 });
const normalGrammars = fc
  .array(fc.record({ head: variable, body: fc.tuple(variable, variable) }), { maxLength: 6 })
  .map((pairs) => ({
    start: 'S',
    variables,
    rules: [...pairs, { head: 'A', body: ['a'] }, { head: 'B', body: ['b'] }],
  }));

test('any grammar gets the verdicts of brute force, the empty word included', () => {
  fc.assert(
    fc.property(grammars({ mostRules: 9 }), (grammar) => {
      const accepted = wordsOver(['a', 'b'], 4)
        .map((word) => word.join(''))
        .filter((word) => call('cyk', grammarText(grammar), { word }).facts.verdict === 'accept');
      expect(accepted.sort()).toEqual(grammarLanguage(grammar, 4).sort());
    }),
  );
});

test('each cell holds just the variables that derive its part', () => {
  fc.assert(
    fc.property(normalGrammars, words, (grammar, word) => {
      const { derives } = treeOracle(grammar, word);
      const { facts, working } = call('cyk', grammarText(grammar), { word: word.join('') });
      expect(facts.converted).toBe(false);
      expect(working.table).toEqual(
        word.map((_, extra) =>
          word
            .slice(extra)
            .map((_, from) => variables.filter((v) => derives(v, from, from + extra + 1))),
        ),
      );
    }),
  );
});

test('walkthroughs are sound', () => {
  fc.assert(
    fc.property(fc.oneof(normalGrammars, grammars()), words, (grammar, word) => {
      const reply = checkWalkthrough('cyk', grammarText(grammar), { word: word.join('') }, 4);
      expect(finalItems(reply, 'table', 'cell')).toHaveLength(
        (word.length * (word.length + 1)) / 2,
      );
    }),
    { numRuns: 60 },
  );
});

test('the triangle stands on the word, with the whole word at the top', () => {
  const reply = checkWalkthrough('cyk', MATCHED, { word: 'aabb' });
  const rows = [1, 2, 3, 4].map((row) =>
    finalItems(reply, 'table', 'cell')
      .filter((cell) => cell.row === row)
      .sort((a, b) => a.order - b.order)
      .map(({ label }) => plain(label))
      .join(' '),
  );
  expect(rows).toEqual(['S', '∅ T', '∅ S ∅', 'A A B B']);
});

test('a wrong cell is explained by its splits', () => {
  const why = (word, step, text) => answer('cyk', MATCHED, { word }, step, text).say;
  expect(why('ab', 1, 'A, B')).toBe(
    'There is no rule B → a, and nothing else makes a single symbol.',
  );
  expect(why('ab', 3, '')).toBe(
    'S is missing: A makes a and then B makes b, and there is the rule S → A B.',
  );
  expect(why('ba', 3, 'S')).toContain('S → A B has them the other way round');
  expect(why('ab', 3, 'S, T')).toContain('T does not belong. None of its bodies');
});

test('a grammar is converted first, and a step says so', () => {
  const reply = checkWalkthrough('cyk', 'S -> a S b | ε', { word: 'ab' });
  expect(reply.facts).toEqual({ verdict: 'accept', converted: true });
  expect(reply.steps[0].say).toContain('converted first');
  expect(checkWalkthrough('cyk', 'S -> a S b | ε', { word: '' }).facts.verdict).toBe('accept');
  expect(checkWalkthrough('cyk', MATCHED, { word: 'axb' }).facts.verdict).toBe('reject');
});

test.each([10, 100, 500])('long words are summarised: %i pairs', (count) => {
  const word = 'a'.repeat(count) + 'b'.repeat(count);
  const reply = call('cyk', MATCHED, { word }, 'steps');
  expect(reply.facts.verdict).toBe('accept');
  expect(reply.steps.length).toBeLessThan(30);
  expect(call('cyk', MATCHED, { word: `${word}b` }).facts.verdict).toBe('reject');
});

test('the panels do not give the verdict away', () => {
  const panelsFor = (word) => call('cyk', 'S -> A B; A -> a; B -> b', { word }, 'steps').panels;
  expect(panelsFor('ba').map(({ id }) => id)).toEqual(panelsFor('ab').map(({ id }) => id));
});
