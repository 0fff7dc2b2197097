// A solution as Markdown with GitHub's tables. A diagram becomes its table, and a tree a list.
import type { Span } from '../../../../wasm/index.ts';
import { isStruck, type Marked, runsOf } from '../../../figure/scene/typeset.ts';
import type { Figure } from '../drawing/figure.ts';
import { printable } from '../drawing/text.ts';
import type { Block, Exhibit, Grid, Solution } from './types.ts';

const escaped = (text: string): string => printable(text).replace(/[\\`*_[\]<>&|~$#]/g, '\\$&');

const lowered = (digits: string): string =>
  digits.replace(/\d/g, (digit) => String.fromCharCode(0x2080 + Number(digit)));

function name(span: Span): string {
  return runsOf(span)
    .map(({ text, style }) => {
      if (style !== 'sub') return escaped(text);
      return /^\d+$/.test(text) ? lowered(text) : `<sub>${escaped(text)}</sub>`;
    })
    .join('');
}

/** Backticks cannot hold themselves, nor a table's bar with any certainty. */
const code = (text: string): string =>
  /[`|]|^ | $/.test(text) ? escaped(text) : `\`${printable(text)}\``;

function inline(text: Marked): string {
  let [written, symbols] = ['', ''];
  // Symbols in a row share their backticks, since two pairs that touch would be misread.
  for (const part of [...text, ''] as Marked) {
    if (Array.isArray(part) && part[0] !== 'name') {
      symbols += part[1];
      continue;
    }
    const piece = isStruck(part)
      ? `<del>${inline(part.struck)}</del>`
      : typeof part === 'string'
        ? escaped(part)
        : name(part);
    written += (symbols && code(symbols)) + piece;
    symbols = '';
  }
  return written.trim();
}

/** At the start of a line these would begin a list or a rule. */
const opening = (line: string): string =>
  line.replace(/^[-+=]/, '\\$&').replace(/^(\d+)([.)])/, '$1\\$2');

function table({ rows, style }: Grid): string {
  const width = Math.max(...rows.map(({ length }) => length));
  const line = (cells: string[]): string =>
    `| ${Array.from({ length: width }, (_, index) => cells[index] ?? '').join(' | ')} |`;
  const lines = rows.map((cells) => line(cells.map(inline)));
  // Markdown has headings only at the top.
  const top =
    style === 'table' ? lines.shift() : lines.pop()?.replace('↑', style === 'tape' ? '↓' : '↑');
  return [top, line(Array(width).fill(':-:')), ...lines].join('\n');
}

function outline({ nodes, edges }: Figure): string {
  const children = new Set(edges.map(({ to }) => to));
  const lines = (ids: string[], indent: string): string[] =>
    nodes
      .filter(({ id }) => ids.includes(id))
      .flatMap(({ id, label }) => [
        `${indent}- ${opening(inline(label))}`,
        ...lines(
          edges.filter(({ from }) => from === id).map(({ to }) => to),
          `${indent}  `,
        ),
      ]);
  return lines(
    nodes.map(({ id }) => id).filter((id) => !children.has(id)),
    '',
  ).join('\n');
}

function body(shown: Exhibit): string {
  if (shown.form === 'grid') return table(shown);
  if (shown.form === 'picture') return shown.table ? table(shown.table) : outline(shown.figure);
  return shown.lines
    .map(({ lead, text, note }) =>
      opening(inline([...lead, ' ', ...text, ...(note.length ? [' (', ...note, ')'] : [])])),
    )
    .join('  \n');
}

function block(part: Block): string[] {
  if (part.form === 'paragraph') return [opening(inline(part.text))];
  if (part.form === 'omission') return [`*${escaped(part.text)}*`];
  if (part.form === 'steps') {
    return [
      part.steps.map((step, index) => `${part.first + index}. ${opening(inline(step))}`).join('\n'),
    ];
  }
  const title = inline(part.title);
  return [title && `### ${title}`, body(part), part.remark ? `*${escaped(part.remark)}*` : ''];
}

export function toMarkdown({ title, sections }: Solution): string {
  const parts = sections.flatMap(({ heading, blocks }) => [
    heading && `## ${escaped(heading)}`,
    ...blocks.flatMap(block),
  ]);
  return `${[`# ${escaped(title)}`, ...parts].filter(Boolean).join('\n\n')}\n`;
}
