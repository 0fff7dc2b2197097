// What opening or saving a file gives.
import type { Failure } from './types.ts';

/** The centres of states, by name, in pixels, with y growing downwards. */
export type Positions = Record<string, [x: number, y: number]>;

/**
 * A displacement that turns and stretches with an arrow: `ahead` is a share of the way from its
 * first state to its second, and `left` is in pixels.
 */
export type Offset = [ahead: number, left: number];

/** How an arrow was shaped by hand. What is not given is left to the layout. */
export interface Curving {
  /** A point that it passes through, from halfway between its states. */
  bend?: Offset;
  /** A loop's direction, in degrees clockwise from east. */
  loop?: number;
  /** The centre of its label, from the middle of the arrow. */
  label?: Offset;
}

/** `from` and `to` are keys in `Positions`. */
export interface OwnCurve extends Curving {
  from: string;
  to: string;
}

/** All that was placed by hand. */
export interface Placement {
  positions: Positions;
  curves?: OwnCurve[];
}

/** Another way to read the same file. The label says how, and suits a button. */
export interface Alternative {
  label: string;
  text: string;
  positions?: Positions;
  curves?: OwnCurve[];
}

export interface Opened {
  ok: true;
  text: string;
  warnings: string[];
  positions?: Positions;
  curves?: OwnCurve[];
  alternatives?: Alternative[];
}

export type Imported = Opened | Failure;

export type Exported = { ok: true; text: string; warnings: string[] } | Failure;
