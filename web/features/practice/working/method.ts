import type { FaModel } from '../../../../wasm/protocol/types.ts';

/** A problem, and a student's working of it. */
export interface Sheet {
  problem: string;
  word?: string;
  alphabet?: string;
  working: string;
}

/** A method whose working can be checked, as the page offers it. */
export interface Method {
  /** The option `method` of the operation `check-working`. */
  name: string;
  /** In plain words. */
  title: string;
  /** The heading that it is listed under. */
  group: string;
  /** The label of the problem: "The NFA". */
  given: string;
  /** How to write the working, in a sentence or two. */
  how: string;
  /** The problem comes with the option `word`. */
  needsWord?: boolean;
  /** And this one with the option `alphabet`. */
  needsAlphabet?: boolean;
  /** The working has one slip, to show what a check finds. */
  sample: Sheet;
  /** The symbol keys for the working, if they are not those of the problem's kind. */
  keys?(): string[];
  /** An empty layout to fill in, where the problem is an automaton. */
  starter?(problem: FaModel): string;
  /** The walkthrough to offer, if it is not the operation `name`; `null` for none. */
  watch?: { op: string; options?: Record<string, string> } | null;
}

export const lines = (...parts: string[]): string => parts.join('\n');
