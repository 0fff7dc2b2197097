// A machine as a table: a row for each state, a column for each thing that a move can read.

import type { Mention, Sketch, SketchMove, SketchRoutine } from '../../../../wasm/index.ts';
import { editingOf } from '../../../kit/kinds/kinds.ts';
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

export function cellText(moves: SketchMove[] = []): string {
  const [{ call, right } = { call: '', right: '' }] = moves;
  if (call) return `${call} then ${moves.map(resultText).join(' ')}`;
  return moves
    .map((move) => (right && moves.length > 1 ? `(${resultText(move)})` : resultText(move)))
    .join(', ');
}

/** A typed heading, as the engine spells it, so that the moves entered under it stay under it. */
export async function readHeading(ask: Ask, sketch: Sketch, typed: string): Promise<string> {
  const right = editingOf(sketch.kind).table.anyEffect(sketch);
  const lines = [sketch.kind, 'accept', ...sketch.settings, `q, ${typed} -> q${right}`];
  const [move] = (await readSketch(ask, lines.join('\n'))).routines[0]?.moves ?? [];
  return move?.left ?? typed;
}
