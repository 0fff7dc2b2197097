// A position of the game, as the operation `pump` gives it. docs/pumping.md explains the fields.
import { useEffect, useRef } from 'preact/hooks';
import type { Options, PumpFailureId, Rich } from '../../../../wasm/index.ts';
import { type Computation, useEngine } from '../../../kit/engine/engine.ts';
import { recordResult } from '../../../kit/records/record.ts';

export type Lemma = 'regular' | 'context-free';

export interface Game {
  /** Of the lesson's block; none for a language of the student's own. */
  id?: string;
  language: string;
  options: Options & { lemma: Lemma };
}

export interface Pumping {
  cuts: number[];
  exponent: number;
  pumped: Rich;
  stays: boolean;
  why: Rich;
}

export interface Kind {
  where: Rich;
  examples: Pumping[];
}

export interface Position extends Partial<Pumping> {
  p: number;
  setBuilder: boolean;
  surelyPumpable: boolean;
  largeNumbers?: boolean;
  pumpable?: boolean;
  exact?: boolean;
  wordsTried?: number;
  noneUpTo?: number;
  winner?: string;
  usesP?: boolean;
  fault?: Rich;
  word?: Rich;
  symbols?: string[];
  wordWins?: boolean;
  triedUpTo?: number;
  holdsUpTo?: number;
  failsAt?: number;
  failure?: string;
  failureId?: PumpFailureId;
  won?: boolean;
  kinds?: Kind[];
}

/** The position after these moves, and never that of earlier ones. */
export function usePosition(
  { language, options }: Game,
  moves: Options | undefined,
): [Position | undefined, Computation] {
  const request = moves && { op: 'pump', inputs: [language], options: { ...options, ...moves } };
  const computation = useEngine(request);
  const { good } = computation;
  const isFresh = good && JSON.stringify(good.request) === JSON.stringify(request);
  const position = isFresh ? { ...good.reply.facts, ...good.reply.working } : undefined;
  return [position as Position | undefined, { ...computation, good: undefined }];
}

export function record({ id, language, options }: Game, right: boolean, answer?: string): void {
  const own = id ? undefined : [language];
  recordResult({ id: id ?? '', own, method: `pump-${options.lemma}`, right, answer });
}

/** Gives a function to call at a last move. A game that is only reopened is not counted again. */
export function useScore(game: Game, end: Position | undefined): () => void {
  const isDue = useRef(false);
  useEffect(() => {
    if (!isDue.current || end?.won === undefined) return;
    isDue.current = false;
    record(game, end.won);
  }, [end?.won]);
  return (): void => {
    isDue.current = true;
  };
}
