// What a drag means: where a carried state would land, how an arrow would be shaped, and which
// state an arrow's end is over.
import type { Curving } from '../../../../wasm/protocol/file-types.ts';
import type { Box } from '../../../figure/diagram/crowd.ts';
import { distance, pointAt } from '../../../figure/diagram/curves.ts';
import { curvedThrough, labelledAt } from '../../../figure/diagram/own-curves.ts';
import type { Point } from '../../../figure/diagram/shape.ts';
import { type StatePart, stateId } from './picture.ts';
import type { Choosing } from './use-actions.ts';
import type { Drag, Grip } from './use-gestures.ts';
import type { Scenery } from './use-routed.ts';

/** A state on its way to a new place. */
interface Carried extends Point {
  index: number;
}

const SNAP = 7;

/** It falls into line with any state that it is nearly level with. */
export function carriedBy(
  { kind, id, start, now }: Drag,
  { picture, routed }: Scenery,
): Carried | undefined {
  const index = picture.parts.get(id)?.index ?? -1;
  const from = routed.nodes[index];
  if (kind !== 'state' || !from) return undefined;
  const along = (axis: 'x' | 'y'): number => {
    const at = from[axis] + now[axis] - start[axis];
    return (
      routed.nodes.find((other) => other !== from && Math.abs(other[axis] - at) < SNAP)?.[axis] ??
      at
    );
  };
  return { index, x: along('x'), y: along('y') };
}

/** An arrow's middle and its label move as the pointer does. A loop turns towards it. */
export function curvingBy({ kind, id, start, now }: Drag, scenery: Scenery): Curving | undefined {
  const { parts } = scenery.picture;
  const { nodes, edges } = scenery.routed;
  const part = parts.get(id);
  if (part?.type !== 'arrow' || (kind !== 'arrow' && kind !== 'label')) return undefined;
  const [tail, tip] = [part.from, part.to].map(
    (name) => nodes[parts.get(stateId(name))?.index ?? -1],
  );
  const arrow = edges[part.index];
  if (!tail || !tip || !arrow) return undefined;
  const moved = ({ x, y }: Point): Point => ({ x: x + now.x - start.x, y: y + now.y - start.y });
  if (kind === 'label') return labelledAt(moved(arrow.label), tail, tip, arrow.curve);
  return curvedThrough(tail === tip ? now : moved(pointAt(arrow.curve, 0.5)), tail, tip);
}

export function stateNear(
  point: Point,
  { picture, routed }: Scenery,
  reach = 12,
): StatePart | undefined {
  return picture.states.findLast(({ index }) => {
    const { x = 0, y = 0, width = 0, height = 0 } = routed.nodes[index] ?? {};
    const scaled = {
      x: (point.x - x) / (width / 2 + reach),
      y: (point.y - y) / (height / 2 + reach),
    };
    return distance(scaled, { x: 0, y: 0 }) <= 1;
  });
}

export function choosingBy({ kind, id }: Grip, { picture }: Scenery): Choosing | undefined {
  const part = picture.parts.get(id);
  if (part?.type === 'state') return kind === 'knob' ? { part } : undefined;
  return part && (kind === 'from' || kind === 'to') ? { part, end: kind } : undefined;
}

/** The two ends of the arrow that is being dragged. */
export function looseEnds(drag: Drag, scenery: Scenery): { from: Box; to: Box } | undefined {
  const { part, end } = choosingBy(drag, scenery) ?? {};
  if (!part) return undefined;
  const boxOf = (id = ''): Box | undefined =>
    scenery.routed.nodes[scenery.picture.parts.get(id)?.index ?? -1];
  const fixed = boxOf(
    part.type === 'state' ? part.id : stateId(end === 'to' ? part.from : part.to),
  );
  const loose = boxOf(stateNear(drag.now, scenery)?.id) ?? { ...drag.now, width: 1, height: 1 };
  return fixed && (end === 'from' ? { from: loose, to: fixed } : { from: fixed, to: loose });
}
