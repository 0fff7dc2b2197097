import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accepts, automata, faText } from './support/automata.js';
import { call, cases, errorOf, parse } from './support/engine.js';
import { pdaLanguage, pdas, pdaText } from './support/pushdown.js';
import { checkWalkthrough, plain } from './support/traces.js';

function play(language, options) {
  const { facts, working } = call('pump', language, options);
  return { ...facts, ...working };
}

const lessons = [
  '3-regular-expressions/09-pumping-lemma',
  '5-pushdown-automata/04-context-free-pumping',
]
  .map((name) => readFileSync(`lessons/${name}.md`, 'utf8'))
  .join('');

test.each(cases('pumping'))('$id is won with $word', ({ id, lemma, language, word, exponents }) => {
  expect(new RegExp(`pumping id=${id} .*\n(.*)`).exec(lessons)[1]).toBe(language);
  for (const p of [2, 3, 4]) {
    const ends = exponents.map((exponent) => play(language, { lemma, p, word, exponent }));
    const { kinds, holdsUpTo } = ends.find(({ won }) => won);
    expect(holdsUpTo).toBeGreaterThan(4);
    for (const { cuts, exponent, stays } of kinds.flatMap(({ examples }) => examples)) {
      const named = exponents.map((e) =>
        /k/.test(e) ? [2, 6, 24][p - 2] / (cuts[1] - cuts[0]) + 1 : +e,
      );
      expect(named).toContain(exponent);
      expect(stays).toBe(false);
    }
  }
  expect(play(language, { lemma })).toMatchObject({ p: 4, pumpable: false });
});

/** By brute force, with none of the engine's short cuts. */
function wins(holds, word, p, lemma) {
  const from = (least, most) =>
    [...Array(Math.max(0, most - least + 1)).keys()].map((n) => n + least);
  const isRegular = lemma === 'regular';
  return from(0, word.length).every((a) =>
    from(a, Math.min(word.length, isRegular ? p : a + p)).every((d) =>
      from(isRegular ? d : a, d).every((b) =>
        from(b, d).every((c) => {
          const [u, v, w, x, y] = [0, a, b, c, d].map((at, i) => word.slice(at, [a, b, c, d][i]));
          return !(v + x) || from(0, 20).some((i) => !holds(u + v.repeat(i) + w + x.repeat(i) + y));
        }),
      ),
    ),
  );
}

test('a word wins just when brute force beats every split', () => {
  const holds = (word) => word.slice(0, word.length / 2).repeat(2) === word;
  const halves = fc.stringMatching(/^a{0,3}b{0,3}a{0,2}b{1,2}$/);
  const lemmas = fc.constantFrom('regular', 'context-free');
  const seen = new Set();
  fc.assert(
    fc.property(halves, fc.integer({ min: 1, max: 4 }), lemmas, (half, p, lemma) => {
      fc.pre(2 * half.length >= p);
      const { wordWins } = play('w w', { lemma, p, word: half + half });
      expect(wordWins).toBe(wins(holds, half + half, p, lemma));
      seen.add(`${lemma} ${wordWins}`);
    }),
  );
  expect(seen.size).toBe(4);
});

test.each([
  ['u 2 v : u, v in {0,1}*, #0(u) != #1(v)', '0^p 2 1^(p!)', 3, 'regular'],
  ['w w', 'a^p a^p', 4, 'regular'],
  ['w w', 'a^p b a^p b', 4, 'context-free'],
  ['0^i 1^j 2^k : i < j < k', '0^p 1^(p+1) 2^(2p)', 4, 'context-free'],
])('in %s, the word %s loses', (language, word, p, lemma) => {
  const end = play(language, { lemma, p, word, exponent: 3 });
  expect(end).toMatchObject({ wordWins: false, won: false, stays: true });
  expect(end.triedUpTo).toBeGreaterThan(end.symbols.length);
});

test.each([
  ['a^(20n)', 20, 'regular'],
  ['a^n b^n : n < 10', 19, 'regular'],
  ['a^i b^j c^k : i != 1 or j = k', 2, 'regular'],
  ['a^(3n) b^(4n)', 7, 'context-free'],
  ['S -> a a a S b b b | ε', 6, 'context-free'],
])('for %s the opponent names a real pumping length', (language, least, lemma) => {
  const { p, pumpable } = play(language, { lemma });
  expect(pumpable).toBe(true);
  expect(p).toBeGreaterThanOrEqual(least);
});

test.each(['w w', 'a^n!', 'a^n : n is not prime', 'a^i b^j c^i d^j', 'w : #a(w) = #b(w) = #c(w)'])(
  '%s is seen through',
  (set) => {
    const { pumpable, winner } = play(set, { lemma: 'context-free' });
    expect(pumpable).toBe(false);
    expect(play(set, { lemma: 'context-free', p: 4, word: winner }).wordWins).toBe(true);
  },
);

test('no word beats the p of an automaton', () => {
  fc.assert(
    fc.property(automata(), (fa) => {
      const { p, symbols } = play(faText(fa), { role: 'split' });
      if (!symbols) return;
      expect(wins((word) => accepts(fa, [...word]), symbols.join(''), p, 'regular')).toBe(false);
    }),
    { numRuns: 25 },
  );
});

test('a win at too small a p, or with a fixed word, does not count', () => {
  const small = { p: 4, exponent: 2 };
  expect(play('a^(7n)', { ...small, word: 'a^(7p)' })).toMatchObject({ won: false, failsAt: 8 });
  expect(play('a^n b^n', { ...small, word: 'a^70 b^70' })).toMatchObject({
    won: false,
    usesP: false,
  });
});

test.each([
  [
    'a^n b^n',
    'a^p b',
    'a^4 b is not in the language. It would need n = 4 and n = 1, which no whole number gives.',
  ],
  [
    'a^i b^j : i < j',
    'a^p b',
    'a^4 b is not in the language. Here i = 4 and j = 1, so i < j fails.',
  ],
  ['a^n b^n', 'ba', 'ba is not in the language. It does not have the form a^n b^n.'],
  ['a*', 'z^p', 'z^4 is not in the language. It does not fit the expression.'],
  ['a^n b^n', 'ab', 'ab has 2 symbols. The lemma promises nothing for fewer than 4.'],
])('in %s, the word %s is turned down', (language, word, fault) => {
  expect(plain(play(language, { p: 4, word }).fault)).toBe(fault);
});

test('with the sides swapped, the student splits', () => {
  const split = (lemma, cuts) => play('a^n b^n', { lemma, role: 'split', p: 2, cuts });
  const border = split('context-free').symbols.indexOf('b');
  expect(split('context-free', [border - 1, border, border, border + 1].join()).won).toBe(true);
  expect(split('context-free', '0,1,1,1')).toMatchObject({ won: false, wordWins: false });
  expect(split('regular', '0,1')).toMatchObject({ won: false, wordWins: true });
  expect(plain(split('regular', '1,1').fault)).toContain('y is empty');
  expect(plain(play('a^n b^n', { role: 'split', p: 3, cuts: '0,4' }).fault)).toContain(
    'at most p = 3',
  );
  expect(errorOf('pump', 'a^n', { role: 'split', p: 2, cuts: '2,1' }).code).toBe('request');
});

test('the opponent plays as the lessons say', () => {
  const games = [...lessons.matchAll(/pumping id=pump-(\S+) (lemma=context-free)?.*\n(.*)/g)];
  const pumpable = games.filter(
    ([, , lemma, language]) =>
      play(language, { lemma: lemma ? 'context-free' : 'regular' }).pumpable,
  );
  expect(pumpable.map(([, id]) => id)).toEqual([
    'passes-yet-not-regular',
    'even-total',
    'same-ends',
    'two-blocks-survive',
    'nested-pairs',
    'mirrored-word',
  ]);
  expect(plain(play('a^n b^n', { role: 'split', p: 7 }).word)).toBe('a^7 b^7');
});

test('the pieces of a run and of a parse tree', () => {
  const pieces = (op, text, word) => checkWalkthrough(op, text, { word }).facts.pieces;
  const dfa = 'start p\naccept r\np, a -> q\nq, b -> r\nr, a -> q';
  expect(pieces('pump-run', dfa, 'abab')).toEqual(['a', 'ba', 'b']);
  expect(pieces('pump-run', dfa, 'ab')).toEqual([]);
  const grammar = 'S -> c A f\nA -> a B d | e | A\nB -> A b';
  expect(pieces('pump-tree', grammar, 'caebdf')).toEqual(['c', 'a', 'e', 'bd', 'f']);
  expect(pieces('pump-tree', grammar, 'cef')).toEqual([]);
  expect(pieces('pump-tree', 'S -> a S b | ε', 'aabb')).toEqual(['a', 'a', '', 'b', 'b']);
});

test('a PDA runs an automaton alongside', () => {
  fc.assert(
    fc.property(pdas(), automata({ mostStates: 3 }), fc.boolean(), (pda, fa, keep) => {
      const op = keep ? 'intersection' : 'difference';
      const { text } = checkWalkthrough(op, [pdaText(pda), faText(fa)]);
      expect(pdaLanguage(parse(text), 3, ['a', 'b'])).toEqual(
        pdaLanguage(pda, 3, ['a', 'b']).filter((word) => accepts(fa, word) === keep),
      );
    }),
    { numRuns: 30 },
  );
  const { text } = checkWalkthrough('intersection', ['(aa)*b*', 'S -> a S b | ε']);
  expect(call('words', text, { maxLength: 8 }).facts.words).toEqual(['', 'aabb', 'aaaabbbb']);
});

test('a set whose pumping length may be past every game says so', () => {
  for (const language of ['a^n b^n : n <= 100', 'a^n b^m : n mod 70 = m mod 70', 'a^(100n)']) {
    expect(play(language, { p: 1 }).largeNumbers).toBe(true);
  }
  expect(play('(1011)^n 0^(2n) : n >= 1', { p: 1 }).largeNumbers).toBeUndefined();
});

test('a description in words is not played as an expression for one word', () => {
  for (const text of ['equal numbers of a and b', 'palindromes']) {
    expect(errorOf('pump', text).message).toMatch(/description in words/);
  }
  expect(play('a+b+c+d+x+y').exact).toBe(true);
});
