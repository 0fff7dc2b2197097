// A solution as a whole LaTeX document. It needs only packages that every installation has.
import type { Rich } from '../../../../wasm/index.ts';
import { isStruck, type Marked, richWidth, unstruck } from '../../../figure/scene/typeset.ts';
import { isTooLargeToRead } from '../drawing/figure.ts';
import { tex, texText } from '../drawing/tex.ts';
import { TIKZ_PREAMBLE, tikzPicture } from '../drawing/tikz.ts';
import { partsOf, WIDEST_CELL } from './table-parts.ts';
import type { Block, Exhibit, Grid, Line, Lines, Picture, Solution } from './types.ts';

/** In pixels of a diagram. Wider leads push their own line in. */
const WIDEST_LEAD = 220;

const PREAMBLE = String.raw`\documentclass[a4paper]{article}
\usepackage[margin=2.2cm]{geometry}
\usepackage{graphicx}
${TIKZ_PREAMBLE.join('\n')}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5em}
\renewcommand{\arraystretch}{1.25}
\raggedright
\newsavebox{\held}
% Shrinks a table or picture that is too large for the page.
\newcommand{\fit}[1]{\sbox{\held}{#1}%
  \ifdim\wd\held>\linewidth \sbox{\held}{\resizebox{\linewidth}{!}{\usebox{\held}}}\fi
  \ifdim\dimexpr\ht\held+\dp\held>0.8\textheight
    \sbox{\held}{\resizebox*{!}{0.8\textheight}{\usebox{\held}}}\fi
  \centerline{\rule{0pt}{\dimexpr\ht\held+0.6em}\usebox{\held}}\par}
\newcommand{\struck}[1]{\leavevmode{\sbox0{#1}\rlap{\rule[0.55ex]{\wd0}{0.6pt}}\usebox0}}
\newcommand{\exhibit}[1]{\par\medskip{\small\bfseries\boldmath #1}\par\nopagebreak}
\newcommand{\aside}[1]{\quad{\small(#1)}}
% Lines with their leads aligned; the argument is the widest lead.
\newenvironment{working}[1]{\begin{list}{}{\settowidth{\labelwidth}{#1}%
  \setlength{\leftmargin}{\dimexpr\labelwidth+\labelsep+1em}\setlength{\topsep}{0pt}%
  \setlength{\itemsep}{0pt}\setlength{\parsep}{1pt}\csname @beginparpenalty\endcsname=10000}}{\end{list}}`;

const marked = (text: Marked): string =>
  text.map((part) => (isStruck(part) ? `\\struck{${tex(part.struck)}}` : tex([part]))).join('');

const cell = (rich: Rich): string =>
  richWidth(rich) > WIDEST_CELL ? `\\parbox[t]{9cm}{\\raggedright ${tex(rich)}\\strut}` : tex(rich);

const row = (cells: string[]): string => `${cells.join(' & ')} \\\\`;
const unruled = (rich: Rich): string => `\\multicolumn{1}{c}{${cell(rich)}}`;

const tabular = (columns: string, lines: string[]): string =>
  [
    `\\fit{\\begin{tabular}{${columns}}`,
    ...lines.map((line) => `  ${line}`),
    '\\end{tabular}}',
  ].join('\n');

function grid({ rows, style }: Grid): string {
  const width = Math.max(...rows.map(({ length }) => length));
  const [upper, foot] = [rows.slice(0, -1), row((rows.at(-1) ?? []).map(unruled))];
  if (style === 'tape') {
    const rule = `\\cline{2-${width - 1}}`;
    return tabular(`${'c|'.repeat(width - 1)}c`, [
      rule,
      ...upper.map((cells) => `${row(cells.map(cell))} ${rule}`),
      foot,
    ]);
  }
  if (style === 'triangle') {
    const rule = (length = 0): string => (length > 1 ? `\\cline{2-${length}}` : '');
    const lines = upper.map(
      (cells, index) => `${row(cells.map(cell))} ${rule((upper[index + 1] ?? cells).length)}`,
    );
    return tabular(`r|${'c|'.repeat(width - 1)}`, [rule(upper[0]?.length), ...lines, foot]);
  }
  const [headings = '', ...lines] = rows.map((cells) => row(cells.map(cell)));
  return tabular(`r|${'c'.repeat(width - 1)}`, [`${headings} \\hline`, ...lines]);
}

function working(lines: Line[]): string {
  if (!lines.length) return '';
  const widthOf = (lead: Marked): number => richWidth(unstruck(lead));
  const widest = lines
    .map(({ lead }) => lead)
    .reduce(
      (most, lead) => (widthOf(lead) > widthOf(most) && widthOf(lead) <= WIDEST_LEAD ? lead : most),
      [],
    );
  const items = lines.map(({ lead, text, note }) => {
    const rest = `${marked(text)}${note.length ? `\\aside{${tex(note)}}` : ''}`;
    // A label cannot be broken across lines.
    return widthOf(lead) > 2 * WIDEST_LEAD
      ? `  \\item[] ${marked(lead)} ${rest}`
      : `  \\item[{${marked(lead)}}] ${rest}`;
  });
  return [`\\begin{working}{${marked(widest)}}`, ...items, '\\end{working}'].join('\n');
}

function body(shown: Grid | Lines | Picture): string {
  if (shown.form === 'lines') return working(shown.lines);
  if (shown.form === 'grid') return partsOf(shown).map(grid).join('\n');
  const { figure, table } = shown;
  const picture = `\\fit{${tikzPicture(figure)}}`;
  return table && isTooLargeToRead(figure) ? `${picture}\n${body(table)}` : picture;
}

function exhibit(shown: Exhibit): string {
  const title = tex(shown.title);
  const remark = shown.remark && `\\emph{${texText(shown.remark)}}`;
  return [title && `\\exhibit{${title}}`, body(shown), remark].filter(Boolean).join('\n');
}

function block(part: Block): string {
  if (part.form === 'paragraph') return tex(part.text);
  if (part.form === 'omission') return `\\emph{${texText(part.text)}}`;
  if (part.form !== 'steps') return exhibit(part);
  return [
    `\\begin{enumerate}\\setcounter{enumi}{${part.first - 1}}\\setlength{\\itemsep}{0pt}`,
    ...part.steps.map((step) => `  \\item ${tex(step)}`),
    '\\end{enumerate}',
  ].join('\n');
}

export function toLatex({ title, sections }: Solution): string {
  const parts = sections.flatMap(({ heading, blocks }) => [
    ...(heading ? [`\\subsection*{${texText(heading)}}`] : []),
    ...blocks.map(block),
  ]);
  return `${[PREAMBLE, '\\begin{document}', `\\section*{${texText(title)}}`, ...parts, '\\end{document}'].join('\n\n')}\n`;
}
