// A machine as a table: a row for each state, a column for each thing that a move can read.
import type { Mention, Sketch, SketchMove, SketchRoutine } from '../../../wasm/index.ts';
import { CALLS, firstSetting } from './changes.ts';
import { type Ask, readSketch } from './rewrite.ts';
import { resultText } from './writing.ts';

export interface Row {
  from: Mention;
  /** It has the rules for some of a family of states, as `[hold,a]` has for `[hold,?x]`. */
  isPart: boolean;
  cells: Map<string, SketchMove[]>;
}

export function rowsOf({ states, moves }: SketchRoutine): Row[] {
  const rows = new Map(
    states.map((from): [string, Row] => [from.text, { from, isPart: false, cells: new Map() }]),
  );
  for (const move of moves) {
    const row = rows.get(move.from.text) ?? { from: move.from, isPart: true, cells: new Map() };
    rows.set(move.from.text, row);
    row.cells.set(move.left, [...(row.cells.get(move.left) ?? []), move]);
  }
  const order = new Map(states.map(({ name }, index) => [name, index]));
  const rank = ({ from }: Row): number => order.get(from.name) ?? 0;
  return [...rows.values()].sort((a, b) => rank(a) - rank(b));
}

const tapesOf = ({ settings }: Sketch): number =>
  Number(settings.find((line) => line.startsWith('tapes '))?.split(' ')[1] ?? 1);

/** Those in use, and those that a machine of its kind is likely to need. `emptyWord` offers ε-moves. */
export function columnsOf(sketch: Sketch, routine: SketchRoutine, emptyWord?: string): string[] {
  const { kind, symbols, routines } = sketch;
  const used = routine.moves.map(({ left }) => left);
  const readable = emptyWord ? [...symbols, emptyWord] : symbols;
  if (kind === 'fa') return [...readable, ...used];
  if (kind === 'pda')
    return used.length
      ? used.sort()
      : readable.map((symbol) => `${symbol}, ${firstSetting(sketch)}`);
  const likely = tapesOf(sketch) > 1 ? [] : [...symbols, ...used, firstSetting(sketch)];
  return [
    ...[...likely, ...used].filter((left) => left !== CALLS),
    ...(routines.length > 1 ? [CALLS] : []),
  ];
}

export function cellText(moves: SketchMove[] = []): string {
  const [{ call, right } = { call: '', right: '' }] = moves;
  if (call) return `${call} then ${moves.map(resultText).join(' ')}`;
  return moves
    .map((move) => (right && moves.length > 1 ? `(${resultText(move)})` : resultText(move)))
    .join(', ');
}

/** A typed heading, as the engine spells it, so that the moves entered under it stay under it. */
export async function readHeading(ask: Ask, sketch: Sketch, typed: string): Promise<string> {
  const right = { fa: '', pda: ', ε', tm: `,${' S'.repeat(tapesOf(sketch))}` }[sketch.kind];
  const lines = [sketch.kind, 'accept', ...sketch.settings, `q, ${typed} -> q${right}`];
  const [move] = (await readSketch(ask, lines.join('\n'))).routines[0]?.moves ?? [];
  return move?.left ?? typed;
}
