import type { JSX } from 'preact';
import type { EdgeItem, NodeItem } from '../../../wasm/index.ts';
import { SvgText } from '../scene/RichText.tsx';
import { plainText } from '../scene/typeset.ts';
import { itemProps, itemsOf, type Marking, type Scene, strongestMark } from '../scene/view.ts';
import {
  type Arrow,
  groupEdges,
  type Layout,
  LINE_HEIGHT,
  pairKey,
  rowsOf,
  type Shape,
  type Size,
} from './shape.ts';

export function ArrowLine({ arrow }: { arrow: Arrow }): JSX.Element {
  return (
    <>
      <path class="shaft" d={arrow.path} />
      <path class="head" d={arrow.head} />
      {arrow.leader && <path class="leader" d={arrow.leader} />}
    </>
  );
}

export function Edge(props: { arrow: Arrow; labels: EdgeItem[]; scene: Marking }): JSX.Element {
  const { arrow, labels, scene } = props;
  const rows = rowsOf(labels);
  const staying = labels.filter(({ id }) => scene.marks.get(id) !== 'removed');
  const { x, y } = arrow.label;
  const top = y + 4 - ((rows.length - 1) * LINE_HEIGHT) / 2;
  return (
    <g class="edge" data-mark={strongestMark(scene, staying.length ? staying : labels)}>
      <ArrowLine arrow={arrow} />
      <text x={x} y={top}>
        {rows.flatMap((row, line) =>
          row.map(({ id, label }, index) => (
            <tspan key={id} {...(!index && rows.length > 1 && { x, y: top + line * LINE_HEIGHT })}>
              {index > 0 && ', '}
              <tspan {...itemProps(scene, id)}>
                <SvgText rich={label} />
              </tspan>
            </tspan>
          )),
        )}
      </text>
    </g>
  );
}

interface NodeProps {
  node: NodeItem;
  size: Size;
  place: Layout['nodes'][number];
  scene: Marking;
}

export function Node({ node, size, place, scene }: NodeProps): JSX.Element {
  const ring = (inset: number): Record<string, number> => ({
    cx: place.x,
    cy: place.y,
    rx: size.width / 2 - inset,
    ry: size.height / 2 - inset,
  });
  return (
    <>
      {node.start && place.entry && (
        <g class="edge">
          <ArrowLine arrow={place.entry} />
        </g>
      )}
      <g class="node" {...itemProps(scene, node.id)}>
        <ellipse class="rim" {...ring(0)} />
        {node.accept && <ellipse class="inner" {...ring(4)} />}
        <text x={place.x} y={place.y + 4.5}>
          <SvgText rich={node.label} />
        </text>
      </g>
    </>
  );
}

export interface DrawingProps {
  shape: Shape;
  layout: Layout;
  scale: number;
  scene: Scene;
}

export function Drawing({ shape, layout, scale, scene }: DrawingProps): JSX.Element {
  const nodes = new Map(itemsOf(scene.items, 'node').map((node) => [node.id, node]));
  const groups = groupEdges(scene.items);
  return (
    <svg
      class="drawing"
      role="img"
      aria-label={`${plainText(scene.panel.title)}: a diagram of ${nodes.size} states`}
      viewBox={`0 0 ${layout.width} ${layout.height}`}
      width={Math.floor(layout.width * scale)}
      height={Math.floor(layout.height * scale)}
    >
      {shape.edges.map((pair, index) => {
        const [labels, arrow] = [groups.get(pairKey(pair)), layout.edges[index]];
        return labels && arrow && <Edge key={pairKey(pair)} {...{ arrow, labels, scene }} />;
      })}
      {shape.nodes.map((size, index) => {
        const [node, place] = [nodes.get(size.id), layout.nodes[index]];
        return node && place && <Node key={size.id} {...{ node, size, place, scene }} />;
      })}
    </svg>
  );
}
