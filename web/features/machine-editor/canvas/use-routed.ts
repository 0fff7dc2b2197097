import { useMemo, useRef } from 'preact/hooks';
import type { Curving } from '../../../../wasm/protocol/file-types.ts';
import { curvingsOf } from '../../../figure/diagram/own-curves.ts';
import { arranged, placed } from '../../../figure/diagram/place.ts';
import { type Routed, route } from '../../../figure/diagram/route.ts';
import { isDrawable, keyOf, type Shape, type Size } from '../../../figure/diagram/shape.ts';
import { useLayouts } from '../../../figure/diagram/use-layouts.ts';
import type { Placement } from '../../../kit/document/document.ts';
import { carriedBy } from './dragging.ts';
import type { Picture } from './picture.ts';
import type { Drag } from './use-gestures.ts';

export interface Scenery {
  picture: Picture;
  routed: Routed;
  /** For each of the shape's edges. */
  own: (Curving | undefined)[];
  /** No state was placed by hand. */
  isArranged: boolean;
}

const NOTHING: Shape = { nodes: [], edges: [] };
/** With more arrows, those of other states wait for the drop before they make way. */
const MOST_LIVE_ARROWS = 40;

/** While Graphviz works on a new picture the last one stays, so that typing does not flicker. */
export function useRouted(
  picture: Picture,
  { positions, curves }: Placement,
  room: Size | undefined,
): Scenery | undefined {
  const { shape, keys } = picture;
  const byHand = useMemo(() => placed(shape, keys, positions), [picture, positions]);
  const needsGraphviz = !byHand && shape.nodes.length > 1 && isDrawable(shape);
  const layouts = useLayouts(needsGraphviz ? shape : NOTHING);
  const known = useRef<{ key: string; routed: Routed } | undefined>(undefined);
  const resting = useMemo(() => {
    if (!room || (needsGraphviz && !layouts)) return undefined;
    const centres =
      byHand ?? arranged(shape, typeof layouts === 'object' ? layouts : undefined, room);
    // Many edits, such as marking a state as accepting, move no arrow.
    const own = curvingsOf(shape, keys, curves);
    const key = JSON.stringify([
      keyOf(shape),
      own,
      centres.map(({ x, y }) => [Math.round(x), Math.round(y)]),
    ]);
    if (known.current?.key !== key) known.current = { key, routed: route(shape, centres, own) };
    return { picture, routed: known.current.routed, own, isArranged: !byHand };
  }, [picture, byHand, curves, layouts, room]);

  const last = useRef(resting);
  last.current = resting ?? last.current;
  return last.current;
}

/** The scenery as it is while a state is dragged. */
export function useDragged(resting?: Scenery, drag?: Drag): Scenery | undefined {
  return useMemo(() => {
    const carried = resting && drag && carriedBy(drag, resting);
    if (!carried) return resting;
    const [{ shape }, { nodes, edges }] = [resting.picture, resting.routed];
    const id = shape.nodes[carried.index]?.id;
    const kept = (edge: number): Routed['edges'][number] | undefined =>
      shape.edges[edge]?.from === id || shape.edges[edge]?.to === id ? undefined : edges[edge];
    const centres = nodes.map((node, index) => (index === carried.index ? carried : node));
    return {
      ...resting,
      routed: route(
        shape,
        centres,
        resting.own,
        edges.length > MOST_LIVE_ARROWS ? kept : undefined,
      ),
    };
  }, [resting, drag]);
}
