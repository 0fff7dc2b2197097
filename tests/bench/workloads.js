// Machines for the benchmarks, as { states, accept, moves: [from, symbol, to][] }. State 0 starts.

const range = (count) => Array.from({ length: count }, (_, index) => index);

function seeded(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** Symbols are single letters, so that every tool can read them. */
const letters = (count) => range(count).map((index) => String.fromCodePoint(0x4e00 + index));

export function randomNfa(states, movesPerState, seed) {
  const below = seeded(seed);
  const moves = ['a', 'b'].flatMap((symbol) =>
    range(Math.round(states * movesPerState)).map(() => [below(states), symbol, below(states)]),
  );
  const accept = range(states).filter((state) => state % 100 === 99);
  return { states, accept, moves: [[0, 'a', 1], [0, 'b', 2], ...moves] };
}

/** The words whose nth symbol from the end is one of the first half of the alphabet. */
export function nthFromEnd(n, symbols) {
  const moves = letters(symbols).flatMap((symbol, index) => [
    [0, symbol, 0],
    ...range(n).flatMap((from) => (from || index < symbols / 2 ? [[from, symbol, from + 1]] : [])),
  ]);
  return { states: n + 1, accept: [n], moves };
}

export function chain(states) {
  const moves = range(states).map((from) => [from, 'a', Math.min(from + 1, states - 1)]);
  return { states, accept: [states - 1], moves };
}

export const asText = ({ accept, moves }) =>
  [
    'start q0',
    `accept ${accept.map((state) => `q${state}`).join(' ')}`,
    ...moves.map(([from, symbol, to]) => `q${from}, ${symbol} -> q${to}`),
  ].join('\n');

/** Each state's [write, shift, next] on 0 and on 1. State 5 halts. */
export const BUSY_BEAVER = [
  [1, 1, 1],
  [1, -1, 2],
  [1, 1, 2],
  [1, 1, 1],
  [1, 1, 3],
  [0, -1, 4],
  [1, -1, 0],
  [1, -1, 3],
  [1, 1, 5],
  [0, -1, 0],
];

export const BUSY_BEAVER_TEXT = [
  'tm\nstart q0\nblank 0\naccept q5',
  ...BUSY_BEAVER.map(
    ([write, shift, next], at) =>
      `q${at >> 1}, ${at & 1} -> q${next}, ${write}, ${shift > 0 ? 'R' : 'L'}`,
  ),
].join('\n');

/** A ring of states, which is a row each in a subset table. */
export const ring = (states) =>
  asText({
    accept: [0],
    moves: range(states).flatMap((from) => [
      [from, 'a', (from + 1) % states],
      [from, 'b', from - (from % 5)],
    ]),
  });

/** Four rules to a variable, one of them a unit rule. */
export const manyRules = (rules) =>
  range(rules / 4)
    .map((index, _, { length }) => {
      const next = `A${(index + 1) % length}`;
      return `A${index} -> a ${next} | b ${next} c | d | ${index % 2 ? 'e' : next}`;
    })
    .join('\n');
