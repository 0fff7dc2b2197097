// What a JFLAP file holds, whichever of the two formats it is in. Labels are still as typed.
import { Refusal } from '../protocol/refusal.ts';

export type Point = [x: number, y: number];

export interface SavedState {
  name: string;
  at?: Point | undefined;
  label: string;
  final: boolean;
  /** The machine inside a building block. Blocks with one tag share it. */
  inner?: Diagram<TmLabel> | undefined;
}

type SavedMove<Label> = Label & { from: SavedState; to: SavedState; control?: Point | undefined };

export interface Diagram<Label> {
  name: string;
  states: SavedState[];
  start: SavedState | undefined;
  moves: SavedMove<Label>[];
  notes: string[];
}

interface FaLabel {
  read: string;
}

interface PdaLabel extends FaLabel {
  pop: string;
  push: string;
}

export interface TmLabel {
  tapes: { read: string; write: string; move: string }[];
}

/** Only JFLAP 8 stores alphabets, so `symbols` and its like also tell the formats apart. */
export interface SavedFa {
  kind: 'fa';
  diagram: Diagram<FaLabel>;
  symbols?: string[];
}

export interface SavedPda {
  kind: 'pda';
  diagram: Diagram<PdaLabel>;
  bottom: string;
  symbols?: string[];
  stackSymbols?: string[];
}

export interface SavedTm {
  kind: 'tm';
  diagram: Diagram<TmLabel>;
  tapes: number;
  /** Whose rules it was written under. Versions before 7.0 count as 7.0. */
  version: '7.0' | '7.1' | '8';
}

export interface SavedGrammar {
  kind: 'grammar';
  rules: { left: string; right: string }[];
  declared?: { start: string; variables: string[]; terminals: string[] };
}

export interface SavedRegex {
  kind: 'regex';
  expression: string;
  symbols?: string[];
}

export type Saved = SavedFa | SavedPda | SavedTm | SavedGrammar | SavedRegex;

export const BLANK = '□';
export const MOST_TAPES = 5;

export const isJflapVariable = (symbol: string): boolean => /^\p{Uppercase}/u.test(symbol);

const LACKING: [type: RegExp, name: string][] = [
  [/^mealy/, 'a Mealy machine'],
  [/^moore/, 'a Moore machine'],
  [/^l.?system/, 'an L-system'],
  [/^regular pumping/, 'a saved game of the regular pumping lemma'],
  [/^context-free pumping/, 'a saved game of the context-free pumping lemma'],
  [/^block_tm/, 'a JFLAP 8 Turing machine of building blocks'],
];

export function unknownKind(type: string): Refusal {
  const name = LACKING.find(([pattern]) => pattern.test(type))?.[1];
  const what = name ?? `a JFLAP structure of the type “${type.slice(0, 40)}”`;
  return new Refusal('kind', `holds ${what}, which Statewalk cannot open.`);
}
