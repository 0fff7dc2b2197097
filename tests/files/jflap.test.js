import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { call, errorOf, parse } from '../engine/support/engine.js';
import { fa, grammar, jff, open, pda, regex, tm, wordsOf } from './support.js';

fc.configureGlobal({ ...fc.readConfigureGlobal(), numRuns: 70 });

const arrow = (label) => open(fa(['>p', 'q*'], [[0, 1, label]]));

describe('a finite automaton', () => {
  test('keeps its names, places and notes', () => {
    const opened = open(
      jff(
        'fa',
        `<state id="7"><x>300</x><y>90.5</y><final/><initial/><label>odd</label><colour>red</colour></state>
        <state id="2" name="p"><x>60</x><y>80</y><initial/></state>
        <transition><from>7</from><to>2</to><read>a</read><controlx>1</controlx></transition>
        <transition><from>7</from><to>2</to><read>a</read></transition>
        <transition><from>2</from><to>7</to></transition>
        <note><text>One&#13;\nTwo</text><x>0</x><y>0</y></note>`,
      ),
    );
    expect(opened).toEqual({
      ok: true,
      text: 'fa\n// One\n// Two\n// q7: odd\nstates p q7\nstart q7\naccept q7\nq7, a -> p\np, ε -> q7\n',
      positions: { p: [60, 80], q7: [300, 91] },
      warnings: [],
    });
  });

  test.each([
    ['abc', ['abc']],
    ['[0-2]', ['0', '1', '2']],
    [',', [',']],
    ['[.]', ['.']],
    ['[', ['[']],
    ['x[a-b]y', ['a', 'b']],
  ])('the label %s has one reading', (label, words) => {
    expect(wordsOf(arrow(label))).toEqual(words);
    expect(arrow(label).alternatives).toBeUndefined();
  });

  test.each([
    ['0,1', ['0,1'], ['0', '1']],
    ['a, λ', ['a, λ'], ['', 'a']],
    ['a|b', ['a|b'], ['a', 'b']],
    ['λ', ['λ'], ['']],
    [' ', [' '], ['']],
    ['a ', ['a '], ['a']],
    ['[a-bA-B]', ['a', 'b'], ['A', 'B', 'a', 'b']],
    ['[0...2]', [], ['0', '1', '2']],
    ['0-2', ['0-2'], ['0', '1', '2']],
  ])('the label “%s” is read as JFLAP does, and as it was meant', (label, words, meant) => {
    const opened = arrow(label);
    expect(wordsOf(opened)).toEqual(words);
    expect(opened.warnings[0]).toContain('JFLAP');
    expect(wordsOf(opened.alternatives[0])).toEqual(meant);
  });

  test('strings that begin alike stay deterministic', () => {
    const { text } = open(
      fa(
        ['>p', 'q*'],
        [
          [0, 1, 'ab'],
          [0, 0, 'ac'],
        ],
      ),
    );
    expect(call('parse', text).facts.deterministic).toBe(true);
  });

  test('an ε-move after a range is taken, with a warning', () => {
    const opened = open(
      fa(
        ['>p', 'q', 'r*'],
        [
          [0, 1, '[a-b]'],
          [1, 2, ''],
        ],
      ),
    );
    expect([wordsOf(opened), opened.warnings]).toEqual([
      ['a', 'b'],
      [expect.stringContaining('Step by State')],
    ]);
  });

  test('states that overlap are parted', () => {
    const state = (id, x) => `<state id="${id}"><x>${x}</x><y>50</y></state>`;
    const points = Object.values(
      open(jff('fa', [50, 50, 90, 400].map((x, id) => state(id, x)).join(''))).positions,
    );
    for (const [at, [x, y]] of points.entries()) {
      for (const [u, v] of points.slice(at + 1))
        expect(Math.hypot(x - u, y - v)).toBeGreaterThan(54);
    }
    expect(points[3][0]).toBeGreaterThan(points[2][0]);
  });
});

test.each([
  ['fa', fa(['p', 'q*'], [[0, 1, 'a']])],
  ['fa without moves', fa(['p', 'q*'], [])],
  ['pda', pda(['p', 'q*'], [[0, 1, 'a', '', '']])],
  ['tm', tm(['p', 'q*'], [[0, 1, 'a', 'a', 'R']])],
])('a %s with no start state opens, and a start line mends it', (_, file) => {
  const { text, warnings } = open(file);
  expect(warnings[0]).toContain('no start state');
  expect(errorOf('parse', text).message).toContain('no start state');
  expect(parse(`${text}start p`)).toMatchObject({ states: ['p', 'q'], accept: ['q'] });
});

describe('odd names and symbols survive', () => {
  const names = fc.constantFrom(
    ...[
      '<b>',
      'a"b',
      '&',
      '%',
      '\\',
      "q'",
      'start',
      'accept',
      'ε',
      '∅',
      'q_0',
      'q0',
      'a b',
      '{p,q}',
      '{q,p}',
    ],
    ...[
      '[p,1]',
      '//',
      '->',
      '?x',
      '!',
      'end',
      'calls',
      'return',
      'by',
      'L',
      'F',
      'δ',
      '__proto__',
      '1.',
      '😀',
      'stack',
    ],
  );
  const signs = fc.constantFrom(...' "\\<&%*-|;:=(){},/\'_?∅Bε→`$.^');
  const cases = fc.tuple(fc.uniqueArray(names, { minLength: 3, maxLength: 3 }), signs, signs);

  test.each([
    ['fa', fa, (symbol) => [symbol]],
    ['pda', pda, (symbol) => [symbol, '', symbol]],
    ['tm', tm, (symbol) => [symbol, symbol, 'R']],
  ])('in a %s', (_, file, label) => {
    fc.assert(
      fc.property(cases, ([[p, q, r], x, y]) => {
        const opened = open(
          file(
            [`>${p}`, q, `${r}*`],
            [
              [0, 1, ...label(x)],
              [1, 2, ...label(y)],
            ],
          ),
        );
        const model = parse(opened.text);
        expect(model).toMatchObject({ start: p, accept: [r] });
        expect(model.transitions.map(({ from, read, to }) => [from, `${read}`, to]).sort()).toEqual(
          [
            [p, x, q],
            [q, y, r],
          ].sort(),
        );
        expect(Object.keys(opened.positions)).toEqual([p, q, r]);
      }),
    );
  });

  test('in a grammar and an expression', () => {
    const literal = signs.filter((sign) => !'*()B'.includes(sign));
    fc.assert(
      fc.property(fc.string({ unit: literal, minLength: 1, maxLength: 4 }), (word) => {
        expect(wordsOf(open(grammar(['S', word])))).toEqual([word]);
        expect(wordsOf(open(regex(word)))).toEqual([word]);
      }),
    );
    expect(wordsOf(open(regex('eps')))).toEqual(['eps']);
  });

  test('a repeated name is told apart', () => {
    const opened = open(fa(['>p', 'p*', "p'", 'a–b', 'a-b', '“x”\t'], [[0, 1, 'a']]));
    expect(parse(opened.text).states).toEqual(['p', "p'2", "p'", 'a-b', "a-b'", '"x" ']);
    expect([wordsOf(opened), opened.warnings.length]).toEqual([['a'], 1]);
  });
});

describe('a PDA', () => {
  const anbn = (bottom, states = ['>p', 'q', 'f*']) =>
    pda(states, [
      [0, 0, 'a', bottom, `A${bottom}`],
      [0, 0, 'a', 'A', 'AA'],
      [0, 1, 'b', 'A', ''],
      [1, 1, 'b', 'A', ''],
      [1, 2, '', bottom, ''],
    ]);

  test('accepts by final state if it has one, else by empty stack, and offers the other', () => {
    const byState = open(anbn('Z', ['>p*', 'q', 'f']));
    expect(wordsOf(byState, 2)).toEqual(['', 'a', 'aa']);
    expect(byState.alternatives.map((other) => [other.label, wordsOf(other)])).toEqual([
      ['Accept by empty stack', ['ab', 'aabb']],
    ]);
    expect(wordsOf(open(anbn('Z', ['>p', 'q', 'f'])))).toEqual(['ab', 'aabb']);
  });

  test.each(['Z0', 'z0', 'z', '$'])('%s is not the bottom, though it was meant to be', (bottom) => {
    const opened = open(anbn(bottom));
    expect([wordsOf(opened), wordsOf(opened.alternatives[0])]).toEqual([[], ['ab', 'aabb']]);
  });

  test('reads a string whole, even on an empty stack', () => {
    const opened = open(
      pda(
        ['>p', 'q'],
        [
          [0, 1, 'c', 'Z', ''],
          [1, 1, 'ab', '', ''],
        ],
      ),
    );
    expect(wordsOf(opened, 5)).toEqual(['c', 'cab', 'cabab']);
  });

  test('pops a string with its top on the left', () => {
    const moves = [
      [0, 1, '', 'Z', 'xyZ'],
      [1, 2, 'a', 'xy', ''],
      [1, 2, 'b', 'yx', ''],
    ];
    expect(wordsOf(open(pda(['>p', 'q', 'f*'], moves)))).toEqual(['a']);
  });
});

describe('a grammar or an expression', () => {
  test.each([
    [grammar(['', 'x'], ['A', 'aA1'], ['A', ''], ['A', 'B']), ['', 'a1', 'aa11']],
    [grammar(['S', 'Жc'], ['Ж', 'a']), ['ac']],
    [grammar(['S ', "aS'"], ["S'", 'b']), ['ab']],
    [regex('(a+!)b*c+λ'), ['', 'c', 'ac', 'bc', 'abc', 'bbc', 'abbc', 'bbbc']],
  ])('has one reading (%#)', (file, words) => {
    expect([wordsOf(open(file)), open(file).alternatives]).toEqual([words, undefined]);
  });

  test.each([
    [grammar(['S', 'a|b']), ['a|b'], ['a', 'b']],
    [grammar(['S', 'a b']), ['a b'], ['ab']],
    [grammar(['S', 'λ']), ['λ'], ['']],
    [grammar(['A', 'a'], ['S', 'AA']), ['a'], ['aa']],
    [regex('a|b'), ['a|b'], ['a', 'b']],
    [regex('a + ε'), [' ε', 'a '], ['', 'a']],
    [regex('a.b?'), ['a.b?'], ['a', 'ab']],
    [regex('[ab]'), ['[ab]'], ['a', 'b']],
  ])('is read as JFLAP does, and as it was meant (%#)', (file, words, meant) => {
    const opened = open(file);
    expect([wordsOf(opened), wordsOf(opened.alternatives[0])]).toEqual([words, meant]);
  });

  test.each(['(a+b', 'a)(', 'a+', 'a!', '*a'])('%s opens, with a warning', (expression) => {
    expect(open(regex(expression)).warnings).toEqual([expect.stringContaining('cannot convert')]);
  });
});
