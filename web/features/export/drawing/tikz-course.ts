// The plainest TikZ options that follow an arrow and put its label where the layout kept room.
import { type Box, grown, overlap, overlapsRound } from '../../../figure/diagram/crowd.ts';
import {
  angleTo,
  arc,
  type Curve,
  distance,
  pointAt,
  samples,
} from '../../../figure/diagram/curves.ts';
import { LINE_HEIGHT, type Point, type Size } from '../../../figure/diagram/shape.ts';
import {
  type Figure,
  type FigureEdge,
  type FigureNode,
  labelWidth,
  pointsAlong,
} from './figure.ts';

export interface Course {
  /** For the edge. */
  way: string;
  /** For its label. Undefined if no option puts that near enough to its place. */
  placing?: string[];
}

/** In pixels: how far TikZ's arrow and label may be from ours. */
const TOLERANCE = { arrow: 9, label: 14 };
/** 30 cm. TikZ's sums for a bend overflow at 36. */
const LONGEST_BEND = 1260;
/** Up to here, and between circles, TikZ's bends are our arcs. */
const BENDS = [0, ...Array.from({ length: 10 }, (_, step) => [5 * step + 5, -5 * step - 5]).flat()];

export function sideOf(centre: Point, { x, y }: Point): 'above' | 'below' | 'left' | 'right' {
  if (Math.abs(y - centre.y) >= Math.abs(x - centre.x)) return y < centre.y ? 'above' : 'below';
  return x < centre.x ? 'left' : 'right';
}

const labelBox = (edge: FigureEdge): Box => ({
  x: edge.label.x,
  y: edge.label.y,
  width: labelWidth(edge),
  height: edge.lines.length * LINE_HEIGHT - 4,
});

const least = <Each extends { miss: number }>(tried: Each[]): Each | undefined =>
  tried.toSorted((a, b) => a.miss - b.miss)[0];

/** How far the farthest of the points is from the curve. */
function missOf(points: Point[], curve: Curve): number {
  const line = samples(curve, 0);
  const gap = (point: Point, from: Point, to: Point): number => {
    const [x, y] = [to.x - from.x, to.y - from.y];
    const share = ((point.x - from.x) * x + (point.y - from.y) * y) / (x * x + y * y || 1);
    const along = Math.max(0, Math.min(share, 1));
    return distance(point, { x: from.x + along * x, y: from.y + along * y });
  };
  return Math.max(
    ...points.map((point) => Math.min(...line.map((to, at) => gap(point, line[at - 1] ?? to, to)))),
  );
}

function beside(curve: Curve, label: Box, isFree: (box: Box) => boolean): string[] | undefined {
  const tried = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].flatMap((pos) => {
    const point = pointAt(curve, pos);
    const heading = angleTo(pointAt(curve, pos - 0.05), pointAt(curve, pos + 0.05));
    const [across, down] = [Math.cos(heading), Math.sin(heading)];
    // TikZ holds a label by its corner, unless the line is all but level or upright.
    const signOf = (value: number): number => (Math.abs(value) < 0.05 ? 0 : Math.sign(value));
    const isShallow = Math.abs(down) >= 0.05 && Math.abs(down) < 0.2;
    // Side 1 is the arrow's left.
    return [1, -1].map((side) => {
      const x = isShallow ? 0 : (side * signOf(down) * (label.width + 6)) / 2;
      const y = (-side * signOf(across) * (label.height + 4)) / 2;
      const box = { ...label, x: point.x + x, y: point.y + y };
      const option = isShallow ? (y < 0 ? 'above' : 'below') : side < 0 ? 'swap' : '';
      const miss = distance(box, label) + 40 * Math.abs(pos - 0.5);
      return { box, miss, options: [pos === 0.5 ? '' : `pos=${pos}`, option] };
    });
  });
  return least(tried.filter(({ box }) => distance(box, label) <= TOLERANCE.label && isFree(box)))
    ?.options;
}

/** TikZ's own loops stand upright or level, and grow huge at the end of a long state. */
function loop(state: Box, points: Point[], label: Box): Course | undefined {
  const apex = points[points.length >> 1] ?? state;
  const side = sideOf(state, apex);
  const [out, aside, length]: [keyof Point, keyof Point, keyof Size] =
    side === 'above' || side === 'below' ? ['y', 'x', 'height'] : ['x', 'y', 'width'];
  if (Math.abs(apex[aside] - state[aside]) > 5 || state[length] > state.height) return undefined;
  const beyond = Math.sign(apex[out] - state[out]) * (label[out] - apex[out]) - label[length] / 2;
  const isAtApex = Math.hypot(beyond, label[aside] - state[aside]) <= TOLERANCE.label;
  return { way: `loop ${side}`, placing: isAtApex ? [] : undefined };
}

/** Undefined if the arrow takes control points. */
export function courseOf(
  edge: FigureEdge,
  from: FigureNode,
  to: FigureNode,
  figure: Figure,
): Course | undefined {
  const points = pointsAlong(edge.path);
  const label = labelBox(edge);
  if (from === to) return loop(from, points, label);
  const areRound = from.width === from.height && to.width === to.height;
  const bends = areRound && distance(from, to) <= LONGEST_BEND ? BENDS : [0];
  const middle = points.slice(points.length >> 1).slice(0, 1);
  // A straight line is worth a few pixels.
  const best = least(
    bends.map((bend) => ({ bend, miss: missOf(middle, arc(from, to, bend)) + (bend ? 4 : 0) })),
  );
  const { bend = 0 } = best ?? {};
  const curve = arc(from, to, bend);
  if (missOf(points, curve) > TOLERANCE.arrow) return undefined;
  const neighbours = figure.edges.filter(
    (other) => other !== edge && distance(other.label, label) < label.width + 200,
  );
  // The other labels may move as much as this one.
  const isFree = (box: Box): boolean =>
    !figure.nodes.some((state) => overlapsRound(state, box)) &&
    !neighbours.some((other) => overlap(labelBox(other), grown(box, TOLERANCE.label)));
  const angle = Math.abs(bend) === 30 ? '' : `=${Math.abs(bend)}`;
  return {
    way: bend ? `bend ${bend > 0 ? 'left' : 'right'}${angle}` : '',
    placing: beside(curve, label, isFree),
  };
}
