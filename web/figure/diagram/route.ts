// Draws the arrows of states that are already placed. Each thing in turn (arcs, entries, loops,
// labels) takes the plainest of its shapes that keeps clear of what is there.
import type { Curving } from '../../../wasm/protocol/file-types.ts';
import { type Box, boundsOf, Crowd, cheapest, grown, overlapsRound } from './crowd.ts';
import {
  arc,
  type Curve,
  distance,
  entry,
  loop,
  outline,
  pointAt,
  radians,
  samples,
} from './curves.ts';
import { arcLabel, labelNear, leaderOf, loopLabel, type Spot } from './labels.ts';
import { bentArc, ownLabel } from './own-curves.ts';
import type { Arrow, Point, Shape, Size } from './shape.ts';

export interface RoutedArrow extends Arrow {
  curve: Curve;
  /** For an arc, positive if it bends left; for a loop, its direction in degrees, clockwise from east. */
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
const LABEL_PLACES: Options = [
  0.5, -0.5, 0.38, 0.62, -0.38, -0.62, 0.26, 0.74, -0.26, -0.74, 0.14, 0.86, -0.14, -0.86,
];
/** How far a label may stand off its arrow to avoid another. */
const LIFTS: Options = [0, 12, 28, 60, 100];
const WEIGHTS = { state: 60, label: 130, entry: 40, labelRoom: 9, loopRoom: 4, line: 3 };
/** Past this many arrows, they avoid states but not each other, which would take too long. */
const MOST_UNTANGLED = 150;

/** An arrow to be drawn. `from`, `to` and `owner` are the numbers by which a crowd knows things. */
interface Link {
  index: number;
  size: Size;
  own: Curving;
  from: number;
  to: number;
  owner: number;
  tail: Box;
  tip: Box;
}

type Line = Pick<RoutedArrow, 'curve' | 'angle'>;

/** The owner of the room that is kept for an arrow's label. */
const roomOf = (owner: number): number => -owner - 2;

const strayCost = (pixels: number): number => pixels * (0.6 + pixels / 50);

/** What is drawn so far. Each method finds the best place for one more thing, and takes it. */
class Board {
  readonly drawn: Box[];
  readonly #states = new Crowd(overlapsRound);
  readonly #crowd = new Crowd();
  readonly #untangles: boolean;

  constructor(states: Box[], untangles: boolean) {
    for (const [number, state] of states.entries()) this.#states.add(state, WEIGHTS.state, number);
    this.drawn = [...states];
    this.#untangles = untangles;
  }

  #occupy(box: Box, weight: number, owner?: number): void {
    this.#crowd.add(box, weight, owner);
    this.drawn.push(box);
  }

  #lineCost(curve: Curve, size: number, from: number, to = from): number {
    let sum = 0;
    for (const box of samples(curve, size))
      sum += this.#states.cost(grown(box, 6), from, to) + this.#crowd.cost(box, from, to);
    return sum;
  }

  #labelCost(spot: Spot, owner: number): number {
    const room = roomOf(owner);
    // A label that is merely near another arrow could be taken for that one's.
    const near = this.#crowd.cost(grown(spot, 16), owner, room) / 3;
    return 3 * this.#crowd.cost(spot, owner, room) + near + strayCost(spot.strayed);
  }

  #ownLabel({ own, tail, tip, size }: Link, curve: Curve): Spot | undefined {
    return own.label && labelNear(this.#states, ownLabel(tail, tip, curve, own.label), size);
  }

  #finished(line: Line, label: Spot): RoutedArrow {
    this.#occupy(label, WEIGHTS.label);
    return { ...outline(line.curve), ...line, label, leader: leaderOf(label, line.curve) };
  }

  /** Arrows that only pass by should leave the room of a state's loop. */
  awaitLoop({ from, tail, size, own: { loop: angle = -90 } }: Link): void {
    const curve = loop(tail, radians(angle));
    const room = boundsOf([loopLabel(this.#states, curve, angle, size), ...samples(curve, 6)]);
    this.#crowd.add(room, WEIGHTS.loopRoom, from);
  }

  #freeArc({ from, to, tail, tip, size }: Link, isPaired: boolean): Line {
    const bends = isPaired ? PAIRED_BENDS : this.#untangles ? BENDS : SLIGHT_BENDS;
    const angle = cheapest(bends, 5, (bend) => {
      const curve = arc(tail, tip, bend);
      const roomCost = (place: number): number => {
        const spot = arcLabel(this.#states, { curve, angle: bend }, size, place);
        return this.#crowd.cost(spot, from, to) + spot.strayed / 2;
      };
      const room = this.#untangles ? Math.min(roomCost(0.5), roomCost(-0.5)) / 3 : 0;
      return this.#lineCost(curve, 7, from, to) + room;
    });
    return { angle, curve: arc(tail, tip, angle) };
  }

  arc(link: Link, isPaired: boolean): Line {
    const { own, tail, tip, size, owner } = link;
    const line = own.bend
      ? { angle: Math.sign(own.bend[1]), curve: bentArc(tail, tip, own.bend) }
      : this.#freeArc(link, isPaired);
    if (this.#untangles)
      for (const box of samples(line.curve, 5)) this.#occupy(box, WEIGHTS.line, owner);
    else this.drawn.push({ ...pointAt(line.curve, 0.5), width: 0, height: 0 });
    // So that the arrows and labels which come later leave room for its label.
    const fixed = this.#ownLabel(link, line.curve);
    const room = fixed ?? arcLabel(this.#states, line, size, 0.5);
    this.#crowd.add(room, fixed ? WEIGHTS.label : WEIGHTS.labelRoom, roomOf(owner));
    return line;
  }

  entry(state: Box, number: number): RoutedArrow {
    const angle = cheapest(ENTRY_ANGLES, 5, (option) =>
      this.#lineCost(entry(state, radians(option)), 8, number),
    );
    const curve = entry(state, radians(angle));
    for (const box of samples(curve, 10)) this.#occupy(box, WEIGHTS.entry);
    return { ...outline(curve), curve, angle, label: curve[0] };
  }

  loop(link: Link): RoutedArrow {
    const { own, from, tail, size } = link;
    const angle =
      own.loop ??
      cheapest(LOOP_ANGLES, 2, (option) => {
        const curve = loop(tail, radians(option));
        const label = loopLabel(this.#states, curve, option, size);
        // Away from its loop, a label could be any arrow's.
        return this.#lineCost(curve, 10, from) + this.#labelCost(label, from) + label.strayed;
      });
    const curve = loop(tail, radians(angle));
    const label = this.#ownLabel(link, curve) ?? loopLabel(this.#states, curve, angle, size);
    for (const box of samples(curve, 6)) this.#occupy(box, WEIGHTS.line * 3);
    return this.#finished({ curve, angle }, label);
  }

  #freeLabel({ size, owner }: Link, line: Line): Spot {
    const spotAt = (place: number, lift: number): Spot =>
      arcLabel(this.#states, line, size, place, lift);
    let [best, least] = [spotAt(0.5, 0), Infinity];
    for (const lift of this.#untangles ? LIFTS : [0]) {
      for (const [rank, place] of LABEL_PLACES.entries()) {
        const handicap = 0.6 * rank + (line.angle && place < 0 ? 2 : 0);
        if (handicap + strayCost(lift) >= least) continue;
        const spot = spotAt(place, lift);
        const cost = handicap + this.#labelCost(spot, owner);
        if (cost < least) [best, least] = [spot, cost];
      }
    }
    return best;
  }

  labelled(link: Link, line: Line): RoutedArrow {
    const label = this.#ownLabel(link, line.curve) ?? this.#freeLabel(link, line);
    return this.#finished(line, label);
  }
}

/**
 * `centres` are in the order of the shape's nodes, and `own` of its edges. Arrows that `kept`
 * returns stay as they are, so that dragging one state of a large machine redraws only its own.
 */
export function route(
  shape: Shape,
  centres: Point[],
  own: (Curving | undefined)[] = [],
  kept?: (edge: number) => RoutedArrow | undefined,
): Routed {
  const nodes: Routed['nodes'] = shape.nodes.map(({ width, height }, number) => {
    const { x = 0, y = 0 } = centres[number] ?? {};
    return { x, y, width, height };
  });
  const board = new Board(nodes, shape.edges.length <= MOST_UNTANGLED);
  const numbers = new Map(shape.nodes.map(({ id }, number) => [id, number]));
  const edges: RoutedArrow[] = [];
  const pairs = new Set<string>();
  const links = shape.edges.flatMap((size, index): Link[] => {
    const [from = -1, to = -1] = [numbers.get(size.from), numbers.get(size.to)];
    const [tail, tip, arrow] = [nodes[from], nodes[to], kept?.(index)];
    pairs.add(`${from} ${to}`);
    if (arrow) edges[index] = arrow;
    if (arrow || !tail || !tip) return [];
    return [
      { index, size, own: own[index] ?? {}, from, to, tail, tip, owner: nodes.length + index },
    ];
  });

  const loops = links.filter(({ from, to }) => from === to);
  for (const link of loops) board.awaitLoop(link);
  // What was bent by hand cannot give way, and a long arrow can do so best.
  const freedom = (link: Link): number => (link.own.bend ? 0 : distance(link.tail, link.tip));
  const arcs = links
    .filter(({ from, to }) => from !== to)
    .sort((a, b) => freedom(a) - freedom(b))
    .map((link) => ({ link, line: board.arc(link, pairs.has(`${link.to} ${link.from}`)) }));
  for (const [number, node] of nodes.entries())
    if (shape.nodes[number]?.start) node.entry = board.entry(node, number);
  for (const link of loops) edges[link.index] = board.loop(link);
  for (const { link, line } of arcs) edges[link.index] = board.labelled(link, line);
  return { nodes, edges, bounds: boundsOf(board.drawn) };
}
