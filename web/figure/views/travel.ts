// What the views of a Turing machine's run can ask of whoever plays it.
import { createContext } from 'preact';
import type { PictureRow } from '../../../wasm/index.ts';

export interface Traveller {
  /** The picture of the whole run, of which one reply may hold only a part. */
  rows: PictureRow[];
  moves: number;
  /** The number of moves made; one more than `moves` at the verdict. */
  position: number;
  /** The position in words. */
  whereabouts: string;
  goTo(position: number): void;
  /** Runs on to what the engine's option `seek` names. */
  seek(what: string): void;
}

export const Travel = createContext<Traveller | undefined>(undefined);
