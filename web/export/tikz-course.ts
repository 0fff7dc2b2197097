// The plainest TikZ options that follow an arrow: none, a loop, a bend, or else control points.
import { distance } from '../diagram/curves.ts';
import type { Point } from '../diagram/shape.ts';
import { richWidth } from '../views/typeset.ts';
import type { FigureEdge, FigureNode } from './figure.ts';
import { pointsAlong } from './path.ts';

/** How far the middle of a bend of 90° stands out, for each unit between its ends. */
const BULGE = 0.294;
/** In pixels: how far a bend may stray from the arrow, and how wide a label may be to fit anywhere. */
const TOLERANCE = 18;
const SHORT_LABEL = 45;

export function sideOf(centre: Point, { x, y }: Point): 'above' | 'below' | 'left' | 'right' {
  if (Math.abs(y - centre.y) >= Math.abs(x - centre.x)) return y < centre.y ? 'above' : 'below';
  return x < centre.x ? 'left' : 'right';
}

/** How far a point is to the left of the way from one state to another. */
const leftOf = (from: Point, to: Point, { x, y }: Point): number =>
  ((x - from.x) * (to.y - from.y) - (y - from.y) * (to.x - from.x)) / (distance(from, to) || 1);

/** The point at each share of a line's length. */
function walker(points: Point[]): (share: number) => Point {
  const strides = points.map((point, index) => distance(points[index - 1] ?? point, point));
  const length = strides.reduce((sum, stride) => sum + stride, 0);
  return (share) => {
    let left = share * length;
    for (const [index, to] of points.entries()) {
      const [from = to, stride = 0] = [points[index - 1], strides[index]];
      if (stride && left <= stride) {
        return {
          x: from.x + ((to.x - from.x) * left) / stride,
          y: from.y + ((to.y - from.y) * left) / stride,
        };
      }
      left -= stride;
    }
    return points.at(-1) ?? { x: 0, y: 0 };
  };
}

/** A control point, from its own end, of the cubic curve through the thirds of a line. */
function control(at: (share: number) => Point): Point {
  const [start, near, far, end] = [at(0), at(1 / 3), at(2 / 3), at(1)];
  const along = (axis: keyof Point): number =>
    (18 * near[axis] - 9 * far[axis] + 2 * end[axis] - 11 * start[axis]) / 6;
  return { x: along('x'), y: along('y') };
}

/** A long label needs the very room that the layout kept for it. */
function beside(at: (share: number) => Point, label: Point): string[] {
  const [pos = 0.5] = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].sort(
    (one, other) => distance(at(one), label) - distance(at(other), label),
  );
  const [behind, ahead] = [at(pos - 0.05), at(pos + 0.05)];
  const isLevel = Math.abs(ahead.y - behind.y) < 0.3 * Math.abs(ahead.x - behind.x);
  const side = isLevel
    ? label.y < at(pos).y
      ? 'above'
      : 'below'
    : leftOf(behind, ahead, label) < 0
      ? 'swap'
      : '';
  return [pos === 0.5 ? '' : `pos=${pos}`, side];
}

/** `way` is for the edge, and `placing` for its label. */
export function courseOf(
  edge: FigureEdge,
  from: FigureNode,
  to: FigureNode,
  cm: (pixels: number) => number,
): { way: string; placing: string[] } {
  const points = pointsAlong(edge.path);
  const at = walker(points);
  if (from === to) return { way: `loop ${sideOf(from, at(0.5))}`, placing: [] };

  const [early = 0, bulge = 0, late = 0] = [0.25, 0.5, 0.75].map((share) =>
    leftOf(from, to, at(share)),
  );
  const radius = (from.height + to.height) / 4;
  const reach = BULGE * Math.max(distance(from, to) - 2 * radius, 0) + radius;
  if (Math.abs(early - late) > 2 * TOLERANCE || Math.abs(bulge) > reach + TOLERANCE) {
    const whole = walker([from, ...points, to]);
    const controls = [control(whole), control((share) => whole(1 - share))];
    const way = `controls={${controls.map(({ x, y }) => `+(${cm(x)}, ${cm(-y)})`).join(' and ')}}`;
    return { way, placing: beside(at, edge.label) };
  }
  const degrees = (Math.asin(Math.min(Math.abs(bulge) / reach, 1)) * 180) / Math.PI;
  const angle = Math.round(degrees / 5) * 5;
  const isStraight = !angle || Math.abs(bulge) < 6;
  const way = isStraight
    ? ''
    : `bend ${bulge > 0 ? 'left' : 'right'}${angle === 30 ? '' : `=${angle}`}`;
  if (edge.lines.some((line) => richWidth(line) > SHORT_LABEL))
    return { way, placing: beside(at, edge.label) };
  // A short label goes on the outside of a bend.
  return { way, placing: (isStraight ? leftOf(from, to, edge.label) : bulge) < 0 ? ['swap'] : [] };
}
