// A figure as one would write it by hand with TikZ's automata library, so that it can be edited.
import { type Figure, type FigureNode, frameOf, identifiers, pointsAlong } from './figure.ts';
import { tex } from './tex.ts';
import { courseOf, sideOf } from './tikz-course.ts';

export const TIKZ_PREAMBLE = [
  '\\usepackage{tikz}',
  '\\usetikzlibrary{automata, arrows.meta, shapes.geometric}',
];

/** At this scale TikZ's states and 10-point labels are about the size of ours. */
const PIXELS_PER_CM = 42;
/** TeX cannot measure more than 575 cm. */
const LONGEST_CM = 300;
const PAGE_CM = 16;
const TOO_WIDE =
  '% It is wider than a page. To shrink it, put it in \\resizebox{\\linewidth}{!}{...}';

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
  const { width, height } = frameOf(figure);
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
    const { way, placing } = courseOf(edge, from, to, cm);
    const style = bracketed([...placing, edge.lines.length > 1 && 'align=center']);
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
    ...(frameOf(figure).width > PAGE_CM * PIXELS_PER_CM ? [TOO_WIDE] : []),
    tikzPicture(figure),
    '',
  ].join('\n');
