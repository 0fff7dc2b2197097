// Requests and replies. docs/api.md explains them; trace-types.ts has the steps.
import type { Sketch } from './sketch-types.ts';
import type { Choice, PanelInfo, Rich, Step } from './trace-types.ts';

export type Output = 'facts' | 'model' | 'steps';
export type OptionValue = string | number | boolean | readonly string[];
export type Options = Readonly<Record<string, OptionValue | undefined>>;

export interface Request {
  op: string;
  inputs?: readonly string[];
  options?: Options;
  /** Each level adds to the one before. The default is `model`. */
  output?: Output;
}

/** Replaces `length` code points, or with none inserts. */
export interface TextEdit {
  line: number;
  column: number;
  length: number;
  text: string;
}

/** Every place is in the text as it was sent. */
export interface Fix {
  label: string;
  edits: TextEdit[];
}

/** Lines and columns count from 1, in code points; `input` indexes the request's inputs. */
export interface Remark {
  message: string;
  input?: number;
  line?: number;
  column?: number;
  length?: number;
  fix?: Fix;
}

/** For recognising an error, whatever its wording. */
export type ErrorId = 'unlisted-state';

/** How a word that wins one pumping game loses a larger one. */
export type PumpFailureId = 'short' | 'outside' | 'unbeaten';

export interface EngineError extends Remark {
  code: 'syntax' | 'limit' | 'request' | 'kind' | 'internal';
  id?: ErrorId;
  /** With an `id`: what the error is about, and what may have been meant. */
  name?: string;
  suggestion?: string;
}

export interface Note extends Remark {
  kind: 'reading' | 'warning';
}

export interface FaModel {
  kind: 'fa';
  alphabet: string[];
  states: string[];
  start: string;
  accept: string[];
  /** `read` is `""` for an ε-move. */
  transitions: { from: string; read: string; to: string }[];
}

/** A string is a symbol, or `""` for the empty word. A union of nothing is the empty set. */
export type RegexTree =
  | string
  | ['union' | 'concat', ...RegexTree[]]
  | ['star' | 'plus' | 'complement', RegexTree]
  | ['intersection' | 'difference', RegexTree, RegexTree]
  | ['power', RegexTree, number];

export interface RegexModel {
  kind: 'regex';
  text: string;
  /** What `text` means. Left out if that is longer than 10,000 bytes. */
  tree?: RegexTree;
}

export interface GrammarModel {
  kind: 'grammar';
  start: string;
  variables: string[];
  terminals: string[];
  rules: { head: string; body: string[] }[];
}

export interface PdaModel {
  kind: 'pda';
  states: string[];
  start: string;
  stackStart: string;
  acceptBy: 'final' | 'empty';
  accept: string[];
  /** `read` is `""` for an ε-move. In `pop` and `push` the first symbol is the top. */
  transitions: { from: string; read: string; pop: string[]; to: string; push: string[] }[];
}

/** Wildcards and subroutines are written out as plain moves. */
export interface TmModel {
  kind: 'tm';
  states: string[];
  start: string;
  blank: string;
  accept: string[];
  /** Left out when there is one. A cell of several tracks is named like `[a,x]`. */
  tapes?: number;
  tracks?: number;
  oneWay?: boolean;
  /** It states no alphabet, and a wildcard fits input symbols that `transitions` does not name. */
  wildcards?: boolean;
  /** `read`, `write` and `move` have an entry for each tape. */
  transitions: {
    from: string;
    read: string[];
    to: string;
    write: string[];
    move: ('L' | 'R' | 'S')[];
  }[];
}

export type Model = FaModel | RegexModel | GrammarModel | PdaModel | TmModel;

export interface OptionInfo {
  name: string;
  label: string;
  fallback: string;
  /** The one kind of first input that it suits. */
  onlyFor?: Model['kind'];
  /** Empty for free text. */
  choices: { value: string; label: string }[];
}

export interface OperationInfo {
  name: string;
  title: string;
  inputs: string[];
  options: OptionInfo[];
}

/** A method of `check-working`, as the page offers it. */
export interface CheckInfo {
  name: string;
  title: string;
  /** The heading that it is listed under. */
  group: string;
  /** The label of the problem: "The NFA". */
  given: string;
  /** How to write the working, in a sentence or two. */
  how: string;
  needsWord: boolean;
  needsAlphabet: boolean;
  /** With spaces between. A kind's name stands for its keys. */
  keys?: string;
  starter?: 'subset' | 'table' | 'closure' | 'rounds' | 'triangle' | 'equations';
  /** The walkthrough to offer. */
  watch?: { op: string; options: Record<string, string> };
  /** The working has one slip, to show what a check finds. */
  sample: { problem: string; working: string; word?: string; alphabet?: string };
}

/** The `working` of the operation `operations`. `generators` gives each one's title. */
export type Lists = { checks: CheckInfo[]; generators: Record<string, string>; kinds: string[] };

/** From `read`: a model or a set, as it was understood. */
export interface ReadPart {
  /** Completes "Read as". */
  summary: Rich;
  /** A sentence with the first words, which says how far they were sought. */
  language: Rich;
  words: string[];
  complete: boolean;
}

export interface Facts {
  kind?: Model['kind'];
  states?: number;
  deterministic?: boolean;
  complete?: boolean;
  verdict?: 'accept' | 'reject' | 'loops' | 'undecided';
  path?: string[] | string[][];
  /** For a word that a PDA rejects: the most symbols that any run reads. */
  furthest?: number;
  /** For a Turing machine: the moves made, and the first tape without its outer blanks. */
  moves?: number;
  tape?: string;
  /** After move `since`, every `period` moves repeat, `shift` cells further right on each tape. */
  loop?: { kind: 'repeat' | 'drift'; since: number; period: number; shift: number[] };
  /** How many were searched, if a Turing machine had a choice of moves. */
  configurations?: number;
  /** For the option `resume`, when the verdict is `undecided`. */
  checkpoint?: string;
  equal?: boolean;
  correct?: boolean;
  /** With `correct: false`: nothing was shown to be wrong, but a run or a search did not finish. */
  undecided?: boolean;
  /** False when only some words could be compared. */
  exact?: boolean;
  /** When not exact, the length up to which every word was compared. */
  checkedUpTo?: number;
  /** A word that tells two languages apart; `""` is the empty word. */
  witness?: string;
  /** If the witness is the empty word: how the two compare on all other words. */
  otherWords?: Pick<Facts, 'equal' | 'exact' | 'witness' | 'checkedUpTo'>;
  /** From `check-working`: the place in the working that is blamed. */
  line?: number;
  column?: number;
  length?: number;
  /** From `generate`: what is asked, and the job that works the problem. */
  task?: string;
  richTask?: Rich;
  op?: string;
  options?: Record<string, string>;
  operations?: OperationInfo[];
  offers?: Offer[];
  sketch?: Sketch;
  /** A problem may have two, and working that is no one model has none. */
  parts?: ReadPart[];
  [name: string]: unknown;
}

export interface Feedback {
  correct: boolean;
  say: string;
  rich: Rich;
  /** From `grade`: a nudge for a wrong answer, and the state of the answer that it points at. */
  hint?: Rich;
  hintState?: string;
}

export interface Offer {
  op: string;
  label: string;
  /** The operation has nothing to show until it is given the option `word`. */
  needsWord?: boolean;
  /** From `offers`. To convert or simplify keeps the language, perhaps less the empty word. */
  group?: 'try' | 'ask' | 'convert' | 'simplify' | 'combine';
}

export interface Success {
  ok: true;
  facts: Facts;
  notes: Note[];
  model?: Model;
  text?: string;
  /** The method's own tables, such as the rows of a subset construction. */
  working?: Record<string, unknown>;
  operation?: OperationInfo;
  panels?: PanelInfo[];
  choiceLists?: Choice[][];
  steps?: Step[];
  /**
   * The result compared with the input, at the end of a walkthrough. With `droppedEmpty` the input
   * has the empty word and the result lacks it, and `equal` is about all other words.
   */
  check?: { equal: boolean; exact: boolean; droppedEmpty?: boolean };
  /** Operations that would naturally take `text` further. */
  next?: Offer[];
  /** From `grade`; and in place of the steps, when the options `step` and `answer` are given. */
  feedback?: Feedback;
}

export interface Failure {
  ok: false;
  error: EngineError;
}

export type Reply = Success | Failure;

export interface Engine {
  /** Never throws on bad input. */
  call(request: Request): Reply;
}
