import { type HierarchyNode, type HierarchyPointNode, hierarchy } from 'd3-hierarchy';
import type { BranchItem, Item } from '../../../wasm/index.ts';
import { richWidth } from '../scene/typeset.ts';
import { itemsOf } from '../scene/view.ts';

export const LEVEL = 44;
export const RADIUS = 13;
const GAP = 6;

type Node = HierarchyNode<BranchItem | undefined>;
type Placed = HierarchyPointNode<BranchItem | undefined>;

export const halfWidth = (branch?: BranchItem): number =>
  Math.max(RADIUS, richWidth(branch?.label ?? []) / 2 + 6);

/** Places all that the tree will ever hold, under an unseen root in case it is a forest. */
export function place(ever: Item[]): Placed[] {
  const branches = new Map(itemsOf(ever, 'branch').map((branch) => [branch.id, branch]));
  const children = new Map<string | undefined, BranchItem[]>();
  for (const branch of [...branches.values()].sort((a, b) => a.order - b.order)) {
    children.set(branch.parent, [...(children.get(branch.parent) ?? []), branch]);
  }
  const root = hierarchy<BranchItem | undefined>(undefined, (branch) => children.get(branch?.id));
  // Subtrees never overlap sideways, so that the leaves read from left to right.
  const widths = new Map<Node, number>();
  const widthOf = (nodes: Node[] = []): number =>
    nodes.reduce((sum, node) => sum + (widths.get(node) ?? 0), 0);
  root.eachAfter((node) =>
    widths.set(node, Math.max(2 * halfWidth(node.data) + GAP, widthOf(node.children))),
  );
  const placed = Object.assign(root, { x: 0, y: 0 }) as Placed;
  placed.eachBefore(({ x, y, children }) => {
    let left = x - widthOf(children) / 2;
    for (const child of children ?? []) {
      child.x = left + widthOf([child]) / 2;
      child.y = y + LEVEL;
      left += widthOf([child]);
    }
  });
  placed.eachAfter((node) => {
    const [first, last] = [node.children?.[0], node.children?.at(-1)];
    if (first && last) node.x = (first.x + last.x) / 2;
  });
  return placed.descendants().slice(1);
}
