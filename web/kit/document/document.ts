// What the workbench edits. The text is the document: every other view is made from it.

import type { OwnCurve, Placement, Positions } from '../../../wasm/protocol/file-types.ts';
import type { Job } from '../job.ts';

export type { OwnCurve, Placement, Positions };

export interface Drawn extends Placement {
  text: string;
}

/** It names every field, so that spreading it over another leaves nothing of that one. */
export const drawnOf = ({ text, positions, curves }: Drawn): Drawn => ({ text, positions, curves });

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

export function contentOf(content: Content): Content {
  return { ...drawnOf(content), alphabet: content.alphabet, tests: content.tests };
}

/** What comes back from storage has its fields in the schema's order. */
const inOrder = (_: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

export const sameContent = (one: Content, other: Content): boolean =>
  JSON.stringify(contentOf(one), inOrder) === JSON.stringify(contentOf(other), inOrder);
