import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readBlock } from '../../site/blocks.ts';
import { accepts } from '../engine/support/automata.js';
import { count, isPrime } from '../engine/support/counting.js';
import { call, cases, engine, errorOf, parse } from '../engine/support/engine.js';
import { asRegExp } from '../engine/support/expressions.js';
import { countTrees } from '../engine/support/parse-trees.js';
import { pdaAccepts } from '../engine/support/pushdown.js';
import { plain } from '../engine/support/traces.js';
import { simulate } from '../engine/support/turing.js';

const blockOf = (info, content) => readBlock(engine, { file: 'lesson.md', line: 1, info, content });

const slips = readdirSync('lessons', { recursive: true })
  .filter((file) => file.endsWith('.md'))
  .flatMap((file) => [
    ...readFileSync(`lessons/${file}`, 'utf8').matchAll(/^```(slip .*)\n([\s\S]*?)^```/gm),
  ])
  .map(([, info, content]) => blockOf(info, content).example);

const matching = (text) => (word) => asRegExp(text.replaceAll(' ', '')).test(word);

function languageOf(text) {
  const model = parse(text);
  return {
    regex: (word) => matching(text)(word),
    fa: (word) => accepts(model, word),
    grammar: (word) => countTrees(model, [...word]) > 0,
    pda: (word) => pdaAccepts(model, word),
    tm: (word) => simulate(model, word, 100).verdict === 'accept',
  }[model.kind];
}

/** What a solution ends with: each variable's latest rules, a whole machine, or its last lines. */
function answerOf(shown, method = '') {
  const all = shown.filter(Boolean).join('\n');
  if (method === 'design' || method.startsWith('pda')) return all;
  if (!/^[A-Z]'? ->/m.test(all)) return shown.findLast(Boolean).replace(/^.*= /, '');
  const rules = new Map([['S', '']]);
  for (const [rule, head] of all.matchAll(/^(\S+) ->.*(?:\n +\|.*)*/gm)) rules.set(head, rule);
  return [...rules.values()].join('\n');
}

/** Where the problem and the last line are not simply two languages: what is true, and what is said. */
const ORACLES = {
  'regex-exactly-three-ones': { right: (word) => count(word, '1') === 3 },
  'compose-a-to-the-fifth': {
    right: matching('a^4'),
    wrong: (word, { shown }) => languageOf(shown[3])(word),
  },
  'language-defined-by-one-step': { wrong: (word) => ['aSb', ''].includes(word) },
  'equations-three-state-dfa': {
    right: (word, { problem }) => accepts({ ...parse(problem), start: 'B' }, word),
    wrong: (word, { problem }) =>
      word === 'b' ||
      [
        ['ba', 'B'],
        ['ba', 'A'],
        ['bb', 'A'],
      ].some(
        ([first, start]) =>
          word.startsWith(first) && accepts({ ...parse(problem), start }, word.slice(2)),
      ),
  },
  'subset-five-states-second': {
    wrong: (word, { shown }) => {
      const rows = shown.slice(1).map((row) => row.split(/ +/).slice(-4));
      const move = (state, symbol) => rows.find(([name]) => name === state)['.abc'.indexOf(symbol)];
      return [...word].reduce(move, '{1}') !== '{}';
    },
  },
  // Is every split of this word of the stated form?
  'pump-equal-a-then-b': { right: (word) => count(word, 'a') < 2, wrong: matching('a*b*') },
  // Is it long enough for p = 7?
  'pump-twice-as-many-b': { right: (word) => word.length >= 7, wrong: matching('aabbbb') },
  'pump-square-lengths': {
    right: (word) => Number.isInteger(Math.sqrt(word.length)),
    wrong: (word) => [1, 2, 3].some((p) => word.length === p * p + p + 1),
  },
  'pump-zeros-before-differ-ones-after': {
    right: (word) => count(word.split('2')[0], '0') !== count(word.split('2')[1], '1'),
    wrong: (word) => word !== '0211', // p = k = i = 1
  },
  'pump-three-equal-blocks-abc': { right: matching('(ab)^2'), wrong: matching('aabb') },
  'pump-square-then-root': { right: matching('(01)^2'), wrong: matching('0011') },
  'tm-three-track-primality': {
    right: (word) => isPrime(word.length),
    wrong: ({ length }) => length > 1 && length % 2 > 0 && isPrime(length),
  },
};

test('there is a block for every case, and no other', () => {
  const wanted = cases('slips').map(({ id }) => `slip-${id}`);
  expect(slips.map(({ id }) => id).sort()).toEqual(wanted.sort());
});

test.each(cases('slips'))('$id goes wrong at step $step, as its word shows', ({ id, step }) => {
  const { op, inputs, options } = slips.find((slip) => slip.id === `slip-${id}`);
  const { facts, working } = call(op, inputs, options);
  expect(facts.step).toBe(step);
  expect(plain(working.why)).not.toMatch(/\byour/i);
  expect(plain(working.moral)).not.toBe('');
  const given = { problem: inputs[0], shown: working.steps.map(({ shown }) => shown) };
  if (id === 'units-two-variable-cycle') {
    // The language is right, and a unit rule is left.
    expect(facts.witness).toBeUndefined();
    expect(parse(answerOf(given.shown)).rules).toContainEqual({ head: 'S', body: ['A'] });
    return;
  }
  const right = ORACLES[id]?.right ?? languageOf(given.problem);
  const wrong = ORACLES[id]?.wrong ?? languageOf(answerOf(given.shown, options.method));
  expect(wrong(facts.witness, given)).toBe(!right(facts.witness, given));
});

const EQUAL_BLOCKS = 'a^n b^n : n >= 0';

test.each([
  ['equal (ab)*a :: a(ba)*', 'equal (a+b)* :: a*+b*', 'ab'],
  ['within L :: a*b*', 'within a*b* :: L', 'a'],
  ['equal S -> aSb | ε :: L', 'equal S -> aSb | ab :: L', ''],
  ['equal (a+b)* :: (a*b*)*', 'equal (a+b)* :: (ε+a+b)^11', 'a'.repeat(12)],
  ['within (ε+a+b)^11 :: (a+b)*', 'within (a+b)* :: (ε+a+b)^11', 'a'.repeat(12)],
  ['within a^40 :: (aa)*', 'within a^41 :: (aa)*', 'a'.repeat(41)],
  ['equal S -> aS | ε :: a*', 'equal S -> aS | ε :: (ε+a)^30', 'a'.repeat(31)],
  [
    'equal S -> aSb | ε :: S -> aSb | ab | ε',
    'equal S -> aSb | ε :: S -> aSb | aaaaaaaaaaaa | ε',
    'a'.repeat(12),
  ],
  [
    'within S -> aSb | ε :: a*b*',
    'within S -> aSb | ε :: (ε+a)^6 b*',
    `${'a'.repeat(7)}${'b'.repeat(7)}`,
  ],
  ['in a^p b^p', 'in a^p b^(p*p)', 'aabbbb'],
  ['out a^(p+k) b^p :: k >= 1', 'out a^(p+k) b^p :: p >= 1', 'ab'],
  ['long a^p', 'long a^(p/2)', ''],
  ['same (ab)^n a :: a (ba)^n', 'same (ab)^n :: a^n b^n', 'abab'],
  ['splits a^p b^p :: a^j :: a^k', 'splits (ab)^p :: a^j :: a^k', 'abab'],
  ['holds p^2 >= p', 'holds p^2 > p', undefined],
])('“%s” holds and “%s” does not, in either order', (sound, wrong, witness) => {
  const facts = (...claims) =>
    call('find-slip', [EQUAL_BLOCKS, claims.map((claim) => `- So.\n? ${claim}`).join('\n')]).facts;
  expect(facts(sound, wrong)).toEqual({ step: 2, witness });
  expect(facts(wrong, sound)).toEqual({ step: 1, witness });
});

test.each([
  ['- One.\n? in ab', 1, 'no slip'],
  ['- One.\n? in a\n- Two.\n? in b', 3, 'so is step 1'],
  ['- One.\n? in a\n- Two.', 3, 'Give it a claim'],
  ['- One.\n? maybe ab', 2, 'Write a claim'],
  ['- One.\n? same ab', 2, 'Write a claim'],
  ['- One.\n? in a^k :: k > 99', 2, 'No small values'],
  ['- One.\n? in a^(', 2, ''],
])('%j is refused at line %i', (solution, line, message) => {
  const error = errorOf('find-slip', [EQUAL_BLOCKS, solution]);
  expect(error).toMatchObject({ code: 'syntax', input: 1, line });
  expect(error.message).toContain(message);
});

test('working with no mistake fails the build', () => {
  const read = (last) =>
    blockOf('slip id=x title=X method=simplify', `a+a\n---\n- So.\n  ${last}\n`);
  expect(() => read('a')).toThrow('no slip');
  expect(read('aa').kind).toBe('slip');
  expect(errorOf('find-slip', ['a', '-\n  a'], { method: 'guess' }).code).toBe('request');
});
