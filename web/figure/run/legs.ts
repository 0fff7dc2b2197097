// A run as the legs that it was computed in. Each is one call of the engine, which starts at the
// checkpoint where the leg before it stopped, so any move is at most one leg's work away.
import type { PictureRow, Request, SpacetimePanel, Success } from '../../../wasm/index.ts';

export interface Leg {
  request: Request;
  /** The moves made when it starts and when it ends. */
  first: number;
  last: number;
  rows: PictureRow[];
  /** Present if the run could be taken further. */
  checkpoint?: string;
  /** It stopped in the state that `until` names. */
  reached: boolean;
}

/** The engine's own limit. */
export const MOST_MOVES = 1e9;
const SHORTEST_LEG = 1e6;
/** Legs lengthen with the run, so that a billion moves need under 150 checkpoints. */
const LEG_SHARE = 32;
/** How many moves a window shows before the one that was asked for. */
const LEAD_IN = 100;

export const spacetimeOf = ({ panels }: Success): SpacetimePanel | undefined =>
  panels?.find((panel) => panel.kind === 'spacetime');

export const withOptions = (request: Request, options: Request['options']): Request => ({
  ...request,
  options: { ...request.options, ...options },
});

/** How far a request asks to go, if that is more than one leg. */
export function longLimit({ op, options }: Request): number | undefined {
  const limit = /^\d+$/.test(String(options?.maxMoves)) ? Number(options?.maxMoves) : 0;
  return op === 'run' && limit > SHORTEST_LEG && limit <= MOST_MOVES ? limit : undefined;
}

export const firstLeg = (request: Request): Request =>
  longLimit(request) ? withOptions(request, { maxMoves: SHORTEST_LEG }) : request;

export function legOf(request: Request, reply: Success): Leg {
  const { moves, checkpoint, crowded, reached } = reply.facts;
  const { firstMove = 0, rows = [] } = spacetimeOf(reply) ?? {};
  const last = Number(moves);
  const canGoOn = typeof checkpoint === 'string' && !crowded && last < MOST_MOVES;
  return {
    request,
    first: firstMove,
    last,
    rows,
    checkpoint: canGoOn ? checkpoint : undefined,
    reached: reached === true,
  };
}

export function nextLeg({ request, last, checkpoint }: Leg, limit: number): Request {
  const length = Math.max(SHORTEST_LEG, Math.floor(last / LEG_SHARE));
  return withOptions(request, { resume: checkpoint, maxMoves: Math.min(last + length, limit) });
}

/** A search among choices starts again at the first choice, and so replaces what came after it. */
export function joined(legs: Leg[], next: Leg): Leg[] {
  const kept = legs
    .filter(({ first }) => first < next.first)
    .map((leg) =>
      leg.last > next.first
        ? { ...leg, last: next.first, rows: leg.rows.filter(({ move }) => move < next.first) }
        : leg,
    );
  return [...kept, next];
}

/** The leg that makes a move. The last one also has the verdict. */
export const legAt = (legs: Leg[], position: number): Leg | undefined =>
  legs.find(({ last }) => position <= last) ?? legs.at(-1);

export const windowAt = (leg: Leg, position: number): Request =>
  withOptions(leg.request, { from: Math.max(leg.first, position - LEAD_IN) });

/** For each step, the moves made; the verdict counts as one more. */
export function positionsOf(reply: Success): number[] {
  const moves = (reply.steps ?? []).map(
    ({ changes }) => changes.find(({ type }) => type === 'moment') as { order: number },
  );
  const verdict = spacetimeOf(reply)?.tellsEnd ? moves.length - 1 : -1;
  return moves.map(({ order }, step) => (step === verdict ? order + 1 : order));
}
