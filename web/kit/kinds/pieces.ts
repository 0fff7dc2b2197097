// What the kinds and the editor both pick out of a sketch or a text.
import type { Sketch } from '../../../wasm/index.ts';

/** The column of a table that holds a Turing machine's calls. No rule reads nothing. */
export const CALLS = '';

/** The value of the first of the settings, such as a PDA's `stack`. */
export const firstSetting = ({ settings }: Sketch): string =>
  settings[0]?.replace(/^\S+ /, '') ?? '';

export const tapesOf = ({ settings }: Sketch): number =>
  Number(settings.find((line) => line.startsWith('tapes '))?.split(' ')[1] ?? 1);

export const declaredSymbols = (text: string): string[] =>
  /^alphabet (.*)$/m.exec(text)?.[1]?.split(' ') ?? [];

export const onEachTape = (sketch: Sketch, piece: string, gap: string): string =>
  Array(tapesOf(sketch)).fill(piece).join(gap);
