// A diagram or tree as every export takes it: what is joined to what, and then where it stands.
import type { Item, Rich } from '../../../../wasm/index.ts';
import { boundsOf } from '../../../figure/diagram/crowd.ts';
import { type Curve, pointAt } from '../../../figure/diagram/curves.ts';
import { listed } from '../../../figure/diagram/move-table.ts';
import {
  type Arrow,
  groupEdges,
  type Layout,
  LINE_HEIGHT,
  type Point,
  pairKey,
  rowsOf,
  type Shape,
} from '../../../figure/diagram/shape.ts';
import { plainText, richWidth } from '../../../figure/scene/typeset.ts';
import { itemsOf } from '../../../figure/scene/view.ts';
import { halfWidth, place, RADIUS } from '../../../figure/views/tree-layout.ts';

interface GraphNode {
  id: string;
  label: Rich;
  start?: boolean;
  accept?: boolean;
}

interface GraphEdge {
  from: string;
  to: string;
  /** Its label, from top to bottom. */
  lines: Rich[];
}

export interface Graph {
  isTree: boolean;
  nodes: GraphNode[];
  edges: GraphEdge[];
}

export type FigureNode = GraphNode & Point & { width: number; height: number; entry?: Arrow };
export type FigureEdge = GraphEdge & Arrow;

/** In pixels, with y growing downwards. */
export interface Figure extends Graph {
  nodes: FigureNode[];
  edges: FigureEdge[];
}

export type Frame = Record<'left' | 'top' | 'width' | 'height', number>;

export function graphOf(items: Item[]): Graph {
  const branches = itemsOf(items, 'branch');
  const nodes = branches.length ? branches : itemsOf(items, 'node');
  const known = new Set(nodes.map(({ id }) => id));
  const edges: GraphEdge[] = branches.map(({ id, parent = '' }) => ({
    from: parent,
    to: id,
    lines: [],
  }));
  for (const group of groupEdges(items).values()) {
    const { from = '', to = '' } = group[0] ?? {};
    edges.push({
      from,
      to,
      lines: rowsOf(group).map((row) => listed(row.map(({ label }) => label))),
    });
  }
  return {
    isTree: branches.length > 0,
    nodes,
    edges: edges.filter(({ from, to }) => known.has(from) && known.has(to)),
  };
}

/** The shape may hold more than the graph, so that a growing diagram keeps its places. */
export function diagramFigure(
  graph: Graph,
  shape: Shape,
  layout: Pick<Layout, 'nodes' | 'edges'>,
): Figure {
  const places = new Map(
    shape.nodes.map(({ id, width, height }, index) => [
      id,
      { width, height, x: 0, y: 0, ...layout.nodes[index] },
    ]),
  );
  const arrows = new Map(shape.edges.map((pair, index) => [pairKey(pair), layout.edges[index]]));
  return {
    isTree: false,
    nodes: graph.nodes.flatMap((node) => {
      const at = places.get(node.id);
      return at ? [{ ...node, ...at, entry: node.start ? at.entry : undefined }] : [];
    }),
    edges: graph.edges.flatMap((edge) => {
      const arrow = arrows.get(pairKey(edge));
      return arrow ? [{ ...edge, ...arrow }] : [];
    }),
  };
}

export function treeFigure(items: Item[]): Figure {
  const nodes = place(items).flatMap(({ x, y, data }) =>
    data
      ? [{ id: data.id, label: data.label, x, y, width: 2 * halfWidth(data), height: 2 * RADIUS }]
      : [],
  );
  const places = new Map(nodes.map((node) => [node.id, node]));
  const edges = graphOf(items).edges.flatMap((edge) => {
    const [from, to] = [places.get(edge.from), places.get(edge.to)];
    if (!from || !to) return [];
    const path = `M${from.x} ${from.y + RADIUS - 2}L${to.x} ${to.y - RADIUS + 2}`;
    return [{ ...edge, path, head: '', label: { x: to.x, y: to.y } }];
  });
  return { isTree: true, nodes, edges };
}

const SAMPLES = 8;

/** Of an arrow's path: a move, and then cubic curves or one line. */
export const pointsOf = (path: string): Point[] =>
  [...path.matchAll(/(-?[\d.]+) (-?[\d.]+)/g)].map(([, x, y]) => ({ x: Number(x), y: Number(y) }));

export function pointsAlong(path: string): Point[] {
  const points = pointsOf(path);
  if (!path.includes('C')) return points;
  const along = points.slice(0, 1);
  for (let first = 0; first + 3 < points.length; first += 3) {
    const curve = points.slice(first, first + 4) as Curve;
    for (let sample = 1; sample <= SAMPLES; sample++) along.push(pointAt(curve, sample / SAMPLES));
  }
  return along;
}

export const labelWidth = ({ lines }: GraphEdge): number =>
  lines.reduce((most, line) => Math.max(most, richWidth(line)), 0);

/** Widths are estimates, and the reader's fonts may be wider than ours. */
const TEXT_SLACK = 1.1;
const MARGIN = 10;

/** All that is drawn, with a margin, in whole pixels. */
export function frameOf({ nodes, edges }: Figure): Frame {
  const paths = [...nodes.map(({ entry }) => entry?.path ?? ''), ...edges.map(({ path }) => path)];
  const { x, y, width, height } = boundsOf([
    ...nodes,
    ...paths.flatMap(pointsAlong).map((point) => ({ ...point, width: 0, height: 0 })),
    ...edges.map((edge) => ({
      ...edge.label,
      width: TEXT_SLACK * labelWidth(edge),
      height: LINE_HEIGHT * edge.lines.length,
    })),
  ]);
  return {
    left: Math.floor(x - width / 2) - MARGIN,
    top: Math.floor(y - height / 2) - MARGIN,
    width: Math.ceil(width) + 2 * MARGIN,
    height: Math.ceil(height) + 2 * MARGIN,
  };
}

/** At this scale TikZ's states and 10-point labels are about the size of ours. */
export const PIXELS_PER_CM = 42;
const PAGE_CM = { width: 16.5, height: 21 };

/** Whether it must shrink to less than half its size to fit a page. */
export function isTooLargeToRead(figure: Figure): boolean {
  const { width, height } = frameOf(figure);
  return Math.max(width / PAGE_CM.width, height / PAGE_CM.height) > 2 * PIXELS_PER_CM;
}

const KEYWORDS = /^(node|edge|graph|digraph|subgraph|strict|start)$/i;

/** For each node's id, a name that is safe in DOT and TikZ: its own, wherever that will do. */
export function identifiers({ nodes }: Graph): Map<string, string> {
  const taken = new Set<string>();
  return new Map(
    nodes.map(({ id, label }) => {
      const own = plainText(label)
        .replace(/[^A-Za-z\d]/g, '')
        .slice(0, 20);
      const stem = /^[A-Za-z]/.test(own) && !KEYWORDS.test(own) ? own : `n${own}`;
      let name = stem;
      for (let copy = 2; taken.has(name); copy++) name = `${stem}_${copy}`;
      taken.add(name);
      return [id, name];
    }),
  );
}
