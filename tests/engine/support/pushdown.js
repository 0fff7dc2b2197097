// Random PDAs, and an exact oracle that shares nothing with the core.
import fc from 'fast-check';
import { wordsUpTo } from './automata.js';

const BOTTOM = '\0';

/** Rules that each pop one symbol, over places that pair a state with a position in the word. */
function singlePopRules(pda, symbols) {
  const { stackStart, transitions } = pda;
  const anyTop = new Set([BOTTOM, stackStart, ...transitions.flatMap(({ push }) => push)]);
  const rules = [];
  for (let at = 0; at <= symbols.length; at++) {
    for (const [number, { from, read, pop, to, push }] of transitions.entries()) {
      if (read !== '' && read !== symbols[at]) continue;
      const [first, last] = [`${at} ${from}`, `${read === '' ? at : at + 1} ${to}`];
      const place = (popped) =>
        popped === 0 ? first : popped === pop.length ? last : `${at}:${number}:${popped}`;
      if (!pop.length) for (const top of anyTop) rules.push([first, top, last, [...push, top]]);
      for (const [i, top] of pop.entries()) {
        rules.push([place(i), top, place(i + 1), i === pop.length - 1 ? push : []]);
      }
    }
  }
  return { rules, anyTop };
}

/**
 * Exact for every PDA. It works backwards from the accepting configurations: their predecessors
 * form a regular set of stacks, whose automaton gains edges until nothing changes.
 */
export function pdaAccepts(pda, word) {
  const symbols = [...word];
  const { rules, anyTop } = singlePopRules(pda, symbols);
  const edges = new Map();
  const targets = (place, top) => edges.get(`${place}\n${top}`) ?? new Set();
  const add = (place, top, target) => {
    const known = targets(place, top);
    if (known.has(target)) return false;
    edges.set(`${place}\n${top}`, known.add(target));
    return true;
  };
  const after = (place, stack) => {
    let places = [place];
    for (const top of stack) places = [...new Set(places.flatMap((at) => [...targets(at, top)]))];
    return places;
  };
  const byEmpty = pda.acceptBy === 'empty';
  for (const top of anyTop) add('done', top, 'done');
  for (const state of byEmpty ? pda.states : pda.accept) {
    for (const top of byEmpty ? [BOTTOM] : anyTop) add(`${symbols.length} ${state}`, top, 'done');
  }
  rules.reverse();
  for (let changed = true; changed; ) {
    changed = false;
    for (const [from, top, to, push] of rules) {
      for (const target of after(to, push)) changed = add(from, top, target) || changed;
    }
  }
  return after(`0 ${pda.start}`, [pda.stackStart, BOTTOM]).includes('done');
}

const pdaAlphabet = ({ transitions }) => [
  ...new Set(transitions.map(({ read }) => read).filter(Boolean)),
];

/** By length, then alphabetically. */
export const pdaLanguage = (pda, length, alphabet = pdaAlphabet(pda)) =>
  wordsUpTo(alphabet, length).filter((word) => pdaAccepts(pda, word));

export function pdaText({ states, start, stackStart, acceptBy, accept, transitions }) {
  const string = (symbols) => symbols.join(' ') || 'ε';
  return [
    'pda',
    `states ${states.join(' ')}`,
    `start ${start}`,
    `stack ${stackStart}`,
    `accept ${acceptBy === 'empty' ? 'by empty stack' : accept.join(' ')}`,
    ...transitions.map(
      ({ from, read, pop, to, push }) =>
        `${from}, ${read || 'ε'}, ${string(pop)} -> ${to}, ${string(push)}`,
    ),
  ].join('\n');
}

/** Over a and b, with ε-loops that push, and moves that pop no symbol or two. */
export function pdas({ mostStates = 3, mostMoves = 8, acceptBy } = {}) {
  const string = (...lengths) =>
    fc.constantFrom(...lengths).chain((length) =>
      fc.array(fc.constantFrom('Z', 'A', 'Z', 'A', 'B'), {
        minLength: length,
        maxLength: length,
      }),
    );
  const ways = acceptBy ? [acceptBy] : ['final', 'empty'];
  const shapes = fc.tuple(fc.integer({ min: 1, max: mostStates }), fc.constantFrom(...ways));
  return shapes.chain(([stateCount, way]) => {
    const states = Array.from({ length: stateCount }, (_, i) => `q${i}`);
    const move = fc.record({
      from: fc.constantFrom(...states),
      read: fc.constantFrom('a', 'b', ''),
      pop: string(1, 1, 1, 1, 0, 0, 2),
      to: fc.constantFrom(...states),
      push: string(0, 0, 0, 1, 1, 2, 2, 3),
    });
    return fc.record({
      kind: fc.constant('pda'),
      states: fc.constant(states),
      start: fc.constant('q0'),
      stackStart: fc.constant('Z'),
      acceptBy: fc.constant(way),
      accept: way === 'empty' ? fc.constant([]) : fc.subarray(states, { minLength: 1 }),
      transitions: fc.uniqueArray(move, {
        minLength: Math.min(3, mostMoves),
        maxLength: mostMoves,
        size: 'max',
        selector: JSON.stringify,
      }),
    });
  });
}
