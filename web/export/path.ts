import type { Point } from '../diagram/shape.ts';

const POINTS_PER_SEGMENT: Record<string, number> = { M: 1, L: 1, Q: 2, C: 3 };
const SAMPLES = 8;

/** De Casteljau's construction. */
function bezier(points: Point[], t: number): Point {
  const [first = { x: 0, y: 0 }, ...rest] = points;
  if (!rest.length) return first;
  const between = rest.map(({ x, y }, index) => {
    const from = points[index] ?? first;
    return { x: from.x + (x - from.x) * t, y: from.y + (y - from.y) * t };
  });
  return bezier(between, t);
}

/** Samples an SVG path of absolute lines and Bézier curves, which is how arrows are drawn. */
export function pointsAlong(path: string): Point[] {
  const along: Point[] = [];
  for (const [, command = '', rest = ''] of path.matchAll(/([MLQC])([^A-Z]*)/g)) {
    const numbers = rest.trim().split(/[ ,]+/).map(Number);
    const size = POINTS_PER_SEGMENT[command] ?? 1;
    while (numbers.length >= 2 * size) {
      const segment = command === 'M' ? [] : along.slice(-1);
      for (let count = 0; count < size; count++) {
        segment.push({ x: numbers.shift() ?? 0, y: numbers.shift() ?? 0 });
      }
      const samples = command === 'M' ? 1 : SAMPLES;
      for (let sample = 1; sample <= samples; sample++)
        along.push(bezier(segment, sample / samples));
    }
  }
  return along;
}
