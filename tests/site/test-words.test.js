import { expect, test } from 'vitest';
import { passes, readTestWords } from '../../web/kit/document/test-words.ts';

const yes = (word) => ({ word, expected: 'accept' });
const no = (word) => ({ word, expected: 'reject' });
const words = (...all) => all.map((word) => ({ word }));

test.each([
  ['a, ab,abb, ε', words('a', 'ab', 'abb', '')],
  ['a\r\n\r\n  λ \nb', words('a', '', 'b')],
  ['ab accept\nba: Rejected\nb -> no\nbb ✓', [yes('ab'), no('ba'), no('b'), yes('bb')]],
  ['ab\tTRUE\n\tFALSE', [yes('ab'), no('')]],
  ['ab,accept\n,reject\nb;yes', [yes('ab'), no(''), yes('b')]],
  ['id + id\n( id , id )\n[a,v]bb\ntrue', words('id + id', '( id , id )', '[a,v]bb', 'true')],
  ['(), (()), )(, ())', words('()', '(())', ')(', '())')],
  [
    '01 -> 10 accept, 0 → ε, 1 loops',
    [
      { ...yes('01'), tape: '10' },
      { word: '0', tape: '' },
      { word: '1', expected: 'loops' },
    ],
  ],
])('%j is read as test words', (text, expected) => {
  expect(readTestWords(text)).toEqual(expected);
});

test.each([
  [yes('a'), { verdict: 'accept' }, true],
  [no('a'), { verdict: 'accept' }, false],
  [no('a'), { verdict: 'loops' }, false],
  [no('a'), { verdict: 'undecided' }, undefined],
  [{ word: 'a' }, { verdict: 'accept' }, undefined],
  [{ ...yes('a'), tape: '10' }, { verdict: 'accept', tape: '11' }, false],
  [{ word: 'a', tape: 'ε' }, { verdict: 'reject', tape: '' }, true],
  [{ word: 'a', tape: '1' }, { verdict: 'loops', tape: '1' }, false],
])('%j with the run %j passes: %s', (word, facts, expected) => {
  expect(passes(word, facts)).toBe(expected);
});
