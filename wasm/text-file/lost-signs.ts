// Saving in a code page turns each sign that it lacks (ε, δ, →, ∅) into a question mark.
import type { Alternative } from '../protocol/file-types.ts';

// A question mark is notation after an operand (`a?`), before a name (`?x`) and in quotes.
const LOST =
  /"[^"]*"|\/\/.*|(?<=^|[\s,;|(+>=/-])\?(?![\w?])|^\s*\?(?=\w)|(?<=^\s*[A-Z][\d']?)\?(?=\w)/g;
const ARROW = /->|=/;

function likelySign(before: string, after: string, inTable: boolean, isHeader: boolean): string {
  const leads = !/[^\s|,;]/.test(before);
  if (leads && after.startsWith('(') && after.includes('=')) return 'δ';
  if (leads && /^\s*=/.test(after)) return 'Σ';
  if (inTable && isHeader) return leads && after.trim() ? 'δ' : 'ε';
  if (inTable) return leads ? '->' : '∅';
  return ARROW.test(before + after) || /,\s*$/.test(before) ? 'ε' : '->';
}

export function lostSigns(text: string): { warning: string; alternative: Alternative } | undefined {
  if (!text.includes('?') || text.length > 1 << 16) return undefined;
  const lines = text.split('\n');
  if (lines.some((line) => line.length > 1000)) return undefined;
  const isContent = (line: string): boolean => !/^\s*(\/\/.*|dfa|nfa|regex)?\s*$/i.test(line);
  const header = lines.findIndex(isContent);
  const isExpression =
    lines.filter(isContent).length === 1 && !/^\s*[A-Z][\d']?\s*(\?|->)/.test(lines[header] ?? '');
  const inTable = lines.some(
    (line, at) => at > header && /^[\s|,;*]*(->|\?(?!\(|\s*=))/.test(line),
  );
  const restored = lines.map((line, at) => {
    let done = '';
    let end = 0;
    for (const { 0: found, index } of line.matchAll(LOST)) {
      if (!found.endsWith('?') || found.startsWith('//')) continue;
      done += line.slice(end, index + found.length - 1);
      end = index + found.length;
      done += isExpression ? 'ε' : likelySign(done, line.slice(end), inTable, at === header);
    }
    return done + line.slice(end);
  });
  const first = restored.findIndex((line, at) => line !== lines[at]);
  if (first < 0) return undefined;
  return {
    warning: `Line ${first + 1} has a “?” where a sign such as ε or → may have been lost in saving. Save the file as UTF-8 to keep its signs.`,
    alternative: { label: 'Put back the likely signs for “?”', text: restored.join('\n') },
  };
}
