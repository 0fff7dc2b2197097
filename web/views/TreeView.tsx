import { type HierarchyNode, type HierarchyPointNode, hierarchy } from 'd3-hierarchy';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { BranchItem, Item } from '../../wasm/index.ts';
import { SvgText } from './RichText.tsx';
import { plainText, richWidth } from './typeset.ts';
import { useSize } from './use-size.ts';
import { Viewport } from './Viewport.tsx';
import { itemProps, itemsOf, type Scene } from './view.ts';

const LEVEL = 44;
const RADIUS = 13;
const GAP = 6;
const SMALLEST_SCALE = 0.62;

type Node = HierarchyNode<BranchItem | undefined>;
type Placed = HierarchyPointNode<BranchItem | undefined>;

const halfWidth = (branch?: BranchItem): number =>
  Math.max(RADIUS, richWidth(branch?.label ?? []) / 2 + 6);

/** Places all that the tree will ever hold, under an unseen root in case it is a forest. */
function place(ever: Item[]): Placed[] {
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

export function TreeView({ scene }: { scene: Scene }): JSX.Element {
  const placed = useMemo(() => place(scene.ever), [scene.ever]);
  const [room, roomRef] = useSize();
  const present = new Map(itemsOf(scene.items, 'branch').map((branch) => [branch.id, branch]));
  const shown = placed.flatMap((at) => {
    const branch = present.get(at.data?.id ?? '');
    return branch ? [{ at, branch }] : [];
  });
  const left = placed.reduce((least, at) => Math.min(least, at.x - halfWidth(at.data)), 0) - 4;
  const width =
    placed.reduce((most, at) => Math.max(most, at.x + halfWidth(at.data)), 0) + 4 - left;
  const top = LEVEL - RADIUS - 4;
  const height = (placed.at(-1)?.y ?? LEVEL) + RADIUS + 4 - top;
  const fit = room ? Math.min(room.width / width, room.height / height, 1.2) : 1;
  const scale = Math.max(fit, SMALLEST_SCALE);
  const leaves = shown.filter(({ at }) => !at.children).sort((a, b) => a.at.x - b.at.x);

  return (
    <div class="diagram" ref={roomRef}>
      <Viewport scene={scene}>
        <svg
          class="drawing"
          role="img"
          aria-label={`A tree with the leaves ${leaves.map(({ branch }) => plainText(branch.label)).join(' ')}`}
          viewBox={`${left} ${top} ${width} ${height}`}
          width={Math.floor(width * scale)}
          height={Math.floor(height * scale)}
        >
          {shown.map(
            ({ at: { x, y, parent }, branch }) =>
              parent?.data && (
                <g key={branch.id} class="edge">
                  <path class="shaft" d={`M${parent.x} ${parent.y}L${x} ${y}`} />
                </g>
              ),
          )}
          {shown.map(({ at: { x, y, data }, branch }) => (
            <g key={branch.id} class="node branch" {...itemProps(scene, branch.id)}>
              <ellipse class="rim" cx={x} cy={y} rx={halfWidth(data)} ry={RADIUS} />
              <text x={x} y={y + 5}>
                <SvgText rich={branch.label} />
              </text>
            </g>
          ))}
        </svg>
      </Viewport>
    </div>
  );
}
