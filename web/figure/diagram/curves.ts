// The three shapes of an arrow between placed states: an arc, a loop, and the start's entry.
import type { Box } from './crowd.ts';
import { arrowHead, curvePath, round } from './graphviz.ts';
import type { Point } from './shape.ts';

/** A cubic Bézier curve from one rim to another. */
export type Curve = [Point, Point, Point, Point];

const HEAD_LENGTH = 7;
const MOST_SAMPLES = 48;

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const angleTo = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export const towards = ({ x, y }: Point, angle: number, length: number): Point => ({
  x: x + Math.cos(angle) * length,
  y: y + Math.sin(angle) * length,
});

export function onRim(state: Box, angle: number): Point {
  const reach = 0.5 / Math.hypot(Math.cos(angle) / state.width, Math.sin(angle) / state.height);
  return towards(state, angle, reach);
}

export function pointAt([a, b, c, d]: Curve, t: number): Point {
  const s = 1 - t;
  const [wa, wb, wc, wd] = [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t];
  return {
    x: wa * a.x + wb * b.x + wc * c.x + wd * d.x,
    y: wa * a.y + wb * b.y + wc * c.y + wd * d.y,
  };
}

/** Small boxes along the curve. */
export function samples(curve: Curve, size: number): Box[] {
  const [a, b, c, d] = curve;
  const length = distance(a, b) + distance(b, c) + distance(c, d);
  const count = Math.min(Math.ceil(length / 11) + 1, MOST_SAMPLES);
  return Array.from({ length: count + 1 }, (_, index) => {
    const { x, y } = pointAt(curve, index / count);
    return { x, y, width: size, height: size };
  });
}

/** It leaves `bend` degrees to the left of the straight line, and arrives likewise. */
export function arc(from: Box, to: Box, bend: number): Curve {
  const [straight, turn] = [angleTo(from, to), radians(bend)];
  const [out, back] = [straight - turn, straight + Math.PI + turn];
  const [first, last] = [onRim(from, out), onRim(to, back)];
  const reach = distance(first, last) / (3 * Math.cos(turn / 2) ** 2);
  return [first, towards(first, out, reach), towards(last, back, reach), last];
}

/** The parabola from centre to centre that has `middle` halfway, cut off at the rims. */
export function through(from: Box, to: Box, middle: Point): Curve {
  const pull = { x: 2 * middle.x - (from.x + to.x) / 2, y: 2 * middle.y - (from.y + to.y) / 2 };
  // Its blossom: at(t, t) is on the curve, and at(s, t) is the control point between s and t.
  const at = (s: number, t: number): Point => {
    const [a, b, c] = [(1 - s) * (1 - t), s + t - 2 * s * t, s * t];
    return { x: a * from.x + b * pull.x + c * to.x, y: a * from.y + b * pull.y + c * to.y };
  };
  const leaving = (state: Box, end: number): number => {
    let [inside, outside] = [end, 0.5];
    for (let round = 0; round < 16; round++) {
      const t = (inside + outside) / 2;
      const { x, y } = at(t, t);
      if (Math.hypot((x - state.x) / state.width, (y - state.y) / state.height) < 0.5) inside = t;
      else outside = t;
    }
    return inside;
  };
  const [s, t] = [leaving(from, 0), leaving(to, 1)];
  const [first, control, last] = [at(s, s), at(s, t), at(t, t)];
  const handle = (end: Point): Point => ({
    x: (end.x + 2 * control.x) / 3,
    y: (end.y + 2 * control.y) / 3,
  });
  return [first, handle(first), handle(last), last];
}

export function loop(state: Box, angle: number): Curve {
  const spread = 9 / distance(state, onRim(state, angle));
  const [first, last] = [onRim(state, angle - spread), onRim(state, angle + spread)];
  return [first, towards(first, angle - 0.5, 39), towards(last, angle + 0.5, 39), last];
}

export function entry(state: Box, angle: number): Curve {
  const tip = onRim(state, angle);
  return [towards(tip, angle, 30), towards(tip, angle, 20), towards(tip, angle, 10), tip];
}

/** The shaft stops inside the head, so that the point stays sharp. */
export function outline([first, second, third, tip]: Curve): { path: string; head: string } {
  const neck = towards(tip, angleTo(tip, third), HEAD_LENGTH);
  return {
    path: curvePath([first, second, third, neck]),
    head: arrowHead(neck, { x: round(tip.x), y: round(tip.y) }),
  };
}
