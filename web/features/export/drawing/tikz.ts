// A figure as one would write it by hand with TikZ's automata library, so that it can be edited.
import type { Point } from '../../../figure/diagram/shape.ts';
import {
  type Figure,
  type FigureEdge,
  type FigureNode,
  frameOf,
  identifiers,
  PIXELS_PER_CM,
  pointsOf,
} from './figure.ts';
import { tex } from './tex.ts';
import { courseOf, sideOf } from './tikz-course.ts';

export const TIKZ_PREAMBLE = [
  '\\usepackage{tikz}',
  '\\usetikzlibrary{automata, arrows.meta, shapes.geometric}',
];

/** TeX cannot measure more than 575 cm, and TikZ's sums go past a figure's own size. More is squeezed. */
const LONGEST_CM = 200;
/** In centimetres: what fits on any page, in one of two columns too. */
const SMALL = { width: 7, height: 16 };
const TO_WIDTH = String.raw`\resizebox{\ifdim\width>\linewidth \linewidth\else \width\fi}{!}`;
const TO_HEIGHT = String.raw`\resizebox{!}{\ifdim\height>0.9\textheight 0.9\textheight\else \height\fi}`;

function bracketed(options: (string | false | undefined)[]): string {
  const given = options.filter(Boolean);
  return given.length ? `[${given.join(', ')}]` : '';
}

const tenths = (value: number): number => Math.round(value * 10) / 10;

interface Canvas {
  figure: Figure;
  nameOf(node: FigureNode): string;
  at(point: Point): string;
}

function nodeLine({ figure, nameOf, at }: Canvas, node: FigureNode): string {
  const place = `${nameOf(node)} at ${at(node)}`;
  if (figure.isTree) return `\\node ${place} {${tex(node.label)}};`;
  const side = sideOf(node, pointsOf(node.entry?.path ?? '')[0] ?? { x: node.x - 1, y: node.y });
  // Left to itself, TikZ makes an ellipse half as wide again as its text, and so wider than ours.
  const isLong = node.width > node.height;
  const options = bracketed([
    'state',
    isLong && `ellipse, minimum width=${tenths(node.width / PIXELS_PER_CM)}cm`,
    node.start && (side === 'left' ? 'initial' : `initial ${side}`),
    node.accept && 'accepting',
  ]);
  return `\\node${options} ${place} {${isLong ? `\\makebox[0pt]{${tex(node.label)}}` : tex(node.label)}};`;
}

/** What joins the two states: each curve's control points, and the points where curves meet. */
function controls({ at }: Canvas, path: string): string {
  return pointsOf(path)
    .slice(1, -1)
    .map(
      (point, index) => [`.. controls ${at(point)}`, `and ${at(point)} ..`, at(point)][index % 3],
    )
    .join(' ');
}

function edgeLines(canvas: Canvas, edge: FigureEdge, from: FigureNode, to: FigureNode): string[] {
  const { figure, nameOf, at } = canvas;
  const [source, target] = [nameOf(from), nameOf(to)];
  if (figure.isTree) return [`\\draw ${source} -- ${target};`];
  const label = (placing: string[] = []): string =>
    `node${bracketed([...placing, edge.lines.length > 1 && 'align=center'])}`;
  const text = `{${edge.lines.map(tex).join(' \\\\ ')}}`;
  const course = courseOf(edge, from, to, figure);
  const way = `edge${bracketed([course?.way])}`;
  if (course?.placing)
    return [`\\path ${source} ${way} ${label(course.placing)} ${text} ${target};`];
  return [
    course
      ? `\\path ${source} ${way} ${target};`
      : `\\draw ${source} ${controls(canvas, edge.path)} ${target};`,
    `\\${label()} at ${at(edge.label)} ${text};`,
    ...(edge.leader ? [`\\draw[-, dotted] ${pointsOf(edge.leader).map(at).join(' -- ')};`] : []),
  ];
}

export function tikzPicture(figure: Figure): string {
  const names = identifiers(figure);
  const nodes = new Map(figure.nodes.map((node) => [node.id, node]));
  const { width, height } = frameOf(figure);
  const scale = Math.min(1, (LONGEST_CM * PIXELS_PER_CM) / Math.max(width, height));
  const origin = figure.nodes.find(({ start }) => start) ?? figure.nodes[0] ?? { x: 0, y: 0 };
  const cm = (pixels: number): number => tenths((pixels * scale) / PIXELS_PER_CM);
  const canvas: Canvas = {
    figure,
    nameOf: ({ id }) => `(${names.get(id)})`,
    at: ({ x, y }) => `(${cm(x - origin.x)}, ${cm(origin.y - y)})`,
  };
  const lines = [
    ...figure.nodes.map((node) => nodeLine(canvas, node)),
    ...figure.edges.flatMap((edge) => {
      const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
      return from && to ? edgeLines(canvas, edge, from, to) : [];
    }),
  ];
  const options = figure.isTree
    ? 'inner sep=2pt'
    : '->, >={Stealth[round]}, shorten >=1pt, auto, semithick, initial text={}';
  return [
    `\\begin{tikzpicture}[${options}]`,
    ...lines.map((line) => `  ${line}`),
    '\\end{tikzpicture}',
  ].join('\n');
}

export function toTikz(figure: Figure): string {
  const { width, height } = frameOf(figure);
  const shrinking = [
    ...(height > SMALL.height * PIXELS_PER_CM ? [TO_HEIGHT] : []),
    ...(width > SMALL.width * PIXELS_PER_CM ? [TO_WIDTH] : []),
  ];
  return [
    '% In the preamble:',
    ...TIKZ_PREAMBLE.map((line) => `%   ${line}`),
    ...(shrinking.length
      ? ['% It is shrunk only if the page is too small for it.', '\\noindent']
      : []),
    shrinking.reduceRight((inner, command) => `${command}{${inner}}`, tikzPicture(figure)),
    '',
  ].join('\n');
}
