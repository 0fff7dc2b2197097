// The facts of `sketch` and `label`: a machine as it was written, in pieces that an editor can
// rearrange and join without knowing the notation. A `text` is spelt so that it reads back.

import type { Rich } from './trace-types.ts';
import type { Model } from './types.ts';

/** A state, where the text names it. In a Turing machine, `[hold,a]` may mention `[hold,?x]`. */
export interface Mention {
  name: string;
  text: string;
}

/** What stands between the states in `from, left -> to, right`, or in `from calls call then to`. */
export interface MoveParts {
  left: string;
  right: string;
  call?: string;
}

export interface SketchMove extends MoveParts {
  from: Mention;
  to: Mention;
  /** On the arrow: as it is shown, and as it is typed. */
  label: Rich;
  typed: string;
  /** From 1. */
  line: number;
}

/** From `label`. It has `from` or `to` if the label says which of a family of states is meant. */
export interface LabelMove extends MoveParts {
  from?: string;
  to?: string;
}

/** The main machine, whose name is `""`, or a subroutine. */
export interface SketchRoutine extends Mention {
  states: Mention[];
  /** None or one. */
  start: Mention[];
  accept: Mention[];
  reject: Mention[];
  exits: Mention[];
  moves: SketchMove[];
}

export interface Sketch {
  kind: Extract<Model, { states: string[] }>['kind'];
  /** The word of the first line, if that names the kind. */
  claim: string;
  /** The input alphabet; for a Turing machine, only what the option `alphabet` states. */
  symbols: string[];
  /** Lines such as `stack Z0` and `tapes 2`. */
  settings: string[];
  byEmptyStack?: boolean;
  /** For a finite automaton: whether it was written as a table, and its canonical table. */
  isTable?: boolean;
  table?: string;
  routines: SketchRoutine[];
  /** The text is wrapped or another tool's, so no line of it means anything by itself. */
  isRewritten: boolean;
  /** The text, line by line, cut before the comment. A title or remark is made a comment. */
  lines: [code: string, comment: string][];
}
