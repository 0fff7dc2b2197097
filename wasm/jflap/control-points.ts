// JFLAP bends an arrow with one control point, which is twice as far out as the arrow's middle.
import type { Curving, OwnCurve, Positions } from '../protocol/file-types.ts';
import type { Diagram, Point } from './saved.ts';
import type { Placed } from './spread.ts';

const LOOP_REACH = 80;
/** JFLAP has a curve for each move, and this much between them keeps their labels apart. */
const STACKING = 30;

const lengthOf = (from: Point, to: Point): number => Math.hypot(to[0] - from[0], to[1] - from[1]);

/** `stretch` is how much farther apart the states now are. */
function curvingOf(from: Point, to: Point, control: Point, stretch: number): Curving {
  const [dx, dy, length] = [to[0] - from[0], to[1] - from[1], lengthOf(from, to)];
  const [x, y] = [control[0] - from[0] - dx / 2, control[1] - from[1] - dy / 2];
  if (!length) return { loop: Math.round((Math.atan2(y, x) * 180) / Math.PI) || 0 };
  const ahead = Math.round((500 * (x * dx + y * dy)) / length ** 2) / 1000;
  const left = Math.round((stretch * (x * dy - y * dx)) / length / 2);
  // Past its ends, an arrow would double back.
  return {
    bend: [Math.max(-2, Math.min(ahead, 2)) || 0, Math.max(-1e5, Math.min(left, 1e5)) || 0],
  };
}

/** JFLAP 8 saves a point for every arrow, also where it chose that itself. */
export function isUntouched(from: Point, to: Point, control: Point, isPaired: boolean): boolean {
  const { loop, bend: [ahead = 0, left = 0] = [] } = curvingOf(from, to, control, 1);
  if (loop !== undefined) return loop === -90;
  return Math.abs(ahead) < 0.01 && Math.abs(left) <= (isPaired ? 9 : 1);
}

/** The moves between two states share an arrow here, which takes the first one's curve. */
export function curvesOf(
  { moves }: Diagram<unknown>,
  placed: Placed[],
  positions: Positions,
): OwnCurve[] {
  // A state of the file is known by its very point, as its name may have changed.
  const names = new Map(placed.map(({ at, name }) => [at, name]));
  const curves = new Map<string, OwnCurve>();
  for (const { from: tail, to: tip, control } of moves) {
    const [from, to] = [names.get(tail.at), names.get(tip.at)];
    if (!control || !tail.at || !tip.at || from === undefined || to === undefined) continue;
    const [key, length] = [JSON.stringify([from, to]), lengthOf(tail.at, tip.at)];
    if (curves.has(key) || (tail !== tip && length < 1)) continue;
    const stretch = lengthOf(positions[from] ?? tail.at, positions[to] ?? tip.at) / length;
    curves.set(key, { from, to, ...curvingOf(tail.at, tip.at, control, stretch) });
  }
  return [...curves.values()];
}

/** For the move that is number `rank`, from 0, on its arrow. Undefined if it has no curve. */
export function controlPoint(
  from: Point,
  to: Point,
  { bend, loop }: Curving,
  rank: number,
): Point | undefined {
  const [dx, dy, length] = [to[0] - from[0], to[1] - from[1], lengthOf(from, to)];
  if (!length) {
    if (loop === undefined) return undefined;
    const [angle, reach] = [(loop * Math.PI) / 180, LOOP_REACH + rank * STACKING];
    return [from[0] + reach * Math.cos(angle), from[1] + reach * Math.sin(angle)];
  }
  if (!bend) return undefined;
  const [ahead, left] = bend;
  const along = 0.5 + 2 * ahead;
  const aside = (2 * left + (left < 0 ? -rank : rank) * STACKING) / length;
  return [from[0] + along * dx + aside * dy, from[1] + along * dy - aside * dx];
}
