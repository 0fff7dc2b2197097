// A figure as one would write it by hand with TikZ's automata library, so that it can be edited.
import type { Point } from '../diagram/shape.ts';
import { boxOf, type Figure, type FigureEdge, type FigureNode, identifiers } from './figure.ts';
import { pointsAlong } from './path.ts';
import { tex } from './tex.ts';

export const TIKZ_PREAMBLE = [
  '\\usepackage{tikz}',
  '\\usetikzlibrary{automata, arrows.meta, shapes.geometric}',
];

/** At this scale TikZ's states and 10-point labels are about the size of ours. */
const PIXELS_PER_CM = 42;
/** TeX cannot measure more than 575 cm. */
const LONGEST_CM = 300;
/** How far the middle of a bend of 90° stands out, for each unit between its ends. */
const BULGE = 0.294;

function sideOf(centre: Point, { x, y }: Point): 'above' | 'below' | 'left' | 'right' {
  if (Math.abs(y - centre.y) >= Math.abs(x - centre.x)) return y < centre.y ? 'above' : 'below';
  return x < centre.x ? 'left' : 'right';
}

/** How far a point is to the left of the way from one state to another. */
function leftOf(from: Point, to: Point, { x, y }: Point): number {
  const [across, down] = [to.x - from.x, to.y - from.y];
  return ((x - from.x) * down - (y - from.y) * across) / (Math.hypot(across, down) || 1);
}

/** The bend that stands out as far as the arrow does, and the side that its label is on. */
function course(
  edge: FigureEdge,
  from: FigureNode,
  to: FigureNode,
): { way: string; swap: boolean } {
  const along = pointsAlong(edge.path);
  if (from === to) {
    return { way: `loop ${sideOf(from, along[along.length >> 1] ?? edge.label)}`, swap: false };
  }
  const offsets = along.map((point) => leftOf(from, to, point));
  const bulge = offsets.reduce((most, each) => (Math.abs(each) > Math.abs(most) ? each : most), 0);
  const radius = (from.height + to.height) / 4;
  const reach = BULGE * Math.max(Math.hypot(to.x - from.x, to.y - from.y) - 2 * radius, 0) + radius;
  const degrees = (Math.asin(Math.min(Math.abs(bulge) / reach, 1)) * 180) / Math.PI;
  const angle = Math.round(degrees / 5) * 5;
  if (angle < 10 && Math.abs(bulge) < 8) return { way: '', swap: leftOf(from, to, edge.label) < 0 };
  // The label goes on the outside of the bend.
  return {
    way: `bend ${bulge > 0 ? 'left' : 'right'}${angle === 30 ? '' : `=${angle}`}`,
    swap: bulge < 0,
  };
}

function bracketed(options: (string | false | undefined)[]): string {
  const given = options.filter(Boolean);
  return given.length ? `[${given.join(', ')}]` : '';
}

function stateOptions(node: FigureNode): string {
  const side = sideOf(node, pointsAlong(node.entry?.path ?? '')[0] ?? { x: node.x - 1, y: node.y });
  return bracketed([
    'state',
    node.width > node.height && 'ellipse, inner xsep=0pt',
    node.start && (side === 'left' ? 'initial' : `initial ${side}`),
    node.accept && 'accepting',
  ]);
}

export function tikzPicture(figure: Figure): string {
  const names = identifiers(figure);
  const nodes = new Map(figure.nodes.map((node) => [node.id, node]));
  const { width, height } = boxOf(figure);
  const unit = Math.max(PIXELS_PER_CM, Math.max(width, height) / LONGEST_CM);
  const origin = figure.nodes.find(({ start }) => start) ?? figure.nodes[0] ?? { x: 0, y: 0 };
  const cm = (pixels: number): number => Math.round((pixels / unit) * 10) / 10;

  const lines = figure.nodes.map((node) => {
    const at = `(${cm(node.x - origin.x)}, ${cm(origin.y - node.y)})`;
    return `\\node${figure.isTree ? '' : stateOptions(node)} (${names.get(node.id)}) at ${at} {${tex(node.label)}};`;
  });
  for (const edge of figure.edges) {
    const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
    if (!from || !to) continue;
    const [source, target] = [`(${names.get(from.id)})`, `(${names.get(to.id)})`];
    if (figure.isTree) {
      lines.push(`\\draw ${source} -- ${target};`);
      continue;
    }
    const { way, swap } = course(edge, from, to);
    const style = bracketed([swap && 'swap', edge.lines.length > 1 && 'align=center']);
    const label = edge.lines.map(tex).join(' \\\\ ');
    lines.push(`\\path ${source} edge${bracketed([way])} node${style} {${label}} ${target};`);
  }
  const options = figure.isTree
    ? 'inner sep=2pt'
    : '->, >={Stealth[round]}, shorten >=1pt, auto, semithick, initial text={}';
  return [
    `\\begin{tikzpicture}[${options}]`,
    ...lines.map((line) => `  ${line}`),
    '\\end{tikzpicture}',
  ].join('\n');
}

export const toTikz = (figure: Figure): string =>
  [
    '% In the preamble:',
    ...TIKZ_PREAMBLE.map((line) => `%   ${line}`),
    tikzPicture(figure),
    '',
  ].join('\n');
