// The record of an algorithm's steps, as core/trace/ writes it.

export type Span = string | [kind: 'name' | 'symbol' | 'formula', text: string];
export type Rich = Span[];

interface PanelBase {
  id: string;
  role: 'input' | 'work' | 'result';
  title: Rich;
}

export interface DiagramPanel extends PanelBase {
  kind: 'diagram';
  redrawn?: boolean;
  /** Another panel is its table. */
  tabled?: boolean;
  /** The subroutine of a Turing machine that it shows. */
  routine?: string;
}

export interface TablePanel extends PanelBase {
  kind: 'table';
  corner?: Rich;
  /** Present when the rows are states. */
  accepting?: 'star' | 'column';
  triangle?: boolean;
}

export interface PlainPanel extends PanelBase {
  kind: 'lines' | 'grammar' | 'partition' | 'tree' | 'word' | 'stack' | 'forks';
}

export interface TapePanel extends PanelBase {
  kind: 'tape';
  tapes: number;
  /** Each tape ends to the left of its cell 0. */
  oneWay: boolean;
}

/** The `width` cells from `left`, as a digit each (0 is blank), or as an even sample of them. */
export interface PictureBand {
  left: number;
  width: number;
  head: number;
  shades: string;
}

export interface PictureRow {
  move: number;
  tapes: PictureBand[];
}

export interface SpacetimePanel extends PanelBase {
  kind: 'spacetime';
  /** Where this call took up the run. */
  firstMove: number;
  /** The last step is the verdict; otherwise there are moves beyond the steps. */
  tellsEnd: boolean;
  /** Names that the option `seek` takes, the accepting states first. */
  states: string[];
  /** From `firstMove` to the end of the run; empty if the option `from` was given. */
  rows: PictureRow[];
}

export type PanelInfo = DiagramPanel | TablePanel | TapePanel | SpacetimePanel | PlainPanel;

interface ItemBase<Type extends string> {
  type: Type;
  panel: string;
  /** Unique in the trace. */
  id: string;
  order: number;
  label: Rich;
}

interface StateMarks {
  start?: boolean;
  /** Absent while undecided. */
  accept?: boolean;
}

export type NodeItem = ItemBase<'node'> & StateMarks;
export type EdgeItem = ItemBase<'edge'> & { from: string; to: string };
export type RowItem = ItemBase<'row'> & StateMarks;
export type ColumnItem = ItemBase<'column'>;
/** `order` is the cell's column. */
export type CellItem = ItemBase<'cell'> & { row: number };
export type LineItem = ItemBase<'line'> & { lead: Rich; note: Rich };
export type HeadItem = ItemBase<'head'> & { start?: boolean; note: Rich };
/** `head` is its head's `order`. Each marked span of `label` is a symbol; `struck` indexes those. */
export type BodyItem = ItemBase<'body'> & { head: number; struck?: number[] };
export type RoundItem = ItemBase<'round'> & { note: Rich };
export type MemberItem = ItemBase<'member'> & { round: number; block: number };
export type BranchItem = ItemBase<'branch'> & { parent?: string };
export type LetterItem = ItemBase<'letter'> & { used: boolean };
/** `height` counts from 0 at the bottom of the stack. */
export type StackedItem = ItemBase<'stacked'> & { height: number };
/** Another way to go: the same request with these options, shown from its step `step`. */
export type ForkItem = ItemBase<'fork'> & { options: Record<string, string>; step: number };
/** A cell of a tape; `order` is its position, and may be negative. */
export type SquareItem = ItemBase<'square'> & { tape: number; tracks: string[]; shade: number };
/** Where a run stands after `order` moves. `label` is a caption, such as the rule just used. */
export type MomentItem = ItemBase<'moment'> & {
  state: Rich;
  heads: number[];
  /** Inside a subroutine. As the option of that name, `seek` finds the move that leaves it. */
  call?: { routine: string; label: Rich; seek: string };
};

export type Item =
  | NodeItem
  | EdgeItem
  | RowItem
  | ColumnItem
  | CellItem
  | LineItem
  | HeadItem
  | BodyItem
  | RoundItem
  | MemberItem
  | BranchItem
  | LetterItem
  | StackedItem
  | ForkItem
  | SquareItem
  | MomentItem;

/** An item, added or replaced whole; or the removal of one, which shows until the next step. */
export type Change = Item | { type: 'removal'; panel: string; id: string };

export interface Choice {
  label: Rich;
  /** What to send as the answer; several are joined by commas. */
  value: string;
  /** Tapping one of these items picks the choice. */
  items: string[];
}

interface QuestionBase {
  prompt: Rich;
  hint: Rich;
  /** One right answer. */
  solution: string;
  /** The item where the answer will go. */
  target?: string;
  /** The item that the question is about. */
  subject?: string;
}

export type Question =
  | (QuestionBase & { form: 'set' | 'one' /** Indexes `choiceLists`. */; choices: number })
  | (QuestionBase & { form: 'text'; keys: string[] });

/** For recognising a phase, whatever its words. */
export type PhaseId = 'verdict' | 'answer';

export interface Step {
  say: string;
  /** The same sentences, with names and symbols marked. */
  rich: Rich;
  phase: string;
  phaseId?: PhaseId;
  changes: Change[];
  read: string[];
  made: string[];
  removed: string[];
  question?: Question;
}
