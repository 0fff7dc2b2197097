// The sentence of a design task is read here afresh, and the reference must mean just that.
import { expect, test } from 'vitest';
import { accepts, isCompleteDfa, wordsUpTo } from './support/automata.js';
import { count } from './support/counting.js';
import { call } from './support/engine.js';

const NUMBERS = { two: 2, three: 3 };

const MEANINGS = [
  [/^start with (\w+)$/, (word, w) => word.startsWith(w)],
  [/^end with (\w+)$/, (word, w) => word.endsWith(w)],
  [/^do not end with (\w+)$/, (word, w) => !word.endsWith(w)],
  [/^contain (\w+) as a substring$/, (word, w) => word.includes(w)],
  [/^do not contain (\w+) as a substring$/, (word, w) => !word.includes(w)],
  [/^have an even number of (.)’s$/, (word, x) => count(word, x) % 2 === 0],
  [/^have an odd number of (.)’s$/, (word, x) => count(word, x) % 2 === 1],
  [/^have exactly (\w+) (.)’s$/, (word, n, x) => count(word, x) === NUMBERS[n]],
  [/^have at least (\w+) (.)’s$/, (word, n, x) => count(word, x) >= NUMBERS[n]],
  [/^have at most (\w+) (.)’s$/, (word, n, x) => count(word, x) <= NUMBERS[n]],
  [/^have a number of (.)’s that is a multiple of three$/, (word, x) => count(word, x) % 3 === 0],
  [/^have even length$/, (word) => word.length % 2 === 0],
  [/^have odd length$/, (word) => word.length % 2 === 1],
  [/^have a length that is a multiple of three$/, (word) => word.length % 3 === 0],
  [/^have (.) as their second symbol$/, (word, x) => word[1] === x],
  [/^have (.) as their second symbol from the end$/, (word, x) => word.at(-2) === x],
  [/^have (.) as their third symbol from the end$/, (word, x) => word.at(-3) === x],
  [
    /^have (.) straight after every (.)$/,
    (word, y, x) => [...word].every((symbol, at) => symbol !== x || word[at + 1] === y),
  ],
  [
    /^have (.) in every odd position \(first, third and so on\)$/,
    (word, x) => [...word].every((symbol, at) => at % 2 === 1 || symbol === x),
  ],
  [/^start and end with different symbols$/, (word) => word[0] !== word.at(-1)],
  [
    /^are binary numbers (?:divisible|with remainder (\d) when divided) by (\d)\. Leading zeros are allowed, and the empty word counts as zero$/,
    (word, remainder, divisor) => Number(`0b0${word}`) % divisor === Number(remainder ?? 0),
  ],
];

function meaningOf(phrase, used) {
  const either = phrase.match(/^(.*), or that (.*), or both$/)?.slice(1);
  const parts = (either ?? phrase.split(' and that ')).map((part) => {
    const [pattern, holds] = MEANINGS.find(([candidate]) => candidate.test(part));
    const values = part.match(pattern).slice(1);
    used.add(pattern);
    return (word) => holds(word, ...values);
  });
  return (word) => parts[either ? 'some' : 'every']((holds) => holds(word));
}

test('the reference of a design task accepts the words that its sentence describes', () => {
  const used = new Set();
  const words = { ab: wordsUpTo('ab', 8), '01': wordsUpTo('01', 8) };
  for (const [level, fewest, most] of [
    [1, 2, 4],
    [2, 4, 6],
    [3, 6, 9],
  ]) {
    for (let seed = 0; seed < 60; seed++) {
      const { facts, model, text } = call('generate', [], { method: 'build-dfa', level, seed });
      const holds = meaningOf(facts.task.match(/^Build a DFA for the words that (.*)\.$/)[1], used);
      const wrong = words[facts.options.alphabet].find((w) => accepts(model, w) !== holds(w));
      expect(wrong, facts.task).toBeUndefined();
      expect(isCompleteDfa(model)).toBe(true);
      expect(facts.states).toBeGreaterThanOrEqual(fewest);
      expect(facts.states).toBeLessThanOrEqual(most);
      expect(call(facts.op, [text, text], facts.options, 'facts').facts.correct).toBe(true);
    }
  }
  expect(used.size).toBe(MEANINGS.length);
});
