// What the workbench edits. The text is the document: every other view is made from it.

import type { Positions } from '../../../wasm/protocol/file-types.ts';
import type { Job } from '../job.ts';

export type { Positions };

export interface Drawn {
  text: string;
  positions: Positions;
}

export const VERDICTS = ['accept', 'reject', 'loops'] as const;

export interface TestWord {
  word: string;
  expected?: (typeof VERDICTS)[number];
  /** What a Turing machine should leave. `""` is a blank tape. */
  tape?: string;
}

/** All that undo covers. */
export interface Content extends Drawn {
  /** Symbols that belong to the model whether it uses them or not. */
  alphabet: string;
  tests: TestWord[];
}

export interface WorkDocument extends Content {
  name: string;
  /** When it was last edited, in milliseconds. */
  changed: number;
}

/** A document as it is exported. */
export interface OpenDocument {
  name: string;
  drawn: Drawn;
  /** Symbols that belong to the model whether it uses them or not. */
  alphabet?: string;
  /** The operation that is open, with all its inputs, for the worked solution. */
  job?: Job;
}

export const BLANK: Content = { text: '', positions: {}, alphabet: '', tests: [] };

export function contentOf({ text, positions, alphabet, tests }: Content): Content {
  return { text, positions, alphabet, tests };
}

export const sameContent = (one: Content, other: Content): boolean =>
  JSON.stringify(contentOf(one)) === JSON.stringify(contentOf(other));
