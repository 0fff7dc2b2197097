// The plainest TikZ options that follow an arrow: none, a loop, a bend, or else control points.
import { distance } from '../../../figure/diagram/curves.ts';
import { LINE_HEIGHT, type Point } from '../../../figure/diagram/shape.ts';
import { type FigureEdge, type FigureNode, labelWidth, pointsAlong } from './figure.ts';

/** `way` is for the edge, and `placing` for its label. */
interface Course {
  way: string;
  placing: string[];
}

/** How far the middle of a bend of 90° stands out, for each unit between its ends. */
const BULGE = 0.294;
/** In pixels: how far a bend may stray from the arrow, and how wide a label may be to fit anywhere. */
const TOLERANCE = 18;
const SHORT_LABEL = 30;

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
function beside(at: (share: number) => Point, edge: FigureEdge): string[] {
  const { label } = edge;
  const tried = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9].flatMap((pos) => {
    const [point, behind, ahead] = [at(pos), at(pos - 0.05), at(pos + 0.05)];
    const [across, down] = [ahead.x - behind.x, ahead.y - behind.y];
    const isLevel = Math.abs(down) < 0.15 * Math.abs(across);
    // Beside a slanting line TikZ holds a label by its corner. Side 1 is the arrow's left.
    return [1, -1].map((side) => {
      const x = isLevel ? 0 : (side * Math.sign(down) * labelWidth(edge)) / 2;
      const y = (-side * Math.sign(across) * edge.lines.length * LINE_HEIGHT) / 2;
      const option = isLevel ? (y < 0 ? 'above' : 'below') : side < 0 ? 'swap' : '';
      const miss = distance({ x: point.x + x, y: point.y + y }, label) + 40 * Math.abs(pos - 0.5);
      return { miss, options: [pos === 0.5 ? '' : `pos=${pos}`, option] };
    });
  });
  return tried.reduce((best, each) => (each.miss < best.miss ? each : best)).options;
}

function loop(state: Point, apex: Point): Course {
  const angle = 45 * Math.round((Math.atan2(state.y - apex.y, apex.x - state.x) * 4) / Math.PI);
  if (angle % 90 === 0) return { way: `loop ${sideOf(state, apex)}`, placing: [] };
  return {
    way: `out=${angle + 15}, in=${angle - 15}, loop`,
    placing: [angle > 0 ? 'above' : 'below'],
  };
}

export function courseOf(
  edge: FigureEdge,
  from: FigureNode,
  to: FigureNode,
  cm: (pixels: number) => number,
): Course {
  const points = pointsAlong(edge.path);
  const at = walker(points);
  if (from === to) return loop(from, at(0.5));

  const [early = 0, bulge = 0, late = 0] = [0.25, 0.5, 0.75].map((share) =>
    leftOf(from, to, at(share)),
  );
  const radius = (from.height + to.height) / 4;
  const reach = BULGE * Math.max(distance(from, to) - 2 * radius, 0) + radius;
  if (Math.abs(early - late) > 2 * TOLERANCE || Math.abs(bulge) > reach + TOLERANCE) {
    const whole = walker([from, ...points, to]);
    const controls = [control(whole), control((share) => whole(1 - share))];
    const way = `controls={${controls.map(({ x, y }) => `+(${cm(x)}, ${cm(-y)})`).join(' and ')}}`;
    return { way, placing: beside(at, edge) };
  }
  const degrees = (Math.asin(Math.min(Math.abs(bulge) / reach, 1)) * 180) / Math.PI;
  const angle = Math.round(degrees / 5) * 5;
  const isStraight = !angle || Math.abs(bulge) < 6;
  const way = isStraight
    ? ''
    : `bend ${bulge > 0 ? 'left' : 'right'}${angle === 30 ? '' : `=${angle}`}`;
  if (labelWidth(edge) > SHORT_LABEL) return { way, placing: beside(at, edge) };
  // A short label goes on the outside of a bend.
  return { way, placing: (isStraight ? leftOf(from, to, edge.label) : bulge) < 0 ? ['swap'] : [] };
}
