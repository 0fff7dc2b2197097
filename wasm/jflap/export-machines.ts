// Finite automata, PDAs and Turing machines in JFLAP's format.
import type { Placement, Positions } from '../protocol/file-types.ts';
import { Refusal } from '../protocol/refusal.ts';
import type { FaModel, PdaModel, TmModel } from '../protocol/types.ts';
import { controlPoint } from './control-points.ts';
import { asCharacters, block, element, escaped, jff } from './export-parts.ts';
import { withLeftEnds } from './left-ends.ts';
import { BLANK, MOST_TAPES, type Point } from './saved.ts';
import { cited, Namer } from './spelling.ts';

interface Machine<Move> {
  states: string[];
  start: string;
  accept: string[];
  transitions: (Move & { from: string; to: string })[];
}

const [MARGIN, COLUMN, ROW] = [70, 140, 100];

/** States without a place go in columns, below the others. */
function places(
  { states, start, transitions }: Machine<unknown>,
  positions: Positions,
): Map<string, Point> {
  const known = new Set(states);
  const placed = new Map(
    Object.entries(positions).filter(([name, at]) => known.has(name) && at.every(Number.isFinite)),
  );
  const floor = [...placed.values()].reduce((low, [, y]) => Math.max(low, y), 0);

  const targets = new Map(states.map((state): [string, string[]] => [state, []]));
  for (const { from, to } of transitions) targets.get(from)?.push(to);
  const depths = new Map([[start, 0]]);
  for (const [state, depth] of depths) {
    for (const target of targets.get(state) ?? [])
      if (!depths.has(target)) depths.set(target, depth + 1);
  }
  const filled: number[] = [];
  for (const state of states.filter((name) => !placed.has(name))) {
    const depth = depths.get(state) ?? 0;
    const row = (filled[depth] ?? 0) + 1;
    filled[depth] = row;
    // Staggered, so that an arrow over a column does not run through a state.
    placed.set(state, [MARGIN + depth * COLUMN, floor + row * ROW + (depth % 2) * (ROW / 2)]);
  }
  return placed;
}

/** For each move, its control point if its arrow has a curve of its own. */
function controlPoints(
  { transitions }: Machine<unknown>,
  placed: Map<string, Point>,
  curves: Placement['curves'] = [],
): (Point | undefined)[] {
  const arrows = new Map(
    curves.map((curve) => [JSON.stringify([curve.from, curve.to]), { curve, moves: 0 }]),
  );
  return transitions.map(({ from, to }) => {
    const [arrow, tail, tip] = [
      arrows.get(JSON.stringify([from, to])),
      placed.get(from),
      placed.get(to),
    ];
    const point = arrow && tail && tip && controlPoint(tail, tip, arrow.curve, arrow.moves++);
    return point?.every(Number.isFinite) ? point : undefined;
  });
}

function automaton<Move>(
  machine: Machine<Move>,
  { positions, curves }: Placement,
  fields: (move: Move) => string[],
): string[] {
  const ids = new Map(machine.states.map((state, id) => [state, `${id}`]));
  const placed = places(machine, positions);
  const controls = controlPoints(machine, placed, curves);
  // JFLAP's canvas has no negative side.
  const [left = 0, top = 0] = [0, 1].map((axis) =>
    [...placed.values(), ...controls].reduce(
      (low, at) => Math.min(low, (at?.[axis] ?? MARGIN) - MARGIN / 2),
      0,
    ),
  );
  const pointFields = ([x, y]: Point, prefix = '', digits = 1): string[] => [
    element(`${prefix}x`, (x - left).toFixed(digits)),
    element(`${prefix}y`, (y - top).toFixed(digits)),
  ];
  const accepting = new Set(machine.accept);
  const states = machine.states.flatMap((state, id) => {
    const lines = [
      ...pointFields(placed.get(state) ?? [0, 0]),
      ...(state === machine.start ? [element('initial')] : []),
      ...(accepting.has(state) ? [element('final')] : []),
    ];
    return block('state', lines, ` id="${id}" name="${escaped(state)}"`);
  });
  const moves = machine.transitions.flatMap((move, index) =>
    block('transition', [
      element('from', ids.get(move.from)),
      element('to', ids.get(move.to)),
      ...(controls[index] ? pointFields(controls[index], 'control', 0) : []),
      ...fields(move),
    ]),
  );
  return block('automaton', [...states, ...moves]);
}

export function faJff(fa: FaModel, placement: Placement, warnings: string[]): string {
  const used = new Set(fa.transitions.map(({ read }) => read));
  const unused = fa.alphabet.filter((symbol) => !used.has(symbol));
  if (unused.length)
    warnings.push(
      `JFLAP stores no alphabet, so the file lacks what no move reads: ${unused.map(cited).join(', ')}.`,
    );
  const why = 'a symbol is one character, and “[” begins a range';
  const symbol = asCharacters(
    fa.alphabet,
    { what: 'symbols', why, suits: (character) => character !== '[' },
    warnings,
  );
  return jff(
    'fa',
    automaton(fa, placement, ({ read }) => [element('read', symbol(read))]),
  );
}

export function pdaJff(pda: PdaModel, placement: Placement, warnings: string[]): string {
  const reads = pda.transitions.map(({ read }) => read).filter(Boolean);
  const symbol = asCharacters(
    reads,
    { what: 'input symbols', why: 'a symbol is one character' },
    warnings,
  );
  const stacked = asCharacters(
    pda.transitions.flatMap(({ pop, push }) => [...pop, ...push]),
    {
      what: 'stack symbols',
      why: 'each is one character, and the stack starts with Z',
      fixed: [[pda.stackStart, 'Z']],
    },
    warnings,
  );
  const byEmptyStack = pda.acceptBy === 'empty';
  warnings.push(
    `JFLAP asks on each run how a PDA accepts. Choose “${byEmptyStack ? 'Empty Stack' : 'Final State'}”.`,
  );
  // A file with no final state is taken to accept by empty stack.
  const added = byEmptyStack || pda.accept.length ? [] : [new Namer(pda.states).fresh('never')];
  if (added.length)
    warnings.push('No state accepts, so a final state that cannot be reached was added.');
  const machine = {
    ...pda,
    states: [...pda.states, ...added],
    accept: byEmptyStack ? [] : [...pda.accept, ...added],
  };
  const fields = ({ read, pop, push }: PdaModel['transitions'][number]): string[] => [
    element('read', symbol(read)),
    element('pop', pop.map(stacked).join('')),
    element('push', push.map(stacked).join('')),
  ];
  return jff('pda', automaton(machine, placement, fields));
}

export function tmJff(model: TmModel, placement: Placement, warnings: string[]): string {
  const { tapes = 1, blank } = model;
  if (tapes > MOST_TAPES)
    throw new Refusal('kind', `has ${tapes} tapes, and JFLAP allows ${MOST_TAPES}.`);
  const accepting = new Set(model.accept);
  const transitions = model.transitions.filter(({ from }) => !accepting.has(from));
  const left = model.accept.filter((state) => model.transitions.some(({ from }) => from === state));
  if (left.length)
    warnings.push(
      `The moves out of an accepting state (${left.map(cited).join(', ')}) are left out. They are never made, and JFLAP refuses to run a machine that has them.`,
    );
  if (model.wildcards) {
    const known = new Set(
      transitions.flatMap(({ read }) => read.slice(0, 1)).filter((cell) => cell !== blank),
    );
    warnings.push(
      `Wildcards were written out for the symbols that the machine names (${[...known].join(' ') || 'none'}). If a word may have others, list them in an “alphabet” line and save again.`,
    );
  }
  const tm = model.oneWay
    ? withLeftEnds({ ...model, transitions }, warnings)
    : { ...model, transitions };
  const cell = asCharacters(
    // A cell of several tracks must not take a character that an input symbol could keep or want.
    tm.transitions
      .flatMap(({ read, write }) => [...read, ...write])
      .sort((a, b) => a.length - b.length),
    {
      what: 'tape symbols',
      why: `a cell holds one character, and ~ ! } ${BLANK} have meanings of their own`,
      suits: (character) => !`~!}${BLANK}`.includes(character),
      fixed: [[blank, '']],
    },
    warnings,
  );
  if (tapes > 1) {
    warnings.push(
      'In JFLAP, give the word on tape 1 and leave the others empty. JFLAP 7 can give wrong verdicts for a deterministic machine with several tapes.',
    );
  }
  const fields = ({ read, write, move }: TmModel['transitions'][number]): string[] =>
    move.flatMap((direction, tape) => {
      const which = tapes > 1 ? ` tape="${tape + 1}"` : '';
      return [
        element('read', cell(read[tape] ?? blank), which),
        element('write', cell(write[tape] ?? blank), which),
        element('move', direction, which),
      ];
    });
  return jff('turing', [
    ...(tapes > 1 ? [element('tapes', `${tapes}`)] : []),
    ...automaton(tm, placement, fields),
  ]);
}
