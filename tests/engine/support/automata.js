// Random automata, and oracles that share nothing with the core.
import fc from 'fast-check';

/** Searches for an accepting path, one configuration at a time: no sets of states. */
export function accepts(fa, word) {
  const symbols = [...word];
  const seen = new Set();
  const search = (state, position) => {
    const key = `${position} ${state}`;
    if (seen.has(key)) return false;
    seen.add(key);
    if (position === symbols.length && fa.accept.includes(state)) return true;
    return fa.transitions.some(
      ({ from, read, to }) =>
        from === state &&
        (read === ''
          ? search(to, position)
          : read === symbols[position] && search(to, position + 1)),
    );
  };
  return search(fa.start, 0);
}

/** By length, then alphabetically. */
export function wordsUpTo(alphabet, length) {
  const words = [''];
  for (let i = 0; words[i] !== undefined && [...words[i]].length < length; i++) {
    for (const symbol of [...alphabet].sort()) words.push(words[i] + symbol);
  }
  return words;
}

export const language = (fa, length, alphabet = fa.alphabet) =>
  wordsUpTo(alphabet, length).filter((word) => accepts(fa, word));

export const isCompleteDfa = ({ states, alphabet, transitions }) =>
  transitions.length === states.length * alphabet.length &&
  transitions.every(({ read }) => read !== '') &&
  new Set(transitions.map(({ from, read }) => `${read} ${from}`)).size === transitions.length;

export function faText({ states, alphabet, start, accept, transitions }) {
  return [
    `states ${states.join(' ')}`,
    `alphabet ${alphabet.join(' ')}`,
    `start ${start}`,
    `accept ${accept.join(' ')}`,
    ...transitions.map(({ from, read, to }) => `${from}, ${read || 'ε'} -> ${to}`),
  ].join('\n');
}

/** Deterministic ones may lack moves, and any may have unreachable states. */
export function automata({ mostStates = 5, epsilon = true, deterministic = false } = {}) {
  const sizes = fc.tuple(fc.integer({ min: 1, max: mostStates }), fc.constantFrom(2, 1, 2, 3));
  return sizes.chain(([stateCount, symbolCount]) => {
    const states = Array.from({ length: stateCount }, (_, i) => `q${i}`);
    const alphabet = ['a', 'b', 'c'].slice(0, symbolCount);
    const reads = epsilon && !deterministic ? [...alphabet, ''] : alphabet;
    const cells = states.flatMap((from) =>
      reads.map((read) => {
        const counts = deterministic ? [1, 1, 1, 1, 1, 0] : read ? [1, 1, 0, 2] : [0, 0, 0, 1];
        return fc
          .constantFrom(...counts.map((count) => Math.min(count, stateCount)))
          .chain((count) => fc.subarray(states, { minLength: count, maxLength: count }))
          .map((targets) => targets.map((to) => ({ from, read, to })));
      }),
    );
    return fc.record({
      kind: fc.constant('fa'),
      states: fc.constant(states),
      alphabet: fc.constant(alphabet),
      start: fc.constantFrom(...states),
      accept: fc.subarray(states),
      transitions: fc.tuple(...cells).map((moves) => moves.flat()),
    });
  });
}

/** The n-th symbol from the end is a: n + 1 states, and 2^n in any DFA. */
export function nthFromEnd(n) {
  const rows = Array.from({ length: n - 1 }, (_, i) => `q${i + 1} q${i + 2} q${i + 2}`);
  return ['    a b', '-> q0 {q0,q1} q0', ...rows, `* q${n} {} {}`].join('\n');
}
