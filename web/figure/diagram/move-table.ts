// A diagram's states and moves as the items of a table.
import type { EdgeItem, Item, Rich } from '../../../wasm/index.ts';
import { plainText } from '../scene/typeset.ts';
import { itemsOf, type Mark, type Scene, strongestMark } from '../scene/view.ts';

export const listed = (entries: Rich[]): Rich =>
  entries.flatMap((entry, index) => (index ? [', ', ...entry] : entry));

/** Symbols make good columns; anything longer goes in the cells, under a column per target. */
export function tableItems(scene: Scene, marks: Map<string, Mark>): Item[] {
  const panel = scene.panel.id;
  const nodes = new Map(itemsOf(scene.items, 'node').map((node) => [node.id, node]));
  const edges = itemsOf(scene.items, 'edge');
  const bySymbol = edges.every(({ label }) => label.length === 1 && label[0]?.[0] === 'symbol');
  const target = (edge: EdgeItem): Rich => nodes.get(edge.to)?.label ?? [];
  const columns = new Map<string, { order: number; label: Rich }>();
  const cells = new Map<string, { row: number; order: number; edges: EdgeItem[] }>();
  for (const edge of edges) {
    const label = bySymbol ? edge.label : ['to ', ...target(edge)];
    const column = columns.get(plainText(label)) ?? { order: columns.size, label };
    columns.set(plainText(label), column);
    const row = nodes.get(edge.from)?.order ?? 0;
    const id = `${panel}/table${row}.${column.order}`;
    const cell = cells.get(id) ?? { row, order: column.order, edges: [] };
    cell.edges.push(edge);
    cells.set(id, cell);
  }
  return [
    ...[...columns].map(([id, column]): Item => ({ type: 'column', panel, id, ...column })),
    ...[...nodes.values()].map((node): Item => ({ ...node, type: 'row' })),
    ...[...cells].map(([id, { row, order, edges: moves }]): Item => {
      const mark = strongestMark(scene, moves);
      if (mark) marks.set(id, mark);
      const label = listed(moves.map((edge) => (bySymbol ? target(edge) : edge.label)));
      return { type: 'cell', panel, id, row, order, label };
    }),
  ];
}
