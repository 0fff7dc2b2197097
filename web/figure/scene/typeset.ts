// Cuts rich text into runs of one style, for HTML and SVG alike, and estimates its width.
import type { BodyItem, Rich, Span } from '../../../wasm/index.ts';

export interface Run {
  text: string;
  style: 'plain' | 'italic' | 'sub' | 'mono' | 'sup';
}

/** q12, qf and X_a have subscripts; the digit of a longer name such as seen1 stays on the line. */
function nameRuns(name: string): Run[] {
  const pieces = name.matchAll(
    /([A-Za-z])(?:(\d+|(?<=q)[ef]\b)|_([\p{L}\p{N}]+))|([A-Za-z]+)|[^A-Za-z]+/gu,
  );
  return [...pieces].flatMap(([whole, letter, digits, suffix, word]): Run[] =>
    letter
      ? [
          { text: letter, style: 'italic' },
          { text: digits ?? suffix ?? '', style: 'sub' },
        ]
      : [{ text: whole, style: word ? 'italic' : 'plain' }],
  );
}

function formulaRuns(formula: string): Run[] {
  const pieces = formula.matchAll(/(?<!^)\^(\+|\d+)|"(?:\\.|[^"])*"|.[^^"]*/gsu);
  return [...pieces].map(([whole, raised]) =>
    raised ? { text: raised, style: 'sup' } : { text: whole, style: 'mono' },
  );
}

/** None of the fonts has the raised R of a reversal. */
const plainRuns = (words: string): Run[] =>
  words
    .split(/(ᴿ)/)
    .map((text) => (text === 'ᴿ' ? { text: 'R', style: 'sup' } : { text, style: 'plain' }));

export function runsOf(span: Span): Run[] {
  if (typeof span === 'string') return plainRuns(span);
  const [kind, text] = span;
  if (kind === 'symbol') return [{ text, style: 'mono' }];
  return kind === 'name' ? nameRuns(text) : formulaRuns(text);
}

export const plainText = (rich: Rich): string =>
  rich.map((span) => (typeof span === 'string' ? span : span[1])).join('');

/** Rich text of which parts may be struck out. */
export type Marked = (Span | { struck: Rich })[];

export const isStruck = (part: Marked[number]): part is { struck: Rich } =>
  typeof part === 'object' && 'struck' in part;

export const unstruck = (text: Marked): Rich =>
  text.flatMap((part) => (isStruck(part) ? part.struck : [part]));

export function bodyText({ label, struck = [] }: BodyItem): Marked {
  let symbol = 0;
  return label.map((span) =>
    typeof span !== 'string' && struck.includes(symbol++) ? { struck: [span] } : span,
  );
}

const SHIFTS: Partial<Record<Run['style'], number>> = { sub: 3.5, sup: -5 };
export const shiftOf = (run?: Run): number => SHIFTS[run?.style ?? 'plain'] ?? 0;

/** Not every viewer of SVG has baseline-shift, so a run moves by its difference from the last. */
export const dyOf = (runs: Run[], index: number): number | undefined =>
  shiftOf(runs[index]) - shiftOf(runs[index - 1]) || undefined;

function characterWidth(character: string, style: Run['style']): number {
  if (style === 'mono') return 9;
  if (style === 'sup' || style === 'sub') return 6.3;
  if (/[ ,.'ijlt]/.test(character)) return 4.6;
  if (/[(){}[\]fr]/.test(character)) return 6.5;
  if (/[A-Zmw]/.test(character)) return 12;
  return character > '\u2000' ? 15 : 8.6;
}

/** In pixels at a diagram's size. An estimate, so that the build and every browser agree on it. */
export function richWidth(rich: Rich): number {
  let width = 0;
  for (const { text, style } of rich.flatMap(runsOf)) {
    for (const character of text) width += characterWidth(character, style);
  }
  return Math.ceil(width);
}
