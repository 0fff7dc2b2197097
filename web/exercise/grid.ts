// A transition table as the student fills it in. The engine only ever sees its text.
import type { FaModel, Remark } from '../../wasm/index.ts';

export interface GridRow {
  name: string;
  accept: boolean;
  cells: string[];
}

export interface Grid {
  /** `""` heads the column of ε-moves. */
  symbols: string[];
  rows: GridRow[];
  start: number;
}

const quoted = (name: string): string =>
  /^[\p{L}\p{N}_']+$/u.test(name) ? name : `"${name.replace(/["\\]/g, '\\$&')}"`;

export function withNewRow(grid: Grid): Grid {
  let number = grid.rows.length;
  while (grid.rows.some(({ name }) => name === `q${number}`)) number++;
  const row = { name: `q${number}`, accept: false, cells: grid.symbols.map(() => '') };
  return { ...grid, rows: [...grid.rows, row] };
}

export const emptyGrid = (symbols: string[]): Grid =>
  withNewRow(withNewRow({ symbols, rows: [], start: 0 }));

export function gridOf(model: FaModel, offerEmptyMoves: boolean): Grid {
  const hasEmptyMoves = offerEmptyMoves || model.transitions.some(({ read }) => read === '');
  const symbols = hasEmptyMoves ? [...model.alphabet, ''] : model.alphabet;
  const targets = (state: string, symbol: string): string =>
    model.transitions
      .filter(({ from, read }) => from === state && read === symbol)
      .map(({ to }) => quoted(to))
      .join(',');
  return {
    symbols,
    start: model.states.indexOf(model.start),
    rows: model.states.map((state) => ({
      name: quoted(state),
      accept: model.accept.includes(state),
      cells: symbols.map((symbol) => targets(state, symbol)),
    })),
  };
}

/** With bars between cells, so that nothing typed in one can spill into the next unnoticed. */
export function gridText({ symbols, rows, start }: Grid, emptyWord: string): string {
  const lines = [
    ['', ...symbols.map((symbol) => (symbol ? quoted(symbol) : emptyWord))],
    ...rows.map(({ name, accept, cells }, index) => [
      `${`${index === start ? '->' : ''}${accept ? '*' : ''}`.padEnd(4)}${name.trim() || '?'}`,
      ...cells.map((cell) => cell.trim().replaceAll('|', ',') || '-'),
    ]),
  ];
  const width = (column: number): number =>
    Math.max(...lines.map((line) => line[column]?.length ?? 0));
  return lines
    .map((line) =>
      line
        .map((cell, column) => cell.padEnd(width(column)))
        .join(' | ')
        .trimEnd(),
    )
    .join('\n');
}

/** The row, and the column with -1 for the name, that a remark on `gridText` is about. */
export function placeInGrid(text: string, { line = 0, column = 1 }: Remark): [number, number] {
  const before = [...(text.split('\n')[line - 1] ?? '')].slice(0, column - 1);
  return [line - 2, before.filter((character) => character === '|').length - 1];
}
