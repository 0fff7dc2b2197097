import { type Curve, pointAt } from '../../../figure/diagram/curves.ts';
import type { Point } from '../../../figure/diagram/shape.ts';

const SAMPLES = 8;

/** Samples an arrow's path: a move, and then cubic curves or one line. */
export function pointsAlong(path: string): Point[] {
  const points = [...path.matchAll(/(-?[\d.]+) (-?[\d.]+)/g)].map(([, x, y]) => ({
    x: Number(x),
    y: Number(y),
  }));
  if (!path.includes('C')) return points;
  const along = points.slice(0, 1);
  for (let first = 0; first + 3 < points.length; first += 3) {
    const curve = points.slice(first, first + 4) as Curve;
    for (let sample = 1; sample <= SAMPLES; sample++) along.push(pointAt(curve, sample / SAMPLES));
  }
  return along;
}
