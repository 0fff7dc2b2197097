// Curves and label places that were set by hand: from a dragged point to the stored value, and back.
import type { Curving, Offset, OwnCurve } from '../../../wasm/protocol/file-types.ts';
import type { Box } from './crowd.ts';
import { angleTo, type Curve, distance, pointAt, through } from './curves.ts';
import type { Point, Shape } from './shape.ts';

/** The keys in `Positions` of an arrow's states. */
type Ends = Pick<OwnCurve, 'from' | 'to'>;

/** In pixels and degrees: a drag that comes this near to straight, even or upright is taken for it. */
const SNAP = { straight: 6, even: 14, loop: 8 };

/** The line that an arrow's offsets are measured along. A loop's runs out through its middle. */
function axisOf(tail: Point, tip: Point, curve?: Curve): Point {
  const end = curve && !distance(tail, tip) ? pointAt(curve, 0.5) : tip;
  return distance(tail, end) ? { x: end.x - tail.x, y: end.y - tail.y } : { x: 1, y: 0 };
}

function offsetOf(point: Point, origin: Point, axis: Point): Offset {
  const [x, y, length] = [point.x - origin.x, point.y - origin.y, Math.hypot(axis.x, axis.y)];
  return [
    Math.round((1000 * (x * axis.x + y * axis.y)) / length ** 2) / 1000 || 0,
    Math.round((x * axis.y - y * axis.x) / length) || 0,
  ];
}

function pointOf([ahead, left]: Offset, origin: Point, axis: Point): Point {
  const aside = left / Math.hypot(axis.x, axis.y);
  return {
    x: origin.x + ahead * axis.x + aside * axis.y,
    y: origin.y + ahead * axis.y - aside * axis.x,
  };
}

const halfway = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

export const bentArc = (tail: Box, tip: Box, bend: Offset): Curve =>
  through(tail, tip, pointOf(bend, halfway(tail, tip), axisOf(tail, tip)));

export const ownLabel = (tail: Point, tip: Point, curve: Curve, label: Offset): Point =>
  pointOf(label, pointAt(curve, 0.5), axisOf(tail, tip, curve));

/** What makes the arrow pass through `point`. For a loop, `tail` and `tip` are the same state. */
export function curvedThrough(point: Point, tail: Point, tip: Point): Curving {
  const length = distance(tail, tip);
  if (!length) {
    const degrees = (angleTo(tail, point) * 180) / Math.PI;
    const upright = Math.round(degrees / 45) * 45;
    return { loop: (Math.abs(degrees - upright) < SNAP.loop ? upright : Math.round(degrees)) || 0 };
  }
  const [ahead, left] = offsetOf(point, halfway(tail, tip), axisOf(tail, tip));
  if (Math.abs(left) < SNAP.straight) return { bend: [0, 0] };
  return { bend: [Math.abs(ahead) * length < SNAP.even ? 0 : ahead, left] };
}

/** What puts the centre of the label at `point`. `curve` is the arrow as it is drawn. */
export const labelledAt = (point: Point, tail: Point, tip: Point, curve: Curve): Curving => ({
  label: offsetOf(point, pointAt(curve, 0.5), axisOf(tail, tip, curve)),
});

/** Changes one arrow. A field given as undefined, or no change at all, is left to the layout again. */
export function withCurve(
  curves: OwnCurve[] | undefined,
  { from, to }: Ends,
  change?: Curving,
): OwnCurve[] | undefined {
  const old = curves?.find((curve) => curve.from === from && curve.to === to);
  const made = change && { ...old, ...change, from, to };
  const isSet = made && (made.bend ?? made.loop ?? made.label) !== undefined;
  const all = [...(curves ?? []).filter((curve) => curve !== old), ...(isSet ? [made] : [])];
  return all.length ? all : undefined;
}

/** The curves of a state that gets no new key go with it. */
export function renamedCurves(
  curves: OwnCurve[] | undefined,
  newKey: (key: string) => string | undefined,
): OwnCurve[] | undefined {
  const kept = curves?.flatMap((curve) => {
    const [from, to] = [newKey(curve.from), newKey(curve.to)];
    return from === undefined || to === undefined ? [] : [{ ...curve, from, to }];
  });
  return kept?.length ? kept : undefined;
}

/** In the order of the shape's edges. `keys` are in the order of its nodes. */
export function curvingsOf(
  { nodes, edges }: Shape,
  keys: string[],
  curves: OwnCurve[] = [],
): (Curving | undefined)[] {
  const keyOf = new Map(nodes.map(({ id }, number) => [id, keys[number]]));
  const known = new Map(curves.map((curve) => [JSON.stringify([curve.from, curve.to]), curve]));
  return edges.map(({ from, to }) => known.get(JSON.stringify([keyOf.get(from), keyOf.get(to)])));
}
