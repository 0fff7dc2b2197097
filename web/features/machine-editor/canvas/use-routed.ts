import { useMemo, useRef } from 'preact/hooks';
import type { Curving } from '../../../../wasm/protocol/file-types.ts';
import { curvingsOf } from '../../../figure/diagram/own-curves.ts';
import { arranged, asPositions, bestIn, placed } from '../../../figure/diagram/place.ts';
import { type Routed, route } from '../../../figure/diagram/route.ts';
import { isDrawable, keyOf, type Shape, type Size } from '../../../figure/diagram/shape.ts';
import { useLayouts } from '../../../figure/diagram/use-layouts.ts';
import type { Placement } from '../../../kit/document/document.ts';
import { carriedBy, curvingBy } from './dragging.ts';
import type { Picture } from './picture.ts';
import type { Drag } from './use-gestures.ts';

export interface Scenery {
  picture: Picture;
  routed: Routed;
  /** For each of the shape's edges. */
  own: (Curving | undefined)[];
}

const NOTHING: Shape = { nodes: [], edges: [] };
/** With more arrows, those of other states wait for the drop before they make way. */
const MOST_LIVE_ARROWS = 40;

/**
 * While Graphviz works on a new picture the last one stays, so that typing does not flicker. While
 * it `isHeld`, the states stay where they were, though an arrow has come.
 */
export function useRouted(
  picture: Picture,
  { positions, curves }: Placement,
  room: Size | undefined,
  isHeld: boolean,
): Scenery | undefined {
  const { shape, keys } = picture;
  const last = useRef<Scenery | undefined>(undefined);
  const byHand = useMemo(() => {
    const held = isHeld ? last.current : undefined;
    const seen = held?.routed.nodes.map((node, at) => [held.picture.keys[at] ?? '', node] as const);
    return placed(shape, keys, { ...asPositions(seen ?? []), ...positions });
  }, [picture, positions]);
  const needsGraphviz = !byHand && shape.nodes.length > 1 && isDrawable(shape);
  const layouts = useLayouts(needsGraphviz ? shape : NOTHING);
  const known = useRef<{ key: string; routed: Routed } | undefined>(undefined);
  const resting = useMemo(() => {
    if (!room || (needsGraphviz && !layouts)) return undefined;
    const centres =
      byHand ?? arranged(shape, typeof layouts === 'object' ? bestIn(room, layouts) : undefined);
    // Many edits, such as marking a state as accepting, move no arrow.
    const own = curvingsOf(shape, keys, curves);
    const key = JSON.stringify([
      keyOf(shape),
      own,
      centres.map(({ x, y }) => [Math.round(x), Math.round(y)]),
    ]);
    if (known.current?.key !== key) known.current = { key, routed: route(shape, centres, own) };
    return { picture, routed: known.current.routed, own };
  }, [picture, byHand, curves, layouts, room]);

  last.current = resting ?? last.current;
  return last.current;
}

/** The scenery as it is while a state, an arrow or a label is dragged. */
export function useDragged(resting?: Scenery, drag?: Drag): Scenery | undefined {
  return useMemo(() => {
    if (!resting || !drag) return resting;
    const [carried, curving] = [carriedBy(drag, resting), curvingBy(drag, resting)];
    if (!carried && !curving) return resting;
    const [{ shape, parts }, { nodes, edges }] = [resting.picture, resting.routed];
    const curved = curving && parts.get(drag.id)?.index;
    const isMoving = (edge: number): boolean =>
      edge === curved || shape.edges[edge]?.from === drag.id || shape.edges[edge]?.to === drag.id;
    const kept = (edge: number): Routed['edges'][number] | undefined =>
      isMoving(edge) ? undefined : edges[edge];
    const centres = nodes.map((node, index) => (index === carried?.index ? carried : node));
    const own = resting.own.map((one, edge) => (edge === curved ? { ...one, ...curving } : one));
    return {
      ...resting,
      routed: route(shape, centres, own, edges.length > MOST_LIVE_ARROWS ? kept : undefined),
    };
  }, [resting, drag]);
}
