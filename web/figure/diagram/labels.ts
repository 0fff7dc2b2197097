// The places that a label may take: beside its arrow, and never on a state.
import type { Box, Crowd } from './crowd.ts';
import { angleTo, type Curve, distance, pointAt, radians, towards } from './curves.ts';
import { round } from './graphviz.ts';
import type { Point, Size } from './shape.ts';

export interface Spot extends Box {
  /** How far it had to move from its arrow. */
  strayed: number;
}

const STRIDE = 4;
/** Farther from its arrow than this, a label could be taken for another's. */
const NEAR = 24;

const clamped = (value: number): number => Math.max(-1, Math.min(value, 1));

/** A text's width is an estimate, and an exported picture is shown in the reader's fonts. */
const roomy = (width: number): number => 1.08 * width + 6;

const isClear = (states: Crowd, { x, y }: Point, { width, height }: Size): boolean =>
  !states.cost({ x, y, width: roomy(width), height: height + 2 });

/** The nearest place to `start`, in one of the directions, where the label covers no state. */
function pushedClear(states: Crowd, start: Point, angles: number[], size: Size, least = 0): Spot {
  const box = { width: size.width, height: size.height - 4 };
  for (let strayed = least; ; strayed += STRIDE + strayed / 16) {
    for (const angle of angles) {
      const { x, y } = towards(start, angle, strayed);
      if (isClear(states, { x, y }, box)) return { x, y, ...box, strayed };
    }
  }
}

/** Just off `point` in the direction `angle`. On a slant it is held by a corner, to stay near. */
function beside(point: Point, angle: number, { width, height }: Size): Point {
  const [across, down] = [Math.cos(angle), Math.sin(angle)];
  const [halfWidth, halfHeight] = [roomy(width) / 2 + 1, height / 2];
  const [x, y] = [halfWidth * clamped(2 * across), halfHeight * clamped(2 * down)];
  const reach = Math.abs(across) * halfWidth + Math.abs(down) * halfHeight + 1;
  return towards({ x: point.x + x, y: point.y + y }, angle, reach - x * across - y * down);
}

/** `place` is how far along the arrow; a negative one is on its less natural side. */
export function arcLabel(
  states: Crowd,
  { curve, angle }: { curve: Curve; angle: number },
  size: Size,
  place: number,
  lift = 0,
): Spot {
  const t = Math.abs(place);
  const left = angleTo(pointAt(curve, t - 0.01), pointAt(curve, t + 0.01)) - Math.PI / 2;
  const leftIsNatural = angle ? angle > 0 : Math.sin(left) < 0.01;
  const side = leftIsNatural === place > 0 ? left : left + Math.PI;
  return pushedClear(states, beside(pointAt(curve, t), side, size), [side], size, lift);
}

export function loopLabel(states: Crowd, curve: Curve, angle: number, size: Size): Spot {
  // A wide label on a slanting loop sits over or under it, not far off along the slant.
  const isSlanting = Math.abs(Math.sin(2 * radians(angle))) > 0.75;
  const side = radians(
    isSlanting ? Math.sign(Math.sin(radians(angle))) * 90 : Math.round(angle / 90) * 90,
  );
  const apex = towards(pointAt(curve, 0.5), side, isSlanting ? 6 : 1);
  return pushedClear(states, beside(apex, side, size), [side], size);
}

/** A line from a label that strayed to the nearest part of its arrow. */
export function leaderOf(label: Spot, curve: Curve): string | undefined {
  if (label.strayed <= NEAR) return undefined;
  const onLabel = ({ x, y }: Point): Point => ({
    x: label.x + (label.width / 2) * clamped((2 * (x - label.x)) / label.width),
    y: label.y + (label.height / 2) * clamped((2 * (y - label.y)) / label.height),
  });
  const gap = (point: Point): number => distance(point, onLabel(point));
  const foot = [0.5, 0.35, 0.65, 0.2, 0.8]
    .map((t) => pointAt(curve, t))
    .reduce((best, point) => (gap(point) < gap(best) ? point : best));
  const end = onLabel(foot);
  return `M${round(foot.x)} ${round(foot.y)}L${round(end.x)} ${round(end.y)}`;
}

const AROUND = [-90, 90, 0, 180, -45, -135, 45, 135].map(radians);

/** A label that was put somewhere by hand gives way only to a state. */
export const labelNear = (states: Crowd, point: Point, size: Size): Spot =>
  pushedClear(states, point, AROUND, size);
