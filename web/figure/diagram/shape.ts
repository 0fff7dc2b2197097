// What a layout depends on: boxes and the lines between them. No text goes to Graphviz.
import type { EdgeItem, Item, NodeItem } from '../../../wasm/index.ts';
import { richWidth } from '../scene/typeset.ts';
import { itemsOf } from '../scene/view.ts';

export interface Shape {
  nodes: { id: string; width: number; height: number; start: boolean }[];
  /** One per ordered pair of nodes; `width` is its label's. */
  edges: { from: string; to: string; width: number; height: number }[];
}

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Arrow {
  path: string;
  head: string;
  label: Point;
  /** A path to a label that found no room beside the arrow. */
  leader?: string;
}

export interface Layout extends Size {
  /** In the order of the shape's nodes and edges. */
  nodes: (Point & { entry?: Arrow })[];
  edges: Arrow[];
}

/** Only the states' places: the arrows are for `route` to draw. */
export type Packing = Omit<Layout, 'edges'>;

/** The page takes the one that suits its space. */
export interface Layouts {
  across: Layout;
  down?: Layout;
  /** For a machine so tangled that its ranks sprawl. */
  packed?: Packing;
}

export const NODE_SIZE = 42;
export const LINE_HEIGHT = 20;
const COMMA = 8;
const LONGEST_ROW = 130;
const MOST_NODES = 64;
const MOST_EDGES = 200;

export const scaleToFit = ({ width, height }: Size, room: Size, most: number): number =>
  Math.min(room.width / width, room.height / height, most);

export const pairKey = ({ from, to }: { from: string; to: string }): string => `${from} ${to}`;

const rowWidth = (row: EdgeItem[]): number =>
  row.reduce((sum, { label }) => sum + richWidth(label) + COMMA, -COMMA);

/** Short labels share a row, as "a, b", or a few if they are many. Whole moves have one each. */
export function rowsOf(labels: EdgeItem[]): EdgeItem[][] {
  if (labels.some(({ label }) => richWidth(label) > 30)) return labels.map((label) => [label]);
  const width = rowWidth(labels);
  if (width <= LONGEST_ROW) return [labels];
  // A block a little wider than it is high fits between states.
  const length = Math.ceil(labels.length / Math.round(Math.sqrt(width / (1.3 * LINE_HEIGHT))));
  return Array.from({ length: Math.ceil(labels.length / length) }, (_, row) =>
    labels.slice(row * length, (row + 1) * length),
  );
}

export function groupEdges(items: Item[]): Map<string, EdgeItem[]> {
  const groups = new Map<string, EdgeItem[]>();
  for (const edge of itemsOf(items, 'edge')) {
    const group = groups.get(pairKey(edge)) ?? [];
    groups.set(pairKey(edge), group);
    group.push(edge);
  }
  return groups;
}

/** Of an item that changes, the widest version needs the room. */
function widest<Labelled extends NodeItem | EdgeItem>(versions: Labelled[]): Labelled[] {
  const found = new Map<string, Labelled>();
  for (const item of versions) {
    const other = found.get(item.id);
    if (!other || richWidth(item.label) > richWidth(other.label)) found.set(item.id, item);
  }
  return [...found.values()];
}

function nodeSize(label: number): Size {
  if (label <= 28) return { width: NODE_SIZE, height: NODE_SIZE };
  if (label <= 38) return { width: label + 14, height: label + 14 };
  return { width: Math.round(label * 1.08 + 20), height: NODE_SIZE + (label > 90 ? 6 : 2) };
}

export function shapeOf(items: Item[]): Shape {
  const versions = itemsOf(items, 'node');
  const starts = new Set(versions.filter(({ start }) => start).map(({ id }) => id));
  const nodes = widest(versions)
    .sort((a, b) => a.order - b.order)
    .map(({ id, label }) => ({ id, start: starts.has(id), ...nodeSize(richWidth(label)) }));
  const known = new Set(nodes.map(({ id }) => id));
  const edges = [...groupEdges(items).values()].flatMap((group) => {
    const rows = rowsOf(widest(group));
    const { from = '', to = '' } = group[0] ?? {};
    const size = { width: Math.max(...rows.map(rowWidth)), height: LINE_HEIGHT * rows.length };
    return known.has(from) && known.has(to) ? [{ from, to, ...size }] : [];
  });
  return { nodes, edges };
}

/** Past this Graphviz takes seconds, and the picture would teach nothing. */
export const isDrawable = ({ nodes, edges }: Shape): boolean =>
  nodes.length > 0 && nodes.length <= MOST_NODES && edges.length <= MOST_EDGES;

/** The same for shapes that differ only in their ids. */
export function keyOf({ nodes, edges }: Shape): string {
  const index = new Map(nodes.map(({ id }, number) => [id, number]));
  return [
    ...nodes.map(({ width, start }) => `${start ? '>' : ''}${width}`),
    ...edges.map(
      (edge) => `${index.get(edge.from)}-${index.get(edge.to)}:${edge.width}x${edge.height}`,
    ),
  ].join(' ');
}
