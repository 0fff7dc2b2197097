// Where the states go: where they were put by hand, else in a free spot, else as Graphviz has them.
// `names` are the states' keys in `Positions`, in the order of the shape's nodes.
import type { Placement, Positions } from '../../kit/document/document.ts';
import { type Box, boundsOf, Crowd } from './crowd.ts';
import { towards } from './curves.ts';
import { renamedCurves } from './own-curves.ts';
import {
  type Layout,
  type Layouts,
  NODE_SIZE,
  type Packing,
  type Point,
  type Shape,
  type Size,
  scaleToFit,
} from './shape.ts';

const SPACING = 120;
/** Arrows drawn as plain arcs need a little more room than Graphviz's splines. */
const SPREAD = 1.2;

/** A state may be called `constructor`. */
function positionOf(positions: Positions, name: string): Point | undefined {
  const [x, y] = (Object.hasOwn(positions, name) && positions[name]) || [];
  return x === undefined || y === undefined ? undefined : { x, y };
}

export const asPositions = (places: Iterable<readonly [string, Point]>): Positions =>
  Object.fromEntries([...places].map(([name, { x, y }]) => [name, [Math.round(x), Math.round(y)]]));

/** A state that gets no new key is forgotten. */
export function renamed(
  { positions, curves }: Placement,
  newKey: (key: string) => string | undefined,
): Placement {
  const places = Object.entries(positions).flatMap(([old, place]) => {
    const key = newKey(old);
    return key === undefined ? [] : [[key, place] as const];
  });
  return { positions: Object.fromEntries(places), curves: renamedCurves(curves, newKey) };
}

/** If as many names have come as have gone, they were renamed, and take over the places in order. */
export function followRenames({ positions, curves }: Placement, names: string[]): Placement {
  const present = new Set(names);
  const before = Object.keys(positions);
  const gone = before.filter((name) => !present.has(name));
  const come = names.filter((name) => !Object.hasOwn(positions, name));
  if (!gone.length || !come.length) return { positions, curves };
  const heir = (name: string): string | undefined =>
    gone.length === come.length
      ? come[gone.indexOf(name)]
      : come.find((other) => other === names[before.indexOf(name)]);
  return renamed({ positions, curves }, (name) =>
    present.has(name) ? name : (heir(name) ?? name),
  );
}

/** The nearest spot to `near` with room for a state and its arrows; within `area` if there is one. */
export function freeSpot(
  taken: Box[],
  near: Point,
  area?: Box,
  spacing = SPACING,
  width = NODE_SIZE,
): Point {
  const crowd = new Crowd();
  for (const box of taken) crowd.add(box, 1);
  const isInside = ({ x, y }: Point): boolean =>
    !area ||
    (Math.abs(x - area.x) < area.width / 2 - 30 && Math.abs(y - area.y) < area.height / 2 - 30);
  for (let ring = 0; ; ring++) {
    const count = Math.max(1, ring * 8);
    const spots = Array.from({ length: count }, (_, turn) =>
      towards(near, (turn * 2 * Math.PI) / count, ring * spacing),
    );
    const spot = spots.find(
      (point) =>
        !crowd.cost({ ...point, width: width + 68, height: 110 }) && (ring > 2 || isInside(point)),
    );
    if (spot) return spot;
  }
}

/** Undefined if no state has a position: then the whole is for `arranged` to lay out. */
export function placed(shape: Shape, names: string[], positions: Positions): Point[] | undefined {
  const boxes = new Map<string, Box>();
  for (const [number, node] of shape.nodes.entries()) {
    const place = positionOf(positions, names[number] ?? '');
    if (place) boxes.set(node.id, { ...node, ...place });
  }
  if (!boxes.size) return shape.nodes.length ? undefined : [];
  return shape.nodes.map((node) => {
    const known = boxes.get(node.id);
    if (known) return { x: known.x, y: known.y };
    const link = shape.edges.find(
      ({ from, to }) => (to === node.id && boxes.has(from)) || (from === node.id && boxes.has(to)),
    );
    const taken = [...boxes.values()];
    const neighbour = link && (boxes.get(link.from) ?? boxes.get(link.to));
    const spot = freeSpot(taken, neighbour ?? boundsOf(taken), undefined, SPACING, node.width);
    boxes.set(node.id, { ...node, ...spot });
    return spot;
  });
}

/** For a machine too large for Graphviz: columns, in the order of distance from the start. */
function inColumns({ nodes, edges }: Shape): Point[] {
  const targets = new Map(nodes.map(({ id }) => [id, [] as string[]]));
  for (const { from, to } of edges) targets.get(from)?.push(to);
  const reached = new Set(nodes.filter(({ start }) => start).map(({ id }) => id));
  for (const id of reached) for (const target of targets.get(id) ?? []) reached.add(target);
  for (const { id } of nodes) reached.add(id);
  const ranks = new Map([...reached].map((id, rank) => [id, rank]));
  const rows = Math.ceil(Math.sqrt(nodes.length / 1.5));
  const widest = (boxes: { width: number }[]): number =>
    boxes.reduce((most, { width }) => Math.max(most, width), 0);
  const across = Math.max(SPACING, widest(nodes) + widest(edges) + 50);
  return nodes.map(({ id }) => {
    const rank = ranks.get(id) ?? 0;
    const column = Math.floor(rank / rows);
    // Down one column and up the next, so that a chain of states stays joined.
    const row = column % 2 ? rows - 1 - (rank % rows) : rank % rows;
    return { x: column * across, y: row * SPACING };
  });
}

/** Across, as textbooks draw, unless another would be far larger in `room`. */
export function bestIn(room: Size, { across, down, packed }: Layouts): Layout | Packing {
  const gain = (one: Size, other: Size, most: number): number =>
    scaleToFit(one, room, most) / scaleToFit(other, room, most);
  const ranked = down && gain(down, across, SPREAD) > 1.25 ? down : across;
  return packed && gain(packed, ranked, Infinity) > 1.25 ? packed : ranked;
}

/** From one of Graphviz's layouts, if it could make any. */
export const arranged = (shape: Shape, layout?: Packing): Point[] =>
  layout?.nodes.map(({ x, y }) => ({ x: x * SPREAD, y: y * SPREAD })) ?? inColumns(shape);
