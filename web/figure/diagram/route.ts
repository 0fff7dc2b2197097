// Draws the arrows of states that are already placed. Each thing in turn (arcs, entries, loops,
// labels) takes the plainest of its shapes that keeps clear of what is there.
import type { Curving } from '../../../wasm/protocol/file-types.ts';
import { type Box, boundsOf, Crowd, cheapest } from './crowd.ts';
import {
  angleTo,
  arc,
  type Curve,
  distance,
  entry,
  loop,
  outline,
  pointAt,
  samples,
  towards,
} from './curves.ts';
import { bentArc, ownLabel } from './own-curves.ts';
import type { Arrow, Point, Shape, Size } from './shape.ts';

export interface RoutedArrow extends Arrow {
  curve: Curve;
  /** In degrees: for an arc, how far it bends left; for a loop, its direction, clockwise from east. */
  angle: number;
}

export interface Routed {
  /** In the order of the shape's nodes and edges. */
  nodes: (Box & { entry?: RoutedArrow })[];
  edges: RoutedArrow[];
  /** Of all that is drawn. */
  bounds: Box;
}

type Options = [number, ...number[]];
const BENDS: Options = [0, 16, -16, 26, -26, 36, -36, 48, -48, 62, -62, 78, -78];
/** Two opposite arrows each keep to their own left. */
const PAIRED_BENDS: Options = [17, 26, 36, 48, 62, 78];
/** In a large machine a wide arc would only find other states in its way. */
const SLIGHT_BENDS: Options = [0, 16, -16, 26, -26];
const LOOP_ANGLES: Options = [-90, 90, 0, 180, -45, -135, 45, 135];
const ENTRY_ANGLES: Options = [180, -135, 135, -90, 90, -45, 45, 0];
/** How far along the arrow; a negative one is on its less natural side. */
const LABEL_PLACES: Options = [0.5, -0.5, 0.38, 0.62, -0.38, -0.62, 0.26, 0.74, -0.26, -0.74];
const WEIGHTS = { state: 60, label: 40, labelRoom: 9, loopRoom: 4, line: 3 };
/** Past this many arrows, they avoid states but not each other, which would take too long. */
const MOST_UNTANGLED = 150;

/** The owner of the room that is kept for an arrow's label. */
const roomOf = (owner: number): number => -owner - 2;
const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** The label's box, just off `point` in the direction `angle`. */
function beside(point: Point, angle: number, { width, height }: Size): Box {
  const reach = (Math.abs(Math.cos(angle)) * (width + 8) + Math.abs(Math.sin(angle)) * height) / 2;
  return { ...towards(point, angle, reach + 1), width, height: height - 4 };
}

function arcLabel(curve: Curve, bend: number, place: number, size: Size): Box {
  const t = Math.abs(place);
  const left = angleTo(pointAt(curve, t - 0.01), pointAt(curve, t + 0.01)) - Math.PI / 2;
  const leftIsNatural = bend ? bend > 0 : Math.sin(left) < 0.01;
  return beside(pointAt(curve, t), leftIsNatural === place > 0 ? left : left + Math.PI, size);
}

function loopLabel(curve: Curve, angle: number, size: Size): Box {
  // A wide label on a slanting loop sits over or under it, not far off along the slant.
  const isSlanting = Math.abs(Math.sin(2 * radians(angle))) > 0.75;
  const direction = isSlanting
    ? Math.sign(Math.sin(radians(angle))) * 90
    : Math.round(angle / 90) * 90;
  return beside(
    towards(pointAt(curve, 0.5), radians(direction), isSlanting ? 6 : 1),
    radians(direction),
    size,
  );
}

/**
 * `centres` are in the order of the shape's nodes, and `own` of its edges. Arrows that `kept` returns stay as they are, so
 * that dragging one state of a large machine redraws only its own.
 */
export function route(
  shape: Shape,
  centres: Point[],
  own: (Curving | undefined)[] = [],
  kept?: (edge: number) => RoutedArrow | undefined,
): Routed {
  const [crowd, drawn] = [new Crowd(), [] as Box[]];
  const occupy = (box: Box, weight: number, owner?: number): void => {
    crowd.add(box, weight, owner);
    drawn.push(box);
  };
  const untangles = shape.edges.length <= MOST_UNTANGLED;
  const occupyLine = (curve: Curve, owner?: number): void => {
    if (untangles) for (const box of samples(curve, 5)) occupy(box, WEIGHTS.line, owner);
    else drawn.push({ ...pointAt(curve, 0.5), width: 0, height: 0 });
  };
  const lineCost = (curve: Curve, size: number, from: number, to = from): number =>
    samples(curve, size).reduce((sum, box) => sum + crowd.cost(box, from, to), 0);

  // A label that is merely near another arrow could be taken for that one's.
  const labelCost = (box: Box, ...owners: number[]): number =>
    3 * crowd.cost(box, ...owners) +
    crowd.cost({ ...box, width: box.width + 16, height: box.height + 16 }, ...owners) / 3;

  const placedLabel = (index: number, tail: Box, tip: Box, curve: Curve): Box | undefined => {
    const [offset, { width = 0, height = 0 } = {}] = [own[index]?.label, shape.edges[index]];
    return offset && { ...ownLabel(tail, tip, curve, offset), width, height };
  };

  const nodes: Routed['nodes'] = shape.nodes.map(({ width, height }, number) => {
    const { x = 0, y = 0 } = centres[number] ?? {};
    occupy({ x, y, width, height }, WEIGHTS.state, number);
    return { x, y, width, height };
  });
  const numbers = new Map(shape.nodes.map(({ id }, number) => [id, number]));
  const edges: RoutedArrow[] = [];
  const all = shape.edges.flatMap((size, index) => {
    const [from = -1, to = -1] = [numbers.get(size.from), numbers.get(size.to)];
    const [tail, tip] = [nodes[from], nodes[to]];
    return tail && tip ? [{ index, size, from, to, tail, tip, owner: nodes.length + index }] : [];
  });
  const pairs = new Set(all.map(({ from, to }) => `${from} ${to}`));
  const open = all.filter(({ index }) => {
    const arrow = kept?.(index);
    if (arrow) edges[index] = arrow;
    return !arrow;
  });

  const loops = open.filter(({ from, to }) => from === to);
  // Arrows that only pass by should leave the room over a state to its loop.
  for (const { from, tail, size } of loops) {
    const label = loopLabel(loop(tail, radians(-90)), -90, size);
    crowd.add({ ...label, y: label.y + 10, height: label.height + 30 }, WEIGHTS.loopRoom, from);
  }

  const arcs = open
    .filter(({ from, to }) => from !== to)
    .sort((a, b) => distance(a.tail, a.tip) - distance(b.tail, b.tip))
    .map((edge) => {
      const { from, to, tail, tip, size } = edge;
      const bends = pairs.has(`${to} ${from}`) ? PAIRED_BENDS : untangles ? BENDS : SLIGHT_BENDS;
      const { bend: ownBend } = own[edge.index] ?? {};
      const angle = ownBend
        ? Math.sign(ownBend[1])
        : cheapest(bends, 5, (bend) => {
            const curve = arc(tail, tip, bend);
            const roomCost = (place: number): number =>
              crowd.cost(arcLabel(curve, bend, place, size), from, to);
            return lineCost(curve, 7, from, to) + Math.min(roomCost(0.5), roomCost(-0.5)) / 3;
          });
      const curve = ownBend ? bentArc(tail, tip, ownBend) : arc(tail, tip, angle);
      occupyLine(curve, edge.owner);
      // So that the longer arrows, which come later, leave room for its label.
      crowd.add(arcLabel(curve, angle, 0.5, size), WEIGHTS.labelRoom, roomOf(edge.owner));
      return { ...edge, angle, curve };
    });

  for (const [number, node] of nodes.entries()) {
    if (!shape.nodes[number]?.start) continue;
    const angle = cheapest(ENTRY_ANGLES, 5, (option) =>
      lineCost(entry(node, radians(option)), 8, number),
    );
    const curve = entry(node, radians(angle));
    for (const box of samples(curve, 10)) occupy(box, WEIGHTS.label);
    node.entry = { ...outline(curve), curve, angle, label: curve[0] };
  }

  for (const { index, size, from, tail } of loops) {
    const angle =
      own[index]?.loop ??
      cheapest(LOOP_ANGLES, 2, (option) => {
        const curve = loop(tail, radians(option));
        return lineCost(curve, 10, from) + labelCost(loopLabel(curve, option, size), from);
      });
    const curve = loop(tail, radians(angle));
    const label = placedLabel(index, tail, tail, curve) ?? loopLabel(curve, angle, size);
    for (const box of samples(curve, 6)) occupy(box, WEIGHTS.line * 3);
    occupy(label, WEIGHTS.label);
    edges[index] = { ...outline(curve), curve, angle, label };
  }

  for (const { index, size, angle, curve, owner, tail, tip } of arcs) {
    const place = cheapest(
      LABEL_PLACES,
      0.6,
      (option) =>
        labelCost(arcLabel(curve, angle, option, size), owner, roomOf(owner)) +
        (angle && option < 0 ? 2 : 0),
    );
    const label = placedLabel(index, tail, tip, curve) ?? arcLabel(curve, angle, place, size);
    occupy(label, WEIGHTS.label);
    edges[index] = { ...outline(curve), curve, angle, label };
  }
  return { nodes, edges, bounds: boundsOf(drawn) };
}
