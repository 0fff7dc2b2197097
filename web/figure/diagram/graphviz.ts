// Has Graphviz place a shape, and takes only its coordinates. Runs in a worker and at build time.
import type { Viz } from '@viz-js/viz';
import { overlap } from './crowd.ts';
import type { Arrow, Layout, Layouts, Packing, Point, Shape, Size } from './shape.ts';

const POINTS_PER_INCH = 72;
const MARGIN = 6;
/** In ranks longer than this, a machine is too small to read on a page. */
const LONGEST_RANKS = 700;
/** How far a loop's label may reach over the next arrow's. Mostly they are at different heights. */
const OVERHANG = 20;

interface Placed {
  bb: string;
  objects: { name: string; pos?: string }[];
  edges?: { id?: string; pos: string; lp: string }[];
}

const inches = (points: number): string => (points / POINTS_PER_INCH).toFixed(3);

/** How far a long label on a state's loop reaches past it. Graphviz keeps no room for that. */
function overhang({ nodes, edges }: Shape, state: string, allowed: number): number {
  const loop = edges.find(({ from, to }) => from === state && to === state);
  const width = nodes.find(({ id }) => id === state)?.width ?? 0;
  return Math.max(0, Math.round(((loop?.width ?? 0) - width) / 2) - allowed);
}

function dotSource(shape: Shape, direction: string, allowed: number): string {
  const index = new Map(shape.nodes.map(({ id }, number) => [id, number]));
  const lines = [
    `rankdir=${direction}; nodesep=0.3; ranksep=${direction === 'LR' ? 0.36 : 0.24}; nslimit=20;`,
    'node [shape=ellipse fixedsize=true label=""]; edge [arrowsize=0.85];',
  ];
  const nodes = [...shape.nodes.entries()];
  // Graphviz stacks separate machines from the bottom up, and the first should be on top.
  if (direction === 'LR' && shape.nodes.filter(({ start }) => start).length > 1) nodes.reverse();
  for (const [number, { width, height, start }] of nodes) {
    lines.push(`n${number} [width=${inches(width)} height=${inches(height)}];`);
    if (!start) continue;
    lines.push(
      `s${number} [width=0.01 height=0.01]; {rank=source; s${number}} s${number} -> n${number} [id=s${number} weight=100];`,
    );
  }
  for (const [number, { from, to, width, height }] of shape.edges.entries()) {
    const isBeside = direction === 'LR' && from !== to;
    const padding =
      6 +
      (isBeside ? 2 * Math.max(overhang(shape, from, allowed), overhang(shape, to, allowed)) : 0);
    const box = `<table border="0" fixedsize="true" width="${width + padding}" height="${height}" cellpadding="0" cellspacing="0"><tr><td></td></tr></table>`;
    lines.push(`n${index.get(from)} -> n${index.get(to)} [id=e${number} label=<${box}>];`);
  }
  return `digraph { ${lines.join('\n')} }`;
}

export const round = (value: number): number => Math.round(value * 10) / 10;

/** Cubic curves through every third point. */
export function curvePath(points: Point[]): string {
  const [first, ...rest] = points.map(({ x, y }) => `${round(x)} ${round(y)}`);
  return `M${first}C${rest.join(' ')}`;
}

export function arrowHead(base: Point, tip: Point): string {
  const angle = Math.atan2(tip.y - base.y, tip.x - base.x);
  const corner = (turn: number, reach: number): string =>
    `${round(tip.x - reach * Math.cos(angle + turn))} ${round(tip.y - reach * Math.sin(angle + turn))}`;
  return `M${tip.x} ${tip.y}L${corner(0.38, 10.5)}L${corner(0, 8)}L${corner(-0.38, 10.5)}Z`;
}

/** Graphviz's loops are thin. This draws a round one in the room it left, towards the label. */
function roundLoop(centre: Point, size: Size, label: Point): Arrow {
  const upright = Math.abs(label.y - centre.y) > Math.abs(label.x - centre.x);
  const [reach, breadth] = upright ? [size.height, size.width] : [size.width, size.height];
  const rim = (reach / 2) * Math.sqrt(1 - (16 / breadth) ** 2);
  const at = (across: number, out: number): Point =>
    upright
      ? { x: round(centre.x + across), y: round(centre.y - rim - out) }
      : { x: round(centre.x + rim + out), y: round(centre.y + across) };
  const path = curvePath([at(-8, 0), at(-24, 28), at(20, 29), at(11, 6)]);
  return { path, head: arrowHead(at(11, 7), at(8, 0)), label };
}

function readLayout(shape: Shape, placed: Placed): Layout {
  const [, , right = 0, top = 0] = placed.bb.split(',').map(Number);
  const point = (text = ''): Point => {
    const [x = 0, y = 0] = text.split(',').slice(-2).map(Number);
    return { x: round(x + MARGIN), y: round(top - y + MARGIN) };
  };
  const arrow = (id: string): Arrow => {
    const edge = placed.edges?.find((candidate) => candidate.id === id);
    const [tip = point(), ...curve] = (edge?.pos ?? '').split(' ').map(point);
    const head = arrowHead(curve.at(-1) ?? tip, tip);
    return { path: curvePath(curve), head, label: point(edge?.lp) };
  };
  const centre = (number: number): Point =>
    point(placed.objects.find(({ name }) => name === `n${number}`)?.pos);
  return {
    width: Math.ceil(right) + 2 * MARGIN,
    height: Math.ceil(top) + 2 * MARGIN,
    nodes: shape.nodes.map(({ start }, number) => ({
      ...centre(number),
      entry: start ? arrow(`s${number}`) : undefined,
    })),
    edges: shape.edges.map(({ from, to }, number) => {
      const looped = shape.nodes.findIndex(({ id }) => id === from && id === to);
      const [size, routed] = [shape.nodes[looped], arrow(`e${number}`)];
      return size ? roundLoop(centre(looped), size, routed.label) : routed;
    }),
  };
}

function hasLabelsMeeting(shape: Shape, { edges }: Layout): boolean {
  const boxes = shape.edges.map(({ width, height }, at) => ({
    x: 0,
    y: 0,
    ...edges[at]?.label,
    width: width + 6,
    height: height - 2,
  }));
  return boxes.some((box, at) => boxes.slice(0, at).some((other) => overlap(box, other)));
}

const run = (viz: Viz, source: string, engine = 'dot'): Placed =>
  JSON.parse(viz.renderString(source, { format: 'json0', engine })) as Placed;

function inRanks(viz: Viz, shape: Shape, direction: string): Layout {
  const allowing = (reach: number): Layout =>
    readLayout(shape, run(viz, dotSource(shape, direction, reach)));
  const tight = allowing(OVERHANG);
  return direction === 'LR' && hasLabelsMeeting(shape, tight) ? allowing(0) : tight;
}

/** As if the arrows were springs, with the start towards the top left. */
function onSprings(viz: Viz, { nodes, edges }: Shape): Packing {
  const index = new Map(nodes.map(({ id }, number) => [id, number]));
  const arcs = edges.filter(({ from, to }) => from !== to);
  const room = edges.reduce((sum, { width }) => sum + width, 0) / edges.length;
  const lines = [
    `overlap=false; sep="+${Math.round(12 + room / 2)}"; node [fixedsize=true label=""];`,
    ...nodes.map(
      ({ width, height }, number) =>
        `n${number} [width=${inches(width)} height=${inches(height)}];`,
    ),
    ...arcs.map(
      ({ from, to, width }) =>
        `n${index.get(from)} -- n${index.get(to)} [len=${inches(85 + width)}];`,
    ),
  ];
  const placed = run(viz, `strict graph { ${lines.join('\n')} }`, 'neato');
  const { width, height, nodes: places } = readLayout({ nodes, edges: [] }, placed);
  const start = places[nodes.findIndex((node) => node.start)] ?? { x: 0, y: 0 };
  return {
    width,
    height,
    nodes: places.map(({ x, y }) => ({
      x: start.x > width / 2 ? round(width - x) : x,
      y: start.y > height / 2 ? round(height - y) : y,
    })),
  };
}

export function layOut(viz: Viz, shape: Shape): Layouts {
  const across = inRanks(viz, shape, 'LR');
  if (shape.nodes.length <= 3) return { across };
  const down = shape.edges.length < 100 ? inRanks(viz, shape, 'TB') : undefined;
  const isLong = Math.max(across.width, across.height) > LONGEST_RANKS;
  const packed =
    isLong && shape.edges.length > shape.nodes.length ? onSprings(viz, shape) : undefined;
  // A chain is long on springs too, and reads better in a row.
  const isSmaller = packed && packed.width * packed.height < 0.7 * across.width * across.height;
  return { across, down, packed: isSmaller ? packed : undefined };
}
