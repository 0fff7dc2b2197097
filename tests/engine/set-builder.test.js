import { expect, test } from 'vitest';
import { wordsUpTo } from './support/automata.js';
import { count, isPrime } from './support/counting.js';
import { call, errorOf } from './support/engine.js';

/** Membership as the game sees it. No word is long enough for this p, so none is split. */
function has(language, word) {
  const { fault } = call('pump', language, { p: 64, word: word || 'ε' }).working;
  return !JSON.stringify(fault).includes('not in the language');
}

const mirror = (word) => [...word].reverse().join('');
const blocks = (holds) => (word) => {
  const found = /^(a*)(b*)(c*)$/.exec(word);
  return !!found && holds(...found.slice(1).map(({ length }) => length));
};
const marked = (holds) => (word) => count(word, 'c') === 1 && holds(...word.split('c'));

const some = (alphabet, length) => wordsUpTo([...alphabet], length).map((w) => [...w].join(''));
const unary = [...Array(40).keys()].map((n) => 'a'.repeat(n));
const sorted = [0, 1, 2, 3, 5, 6].flatMap((i) =>
  [0, 1, 2, 3].flatMap((j) => [0, 1, 3].map((k) => 'a'.repeat(i) + 'b'.repeat(j) + 'c'.repeat(k))),
);
const [ab, abc] = [some('ab', 6), [...some('abc', 4), ...sorted]];

test.each([
  ['L = { aⁿb²ⁿ | n ≥ 1 }', ab, blocks((i, j) => i > 0 && j === 2 * i)],
  ['a^nb^2n', ab, blocks((i, j) => j === 2 * i)],
  ['a^i b^j c^k : i < j < k', abc, blocks((i, j, k) => i < j && j < k)],
  ['a^i b^j c^k : i > 2j > 3k >= 1', abc, blocks((i, j, k) => i > 2 * j && 2 * j > 3 * k && k > 0)],
  ['a^i b^j c^k | i≠1 or j=k', abc, blocks((i, j, k) => i !== 1 || j === k)],
  [
    'a^i b^j c* : i, j >= 1 and not (i = j or j is odd)',
    abc,
    blocks((i, j) => i * j > 0 && i !== j && j % 2 === 0),
  ],
  ['a^i b^{i+k} c^k', abc, blocks((i, j, k) => j === i + k)],
  ['a^(i-j) b^j : i <= 3', ab, blocks((i, j) => i + j <= 3)],
  ['(a^i b)^j : i = j', ab, (w) => ['', 'ab', 'aabaab'].includes(w)],
  ['a^(i^2)', unary, (w) => Number.isInteger(Math.sqrt(w.length))],
  ['a^2^i : i >= 1', unary, (w) => [2, 4, 8, 16, 32].includes(w.length)],
  ['a^(2^(i-2))', unary, (w) => [1, 2, 4, 8, 16, 32].includes(w.length)],
  ['a^n : n is not a square', unary, (w) => !Number.isInteger(Math.sqrt(w.length))],
  ['a^n!', unary, (w) => [1, 2, 6, 24].includes(w.length)],
  ['a^n : n is prime', unary, (w) => isPrime(w.length)],
  ['a^n : n = ij, i, j > 1', unary, (w) => w.length > 1 && !isPrime(w.length)],
  ['a^n : n mod 3 = 1, n/4 != 2', unary, (w) => w.length % 3 === 1 && w.length >> 2 !== 2],
  ['(a^i)^j : j = 50', unary, (w) => w === ''],
  ['w w', ab, (w) => w.slice(0, w.length >> 1).repeat(2) === w],
  ['u w w^R x : |w| = 1', ab, (w) => /aa|bb/.test(w)],
  ['w^R w', ab, (w) => w === mirror(w) && w.length % 2 === 0],
  ['w | w = wᴿ', ab, (w) => w === mirror(w)],
  ['{ w ∈ {a,b}* | n_a(w) = 2|w|_b }', ab, (w) => count(w, 'a') === 2 * count(w, 'b')],
  ['u c v : u, v in {a,b}*, #a(u) = #b(v)', abc, marked((u, v) => count(u, 'a') === count(v, 'b'))],
  [
    'u c v : u in a*, v in (a+b)^+, u != v',
    abc,
    marked((u, v) => !/b/.test(u) && v !== '' && u !== v),
  ],
])('%s has just the right words', (language, words, holds) => {
  expect(words.filter((word) => has(language, word))).toEqual(words.filter(holds));
  expect(words.some(holds)).toBe(true);
});

test.each([
  ['a^n b^ : n > 0', 8],
  ['a^n+1 b^n', 4],
  ['a^n : n > ', 11],
  ['a^n : n divides 6', 9],
  ['w : w > 3', 7],
  ['w^n : n > 1', 1],
  ['{ a^n : n > 1', 14],
])('%s is refused at column %i', (language, column) => {
  expect(errorOf('pump', language)).toMatchObject({ code: 'syntax', input: 0, line: 1, column });
});

test.each(['a^(9^9^9^9)', 'a^(p!!!!)', '((a^p)^99999)^99999', `a^${'9'.repeat(400)}`])(
  'a huge word is a limit',
  (word) => expect(errorOf('pump', 'a^n', { p: 4, word }).code).toBe('limit'),
);

test('what cannot be decided is a limit, and never a guess', () => {
  const language = 'a^(i-j) : i = j + 1 and i = j + 2';
  expect(errorOf('pump', language, { p: 1, word: 'a' }).code).toBe('limit');
});

test('a word may use only p, and no negative exponent', () => {
  expect(errorOf('pump', 'a^n', { p: 4, word: 'a^n' })).toMatchObject({ column: 3 });
  expect(errorOf('pump', 'a^n', { p: 4, word: 'a^(p-5)' }).code).toBe('syntax');
});
