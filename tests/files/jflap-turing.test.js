import fc from 'fast-check';
import { expect, test } from 'vitest';
import { call } from '../engine/support/engine.js';
import { jff, open, run, tag, tm, tmDrawing, verdicts } from './support.js';

/** JFLAP's deterministic run, straight from its description: the first move that fits is made. */
function jflapRun(machines, word) {
  const tape = new Map([...word].entries());
  const variables = new Map();
  const stack = [];
  let head = 0;
  const enter = (machine, state) => {
    stack.push({ machine, state });
    const inner = machines[machine].blocks[state];
    if (inner && !(machine === 0 && state === 2)) enter(inner, 0);
  };
  const fits = (read, cell) =>
    read === '~' ||
    read.includes('}') ||
    (read[0] === '!' ? cell !== (read[1] ?? '') : read === cell);
  enter(0, 0);
  for (let moves = 0; moves < 60; ) {
    const verdict = !stack.length ? 'reject' : stack[0].state === 2 && 'accept';
    const cells = [...tape].sort(([a], [b]) => a - b).map(([, cell]) => cell || '□');
    if (verdict) return { verdict, tape: cells.join('').replace(/^□+|□+$/g, '') };
    const { machine, state } = stack.pop();
    const cell = tape.get(head) ?? '';
    const [, to, read, write, move] =
      machines[machine].moves.find((rule) => rule[0] === state && fits(rule[2], cell)) ?? [];
    if (!move) continue;
    if (read.includes('}')) variables.set(read.at(-1), cell);
    tape.set(head, write === '~' ? cell : (variables.get(write) ?? write));
    head += { L: -1, S: 0, R: 1 }[move];
    enter(machine, to);
    moves++;
  }
}

test.each([
  ['wildcards and blocks', []],
  ['variables too', ['~}w', '~}v']],
])('random machines with %s run as in JFLAP 7.0', (_, storing) => {
  const move = fc.tuple(
    fc.nat(2),
    fc.nat(2),
    fc.constantFrom('a', 'b', '', 'a', 'b', '~', '!a', '!', '!b,a', ...storing),
    fc.constantFrom('a', 'b', '', '~', 'w', 'v'),
    fc.constantFrom('R', 'R', 'L', 'S'),
  );
  const machine = (...inner) =>
    fc.record({
      blocks: fc.array(fc.constantFrom(0, 0, ...inner), { minLength: 3, maxLength: 3 }),
      moves: fc.array(move, { minLength: 2, maxLength: 6 }),
    });
  const drawn = ({ blocks, moves }) =>
    tmDrawing(
      blocks.map(
        (inner, id) =>
          `${id ? '' : '>'}${['p', 'accept', 'return'][id]}=${inner ? `Sub${inner}.jff` : 'Machine0'}${id === 2 ? '*' : ''}`,
      ),
      moves,
    );
  let compared = 0;
  fc.assert(
    fc.property(fc.tuple(machine(1, 2), machine(2), machine()), (machines) => {
      const [main, first, second] = machines.map(drawn);
      const inner = `<Machine0/><Sub1.jff>${first}<Sub2.jff>${second}</Sub2.jff></Sub1.jff>`;
      const opened = open(jff('turing', `<automaton>${main}${inner}</automaton>`, '6.4'));
      if (opened.warnings.some((warning) => warning.includes('Every choice'))) return;
      for (const other of opened.alternatives ?? []) call('parse', other.text, {}, 'facts');
      for (const word of ['', 'ab', 'bca', 'aab']) {
        const expected = jflapRun(machines, word);
        if (!expected) continue;
        const { verdict, tape } = run(opened, word);
        expect({ verdict, tape }, opened.text).toEqual(expected);
        compared++;
      }
    }),
    { numRuns: 60 },
  );
  expect(compared).toBeGreaterThan(100);
});

test('a block becomes a subroutine, and a block transition only reads', () => {
  const toEnd = `<ToEnd.jff>${tmDrawing(['>scan'], [[0, 0, '!', '~', 'R']])}</ToEnd.jff>`;
  const leave = '<transition block="true"><from>0</from><to>1</to><read/></transition>';
  const opened = open(
    tm(['>go=ToEnd.jff', 'put', 'f*'], [[1, 2, '', 'x']], leave + toEnd).replace(
      'turing',
      'turingbb',
    ),
  );
  expect(opened.text).toContain('go calls ToEnd then go.done');
  expect(run(opened, 'ab')).toMatchObject({ verdict: 'accept', tape: 'abx' });
  expect(opened.warnings).toEqual([]);
});

test('several tapes, with ~ on each', () => {
  const moves = [
    [0, 0, ['a', '~'], ['~', 'x'], ['R', 'R']],
    [0, 1, ['b', ''], ['b', ''], ['S', 'L']],
    [1, 1, ['b', 'x'], ['~', '~'], ['R', 'L']],
    [1, 2, ['', ''], ['', ''], ['S', 'S']],
  ];
  const opened = open(jff('turing', tag('tapes', 2) + tmDrawing(['>p', 'q', 'f*'], moves)));
  expect(verdicts(opened, ['aabb', 'aab', 'abb'])).toEqual(['accept', 'reject', 'reject']);
});

test('on several tapes, the first move that fits wins in 7.0', () => {
  const moves = [
    [0, 1, ['a', '~'], ['~', '~'], ['S', 'S']],
    [0, 2, ['~', ''], ['~', '~'], ['S', 'S']],
  ];
  const opened = open(jff('turing', tag('tapes', 2) + tmDrawing(['>p', 'q', 'f*'], moves), '6.4'));
  expect(verdicts(opened, ['a', 'b'])).toEqual(['reject', 'accept']);
});

const overlapping = [
  [0, 1, '~', '~', 'R'],
  [0, 0, 'a', 'a', 'R'],
];

test.each([
  [
    'overlapping moves in 7.1',
    tm(['>p', 'f*'], overlapping),
    ['b', 'a~'],
    'reject accept',
    'accept accept',
  ],
  [
    'overlapping moves in 7.0',
    tm(['>p', 'f*', 'dead'], [overlapping[0], [0, 2, 'a', 'a', 'R']], '', '6.4'),
    ['a', 'b'],
    'accept accept',
    'reject accept',
  ],
  [
    '!a,b',
    tm(['>p', 'f*'], [[0, 1, '!a,b', '~', 'R']]),
    ['a', 'b', 'c'],
    'reject accept accept',
    'reject reject accept',
  ],
  [
    'a,b}w',
    tm(['>p', 'f*'], [[0, 1, 'a,b}w', 'w', 'R']]),
    ['a', 'c'],
    'accept accept',
    'accept reject',
  ],
  [
    'a typed blank',
    tm(
      ['>p', 'f*'],
      [
        [0, 0, 'a', 'a', 'R'],
        [0, 1, 'B', 'B', 'R'],
      ],
    ),
    ['a'],
    'reject',
    'accept',
  ],
  [
    'no final state',
    tm(
      ['>p'],
      [
        [0, 0, 'a', 'a', 'R'],
        [0, 0, 'b', 'b', 'S'],
      ],
    ),
    ['a', 'b'],
    'reject loops',
    'accept loops',
  ],
])('%s: JFLAP’s reading, and the other', (_, file, words, asJflap, asMeant) => {
  const opened = open(file);
  expect(opened.warnings).toHaveLength(1);
  expect([opened, ...opened.alternatives].map((each) => verdicts(each, words).join(' '))).toEqual([
    asJflap,
    asMeant,
  ]);
});

test('a choice of plain moves is explored', () => {
  const opened = open(
    tm(
      ['>p', 'q', 'f*'],
      [
        [0, 0, 'a', 'a', 'R'],
        [0, 1, 'a', 'a', 'R'],
        [1, 2, '', '', 'S'],
      ],
    ),
  );
  expect([verdicts(opened, ['aa', '']), opened.warnings]).toEqual([['accept', 'reject'], []]);
});

test('a state called accept does not accept', () => {
  expect(verdicts(open(tm(['>p', 'accept'], [[0, 1, 'a', 'a', 'R']])), ['a'])).toEqual(['reject']);
});

test('blocks that multiply when written out reach a limit', () => {
  const level = (at) =>
    `<B${at}>${tmDrawing([`>p=B${at + 1}`, `q=B${at + 1}`], [[0, 1, '~}w', 'w', 'R']])}</B${at}>`;
  const levels = Array.from({ length: 30 }, (_, at) => level(at)).join('');
  expect(() => open(tm(['>p=B0'], [], `${levels}<B30/>`))).toThrow('limit');
});
