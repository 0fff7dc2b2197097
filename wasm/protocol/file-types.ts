// What opening or saving a file gives.
import type { Failure } from './types.ts';

/** The centres of states, by name, in pixels, with y growing downwards. */
export type Positions = Record<string, [x: number, y: number]>;

/** Another way to read the same file. The label says how, and suits a button. */
export interface Alternative {
  label: string;
  text: string;
  positions?: Positions;
}

export interface Opened {
  ok: true;
  text: string;
  warnings: string[];
  positions?: Positions;
  alternatives?: Alternative[];
}

export type Imported = Opened | Failure;

export type Exported = { ok: true; text: string; warnings: string[] } | Failure;
