// The machines of the lessons, against plain JavaScript and against the cases that they rename.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readBlock } from '../../site/blocks.ts';
import { markdown } from '../../site/markdown.ts';
import { wordsUpTo } from './support/automata.js';
import { isPrime } from './support/counting.js';
import { call, cases, engine } from './support/engine.js';

const FOLDER = new URL('../../lessons/6-turing-machines/', import.meta.url);

const blocks = readdirSync(FOLDER)
  .flatMap((file) =>
    markdown
      .parse(readFileSync(new URL(file, FOLDER), 'utf8'), {})
      .filter(({ type }) => type === 'fence')
      .map(({ info, content, map }) => readBlock(engine, { file, line: map[0], info, content })),
  )
  .filter((found) => found && found.type !== 'practice') // slips.test.js has the faulty machines
  .map(({ example, exercise, reply }) => ({
    ...(example ?? exercise),
    machine: exercise?.reference ?? example.inputs[0],
    facts: reply?.facts,
  }));

const block = (id) => blocks.find((it) => it.id === id);
const runText = (text, word, options) => call('run', text, { word, ...options }, 'facts').facts;
const run = (id, word, options) => runText(block(id).machine, word, options);

const upTo = (last) => Array.from({ length: last + 1 }, (_, i) => i);
const shortWords = (alphabet) => wordsUpTo([...alphabet], [12, 6, 4][alphabet.length - 1]);
const zeros = (count) => '0'.repeat(count);
const ones = (word) => word.replaceAll('0', '').length;
const reversed = (word) => [...word].reverse().join('');

/** A block of each letter in turn, with the given lengths. */
const inBlocks = (letters, lengths) => lengths.map((n, i) => letters[i].repeat(n)).join('');

/** Those words, and all that have one or more blocks a symbol longer or shorter. */
const around = (letters, ...samples) =>
  samples
    .flatMap((lengths) =>
      lengths.reduce(
        (all, n) => all.flatMap((it) => [n - 1, n, n + 1].map((m) => [...it, m])),
        [[]],
      ),
    )
    .map((lengths) => inBlocks(letters, lengths));

function blockLanguage(letters, holds, ...samples) {
  const shape = new RegExp(`^${[...letters].map((letter) => `(${letter}*)`).join('')}$`);
  const has = (word) => {
    const lengths = shape
      .exec(word)
      ?.slice(1)
      .map(({ length }) => length);
    return !!lengths && holds(...lengths);
  };
  const members = around(letters, ...samples).filter(has);
  const swapped = [...members[0]].map((_, i, w) => w.toSpliced(i, 2, w[i + 1], w[i]).join(''));
  return [letters, has, [...around(letters, ...samples), ...swapped, members[0].repeat(2)]];
}

const LONG = 'abbabaaabbab';
const MIRRORED = [LONG + reversed(LONG), `${LONG}a${reversed(LONG)}`, `${LONG}ab${reversed(LONG)}`];
const BINARY = [zeros(30), `${zeros(30)}1`, '10'.repeat(15), `${'10'.repeat(15)}110`];
const matched = blockLanguage('ab', (a, b) => a === b, [12, 12]);
const firstNeverAgain = (word) => !!word && !word.includes(word[0], 1);

/** For each decider: its alphabet, its language, and some long words. */
const LANGUAGES = {
  'tm-matched-a-b': matched,
  'tm-run-both-sides': blockLanguage('aba', (i, j, k) => j === 1 && i === k, [9, 1, 9]),
  'tm-run-equal-counts': [
    'ab',
    (word) => word.replaceAll('b', '').length * 2 === word.length,
    [LONG, `${LONG}a`, `b${LONG}`],
  ],
  'tm-run-middle-symbol': ['ab', (word) => word[(word.length - 1) / 2] === 'a', MIRRORED],
  'tm-complement-of-matched': matched.with(1, (word) => !matched[1](word)),
  'tm-matched-a-b-nonempty': blockLanguage('ab', (a, b) => a && a === b, [12, 12]),
  'tm-twice-as-many-b': blockLanguage('ab', (a, b) => a && b === 2 * a, [9, 18]),
  'tm-twice-as-many-a': blockLanguage('ab', (a, b) => a && a === 2 * b, [18, 9]),
  'tm-three-equal-blocks': blockLanguage('012', (i, j, k) => i === j && j === k, [8, 8, 8]),
  'tm-increasing-blocks': blockLanguage(
    '012',
    (i, j, k) => i < j && j < k,
    [1, 2, 3],
    [7, 8, 9],
    [2, 9, 20],
  ),
  'tm-square-then-root': blockLanguage('01', (i, j) => i === j * j, [9, 3], [16, 4], [144, 12]),
  'tm-weighted-blocks': blockLanguage(
    '012',
    (i, j, k) => i > 2 * j && 2 * j > 3 * k && k > 0,
    [5, 2, 1],
    [7, 3, 2],
    [21, 10, 6],
  ),
  'tm-even-ones': ['01', (word) => ones(word) % 2 === 0, BINARY],
  'tm-at-least-one-one': ['01', (word) => ones(word) > 0, BINARY],
  'tm-exactly-one-one': ['01', (word) => ones(word) === 1, BINARY],
  'tm-contains-110': ['01', (word) => word.includes('110'), BINARY],
  'tm-even-palindromes': [
    'ab',
    (word) => word === reversed(word) && word.length % 2 === 0,
    MIRRORED,
  ],
  'tm-two-tapes': ['ab', (word) => word === reversed(word), MIRRORED],
  'tm-first-symbol-never-again': ['01', firstNeverAgain, [`1${zeros(30)}`, `1${zeros(30)}1`]],
  'tm-wildcards': ['xyz', firstNeverAgain, ['turing', 'automata']],
  'tm-checking-off': [
    'abc',
    (word) => /^([ab]*)c\1$/.test(word),
    ['', 'a'].flatMap((extra) => [
      `${LONG}c${LONG}${extra}`,
      `${LONG}${extra}c${LONG}`,
      `${LONG}${extra}c${LONG}b`,
    ]),
  ],
  'tm-guess-the-middle': ['ab', (word) => /^(.*)\1$/.test(word), [LONG + LONG, ...MIRRORED]],
  'tm-three-track-primality': [
    '01',
    (word) => isPrime(Number(`0b0${word}`)),
    [...upTo(100), 251, 289].map((n) => n.toString(2)),
  ],
};

const unary = (f) => upTo(20).map((n) => [zeros(n), f(n)]);
const ofTwo = (f) =>
  [0, 1, 2, 3, 4, 11].flatMap((m, _, all) => all.map((n) => [`${zeros(m)}1${zeros(n)}`, f(m, n)]));
const ofWords = (f) => [...shortWords('ab'), LONG].map((word) => [word, f(word)]);
const natural = (n) => (n < 0 ? undefined : zeros(n));

/** For each function: inputs, and the tapes to be left; undefined where it has no value. */
const FUNCTIONS = {
  'tm-add-one': unary((n) => zeros(n + 1)),
  'tm-add-two': unary((n) => zeros(n + 2)),
  'tm-subtract-one': unary((n) => natural(n - 1)),
  'tm-remainder-by-two': unary((n) => zeros(n % 2)),
  'tm-copy-number': unary((n) => `${zeros(n)}1${zeros(n)}`),
  'tm-second-argument': ofTwo((_, n) => zeros(n)),
  'tm-second-argument-stored': ofTwo((_, n) => zeros(n)),
  'tm-add': ofTwo((m, n) => zeros(m + n)),
  'tm-run-sum-plus-two': ofTwo((m, n) => zeros(m + n + 2)),
  'tm-run-double': unary((n) => zeros(2 * n)),
  'tm-multiply': ofTwo((m, n) => zeros(m * n)),
  'tm-subtract': ofTwo((m, n) => natural(m - n)),
  'tm-multiply-by-subroutine': ofTwo((m, n) => zeros(m * n)),
  'tm-run-multiply-two-by-three': ofTwo((m, n) => zeros(m * n)),
  'tm-binary-successor': upTo(64).map((n) => [n.toString(2), (n + 1).toString(2)]),
  'tm-copy-word': ofWords((word) => `${word}c${word}`),
  'tm-reverse-word': ofWords(reversed),
  'tm-shifting-over': ofWords((word) => word.replace(/^a*/, '$&c')),
  'tm-one-way-marked': ofWords((word) => word),
  'tm-one-way-falls-off': ofWords(() => undefined),
};

/** What the lessons say of a run as it stands. */
const RUNS = {
  'tm-rejects-spare-a': { verdict: 'reject' },
  'tm-rejects-one-side-short': { verdict: 'reject' },
  'tm-loops-in-place': { verdict: 'loops', loop: { kind: 'repeat' } },
  'tm-drifts-away': { verdict: 'loops', loop: { kind: 'drift' } },
  'tm-counts-for-ever': { verdict: 'undecided' },
  'tm-guess-the-middle': { verdict: 'accept', configurations: expect.any(Number) },
  'tm-multiply-by-subroutine': { number: 6, moves: 109 },
  'tm-busy-beaver-2': { verdict: 'accept', moves: 6, nonBlank: 4 },
  'tm-busy-beaver-3': { verdict: 'accept', moves: 21, nonBlank: 5 },
  'tm-busy-beaver-4': { verdict: 'accept', moves: 107, nonBlank: 13 },
  'tm-busy-beaver-5': { verdict: 'undecided', moves: 1000 },
};

describe('against plain JavaScript', () => {
  test.each(Object.entries(LANGUAGES))('%s decides its language', (id, [alphabet, has, long]) => {
    for (const word of [...shortWords(alphabet), ...long]) {
      expect(run(id, word).verdict, word).toBe(has(word) ? 'accept' : 'reject');
    }
  });

  test.each(Object.entries(FUNCTIONS))('%s computes its function', (id, pairs) => {
    for (const [word, tape] of pairs) {
      const wanted = tape === undefined ? { verdict: 'reject' } : { verdict: 'accept', tape };
      expect(run(id, word), word).toMatchObject(wanted);
    }
  });

  test.each(Object.entries(RUNS))('%s ends as its lesson says', (id, facts) => {
    expect(block(id).facts).toMatchObject(facts);
  });

  test('the five-state beaver halts, given time, and the counter does not', () => {
    const beaver = run('tm-busy-beaver-5', '', { maxMoves: 50_000_000 });
    expect(beaver).toMatchObject({ verdict: 'accept', moves: 47_176_870, nonBlank: 4098 });
    expect(run('tm-counts-for-ever', '0').verdict).toBe('undecided');
  });

  test('no machine goes unchecked, and no example opens with a long run', () => {
    const ids = [
      ...Object.keys({ ...LANGUAGES, ...FUNCTIONS, ...RUNS }),
      ...cases('turing', ({ op }) => op).map(({ id }) => id),
    ];
    const checked = ids.map((id) => block(id).machine);
    for (const { id, machine, facts } of blocks) {
      expect(checked, id).toContain(machine);
      expect(facts?.moves ?? 0, id).toBeLessThanOrEqual(1000);
    }
  });
});

describe('against the cases', () => {
  test.each(cases('turing', ({ build }) => build))('$id gives the expected results', (it) => {
    const { accepts = [], rejects = [], outputs = {} } = it.expect;
    for (const word of accepts) expect(run(it.id, word).verdict, word).toBe('accept');
    for (const word of rejects) expect(run(it.id, word).verdict, word).toBe('reject');
    for (const [word, tape] of Object.entries(outputs)) {
      expect(run(it.id, word), word).toMatchObject({ verdict: 'accept', tape });
    }
  });

  test.each(cases('turing', (it) => it.op || it.reference))('$id only renames states', (it) => {
    const { accepts = [], rejects = [], outputs = {} } = it.expect;
    const own = it.op ? [it.options.word] : [...accepts, ...rejects, ...Object.keys(outputs)];
    const alphabet = it.alphabet ?? [...new Set(it.options.word)].join('');
    for (const word of [...own, ...shortWords(alphabet)]) {
      const { verdict, moves, tape } = runText(it.reference ?? it.inputs[0], word);
      expect(run(it.id, word), word).toMatchObject({ verdict, moves, tape });
    }
    if (it.op) expect(block(it.id)).toMatchObject({ op: it.op, options: it.options });
  });
});

test.each(blocks.filter(({ reference }) => reference))(
  'the exercise $id is graded as what it is, and fails an answer that lacks its first rule',
  ({ id, reference, options }) => {
    expect(options.computes).toBe(id in FUNCTIONS ? 'function' : undefined);
    const spoilt = reference.replace(/^.* -> .*\n/m, '');
    const { facts } = call('grade', [spoilt, reference], options, 'facts');
    expect(facts).toMatchObject({ correct: false, witness: expect.any(String) });
  },
);
