// A table that is too large for a page, in parts that fit. Each has the headings again.
import type { Rich } from '../../../../wasm/index.ts';
import { richWidth } from '../../../figure/scene/typeset.ts';
import type { Grid } from './types.ts';

/** In pixels of a diagram. Wider cells wrap. */
export const WIDEST_CELL = 420;
const WIDEST_PART = 860;
const PADDING = 20;
const MOST_LINES = 36;

/** The indexes of `sizes`, in runs that each fit in `room` or are of one. */
function runsOf(sizes: number[], room: number): number[][] {
  const runs: number[][] = [];
  let left = 0;
  for (const [index, size] of sizes.entries()) {
    if (size > left || !runs.length) [runs[runs.length], left] = [[], room];
    runs.at(-1)?.push(index);
    left -= size;
  }
  return runs;
}

export function partsOf(grid: Grid, mostLines = MOST_LINES): Grid[] {
  const { rows, style } = grid;
  const isTable = style === 'table';
  const [headings = [], body] = isTable
    ? [rows[0], rows.slice(1)]
    : [rows.at(-1), rows.slice(0, -1)];
  if (style === 'tape' || !body.length) return [grid];
  const [first = 0, ...widths] = headings.map(
    (_, column) =>
      PADDING + Math.min(WIDEST_CELL, Math.max(...rows.map((row) => richWidth(row[column] ?? [])))),
  );
  const heightOf = (row: Rich[]): number =>
    Math.max(1, ...row.map((cell) => Math.ceil(richWidth(cell) / WIDEST_CELL)));
  return (widths.length ? runsOf(widths, WIDEST_PART - first) : [[]]).flatMap((columns) => {
    const cut = (row: Rich[]): Rich[] => row.filter((_, at) => !at || columns.includes(at - 1));
    // The short rows of a triangle do not reach its later parts.
    const lines = body.map(cut).filter((row) => isTable || row.length > 1);
    return runsOf(lines.map(heightOf), mostLines).map((run) => {
      const part = lines.filter((_, at) => run.includes(at));
      return { ...grid, rows: isTable ? [cut(headings), ...part] : [...part, cut(headings)] };
    });
  });
}
