// All that the page knows of a kind of model. Every part is required, so that none is forgotten.
import type { Facts, Model, Sketch } from '../../../wasm/index.ts';

/** The reader's notation. */
export interface Signs {
  emptyWord: string;
  unionSign: string;
}

/** What an exercise can ask for. */
export interface Build {
  /** Completes "Students build". */
  asked: string;
  /** Names it in a review or an exam. */
  skill: string;
  /** For an empty document that is to become one. */
  placeholder?: string;
  /** The table then offers no column for ε. */
  forbidsEmptyMoves?: boolean;
}

/** An option of `grade` that a teacher can set. The empty value leaves it out. */
export interface Term {
  name: string;
  label: string;
  /** Labels by value. Without them it is free text. */
  choices?: Record<string, string>;
  placeholder?: string;
}

interface Common<Own extends Model> {
  name: Own['kind'];
  /** On the button that starts a document. */
  title: string;
  /** "NFA", from the facts of `parse`. */
  nounFor(facts: Facts): string;
  /** The symbol keys for its text. */
  keys(signs: Signs): string[];
  /** `tests` are written as they would be pasted. */
  example: { name: string; text: string; tests: string };
  /** Its input symbols. With `via`, they are those of that operation's result. */
  symbols: { via?: string; of(model: Own, text: string): string[] };
  /** A run may go on for ever, and leaves a tape. */
  hasTape: boolean;
  comparedBy: 'equivalent' | 'grade';

  /** By the value of the option `build`. */
  builds: Record<string, Build>;
  /** The one that a model with these facts of `parse` is an answer to. */
  buildFor(facts: Facts): string;
  terms: Term[];
  /** The lines that every answer needs, so that the student can begin with the moves or bodies. */
  starter(options: Record<string, string>): string;
  /** An answer can be run on an input of the student's own. */
  offersTrial: boolean;
}

/** How the diagram and the table edit a machine. */
export interface Editing {
  /** A label has a line for each move. Otherwise it is a short list, parted by commas. */
  hasLines: boolean;
  label(sketch: Sketch, signs: Signs): { example: string; keys: string[] };
  table: {
    /** What heads a column, and what to write in the cells. */
    heading(sketch: Sketch): string;
    help(sketch: Sketch): string;
    /** All of a cell is states. Otherwise only its first part is one. */
    holdsStates: boolean;
    keys(sketch: Sketch, signs: Signs): string[];
    /** Those in use, and those that are likely to be needed. */
    columns(used: string[], readable: string[], sketch: Sketch): string[];
    /** Anything that can follow the new state in a rule. */
    anyEffect(sketch: Sketch): string;
  };
  /** The field for the first of a sketch's settings, or else for its alphabet. */
  setting: { keyword: string; label: string; spoken: string } | 'alphabet';
  mayAcceptByEmptyStack: boolean;
  /** A name such as `[hold,a]` is notation. */
  hasTuples: boolean;
  /** An `alphabet` line lists the sketch's symbols. */
  listsAlphabet: boolean;
  /** Without a first line that names the kind, a text may be read as another. */
  needsKindLine: boolean;
}

export interface MachineKind<Own extends Model> extends Common<Own> {
  shownAs: 'diagram';
  editing: Editing;
}

/** It is edited as text alone. */
export interface WrittenKind<Own extends Model> extends Common<Own> {
  shownAs: 'formula' | 'rules';
  /** For an empty answer. */
  placeholder: string;
}

export type Kind = MachineKind<Model> | WrittenKind<Model>;
