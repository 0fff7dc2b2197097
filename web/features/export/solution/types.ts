// A worked solution, in the few forms that LaTeX, Markdown and a printed page all have.
import type { Rich } from '../../../../wasm/index.ts';
import type { Marked } from '../../../figure/scene/typeset.ts';
import type { Figure } from '../drawing/figure.ts';

export interface Grid {
  form: 'grid';
  /** Cells may be missing from the end of a row, as in a triangle. */
  rows: Rich[][];
  /**
   * `table` has its headings in the first row and column, `triangle` in the last row and first
   * column. A `tape` has a row of squares for each track, then one that points at the head.
   */
  style: 'table' | 'triangle' | 'tape';
}

export interface Line {
  lead: Marked;
  text: Marked;
  note: Rich;
}

export interface Lines {
  form: 'lines';
  lines: Line[];
}

export interface Picture {
  form: 'picture';
  figure: Figure;
  /** For a format without pictures. A tree has none. */
  table?: Grid;
}

export type Exhibit = { title: Rich; remark?: string } & (Grid | Lines | Picture);

export type Block =
  | Exhibit
  | { form: 'paragraph'; text: Rich }
  /** Says what is left out. */
  | { form: 'omission'; text: string }
  /** `first` is the number that the player gives the first of them. */
  | { form: 'steps'; first: number; steps: Rich[] };

export interface Section {
  heading: string;
  blocks: Block[];
}

export interface Solution {
  title: string;
  sections: Section[];
  isAbridged: boolean;
}
