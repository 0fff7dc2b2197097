// Carries the student's own writing over to a new text: comments, gaps, and rules left untouched.

import type { Sketch } from '../../../../wasm/index.ts';
import { editingOf } from '../../../kit/kinds/kinds.ts';
import { type Line, ruleLines } from './writing.ts';

const firstWord = (code: string): string => /[^\s=:]+/.exec(code)?.[0].toLowerCase() ?? '';

/** The numbers of the lines that hold more than a comment. */
const codeLines = ({ lines }: Sketch): number[] =>
  lines.flatMap(([code], index) => (code ? [index + 1] : []));

function bySource(lines: Line[]): Map<number, string> {
  const texts = new Map<number, string>();
  for (const { text, source } of lines) {
    if (source) texts.set(source, `${texts.get(source) ?? ''}${text.trim()}\n`);
  }
  return texts;
}

/** The lines that are not rules, by their first words. */
function headingLines(before: Sketch): Map<number, string> {
  const rules = bySource(before.routines.flatMap(ruleLines));
  return new Map(
    codeLines(before)
      .filter((number) => !rules.has(number))
      .map((number) => [number, firstWord(before.lines[number - 1]?.[0] ?? '')]),
  );
}

/** However it was declared, a symbol that no move reads would be lost without the list. */
function hasUnreadSymbol({ symbols, routines }: Sketch): boolean {
  const lefts = new Set(routines.flatMap(({ moves }) => moves.map(({ left }) => `${left},`)));
  return symbols.some((symbol) => ![...lefts].some((left) => left.startsWith(`${symbol},`)));
}

export function listsAlphabet(sketch: Sketch, statedAlphabet?: string): boolean {
  const words = [...headingLines(sketch).values()];
  return (
    editingOf(sketch.kind).listsAlphabet &&
    (!!sketch.isTable ||
      words.some((word) => /^(alphabet|σ)$/.test(word)) ||
      (!statedAlphabet && hasUnreadSymbol(sketch)))
  );
}

/** A line whose rules are all as they were stays as it was written: `δ(q, a) = {p, r}`. */
export function withOwnRules(lines: Line[], before: Sketch): Line[] {
  if (before.isTable || before.isRewritten) return lines;
  const [was, is] = [bySource(before.routines.flatMap(ruleLines)), bySource(lines)];
  const written = new Set<number>();
  return lines.flatMap((line) => {
    const { source } = line;
    if (!source || was.get(source) !== is.get(source)) return [line];
    if (written.has(source)) return [];
    written.add(source);
    return [{ source, text: before.lines[source - 1]?.[0] ?? line.text }];
  });
}

/** The lines of a table, each with its source. `formerNames` are those of its rows' states. */
export function tableLines(table: string, formerNames: string[], before: Sketch): Line[] {
  const [states = [], numbers] = [before.routines[0]?.states, codeLines(before)];
  const rows = new Map(states.map(({ name }, row) => [name, numbers.at(row - states.length)]));
  return table.split('\n').map((text, index) => ({
    text,
    source: index ? rows.get(formerNames[index - 1] ?? '') : numbers[before.claim ? 1 : 0],
  }));
}

/** A comment stays beside or above its line; if that is gone, above the next one. */
export function withComments(lines: Line[], before: Sketch): Line[] {
  const headings = headingLines(before);
  const sourced = lines.map((line) => {
    if (line.source || line.text.includes('->')) return line;
    const word = firstWord(line.text);
    const [source] = [...headings].find(([, other]) => other === word) ?? [];
    headings.delete(source ?? 0);
    return { ...line, source };
  });
  const surviving = new Set(sourced.map(({ source }) => source));
  const comments = new Map<number | undefined, { above: Line[]; beside: string }>();
  let above: Line[] = [];
  let title: Line[] = [];
  const [firstCode] = codeLines(before);
  for (const [index, [code, beside]] of before.lines.entries()) {
    const comment = before.isRewritten && !beside.includes('//') ? '' : beside; // a Markdown fence
    // What opens the text stays on top, unless it may be about a first rule.
    if (index + 1 === firstCode && !code.includes('->')) title = above.splice(0);
    if (surviving.has(index + 1)) {
      comments.set(index + 1, { above, beside: comment.trimEnd() });
      above = [];
    } else if (!code || comment.trim()) {
      above.push({ text: code ? comment.trim() : comment.trimEnd() });
    }
  }
  // Closing comments in a text without rules are about the rules to come.
  const hadRules = before.routines.some(({ moves }) => moves.length);
  const firstRule =
    hadRules || before.isTable ? -1 : lines.findIndex(({ text }) => text.includes(' -> '));
  const commented = sourced.flatMap(({ text, source }, index) => {
    const own = comments.get(source);
    comments.delete(source);
    const leading = index === firstRule ? above.splice(0) : (own?.above ?? []);
    return [...leading, { text: text + (own?.beside ?? '') }];
  });
  return [...title, ...commented, ...above];
}
