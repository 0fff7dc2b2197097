// Rules that were typed into a spreadsheet. A table is left as it is: the engine reads those, since
// they are pasted too.
import type { Opened } from '../protocol/file-types.ts';

type Reading = Pick<Opened, 'text' | 'warnings' | 'alternatives'>;

const LONGEST = 1 << 20;
const ONLY_CELL = /^(?:"((?:[^"]|"")*)"|([^",;\t]*))[,;\t]*$/;
const ARROW = /->|→|=>|::=/;
/** A variable, and the arrow after it. In a table an arrow comes before the name. */
const HEAD = new RegExp(`^([\\p{L}<[][^\\s,]*?|<[^<>]+>)\\s*(?:${ARROW.source})\\s*`, 'u');

const linesOf = (text: string): string[] => text.replace(/^sep=.\n/, '').split('\n');
const unquoted = (cell: RegExpExecArray | null): string =>
  cell?.[1]?.replaceAll('""', '"') ?? cell?.[2] ?? '';

/** Without the quotes and empty cells that saving added. */
function downOneColumn(text: string): string | undefined {
  const cells = linesOf(text).map((line) => ONLY_CELL.exec(line));
  return cells.includes(null) ? undefined : cells.map(unquoted).join('\n');
}

function filledCells(line: string, separator: string): string[] {
  const cell = new RegExp(`"((?:[^"]|"")*)"(?=${separator}|$)|([^${separator}]+)`, 'g');
  // A spreadsheet takes "->" for a formula, so people write '-> or ="->".
  return [...line.matchAll(cell)]
    .map((found) => unquoted(found).trim())
    .map((text) => text.replace(/^'(?=[-=]>)|^="(.*)"$/, '$1'))
    .filter(Boolean);
}

interface Row {
  /** Up to the first body. */
  lead: string;
  rest: string[];
}

function ruleIn([first = '', ...others]: string[]): Row | undefined {
  if (first.startsWith('|')) return { lead: '| ', rest: [first.slice(1), ...others] };
  const spills = !HEAD.test(first) && others[0]?.search(ARROW) === 0;
  const opening = spills ? `${first} ${others.shift()}` : first;
  const lead = HEAD.exec(opening)?.[0];
  return lead
    ? { lead: `${lead.trim()} `, rest: [opening.slice(lead.length), ...others] }
    : undefined;
}

/** A grammar whose cells hold a body each, or with `between` a space, a symbol each. */
function overCells(text: string, separator: string, between: string): string | undefined {
  const rows = linesOf(text).map((line) => filledCells(line, separator));
  const rules = rows.map(ruleIn);
  const first = rules.findIndex(Boolean);
  const isSpread = rows.some((cells, at) => rules[at] && cells.length > 1);
  // Commas also part whole rules, and stand inside brackets.
  const isCut = (part: string): boolean => ARROW.test(part) || /[([][^)\]]+$/.test(part);
  if (!isSpread || rules[first]?.lead === '| ' || rules.some((rule) => rule?.rest.some(isCut)))
    return undefined;
  const lines = rows.map((cells, at) => {
    const [rule, whole] = [rules[at], cells.join(' ')];
    if (rule) {
      const parts = rule.rest.filter(Boolean);
      return rule.lead + parts.join(parts.includes('|') ? ' ' : between);
    }
    if (!whole || /^(\/\/|grammar$|start \S+$)/i.test(whole)) return whole;
    return at < first && !ARROW.test(whole) ? `// ${whole}` : undefined;
  });
  return lines.includes(undefined) ? undefined : lines.join('\n');
}

/** `isSheet` if the file's name says so. Cells that are pasted come with tabs and no such name. */
export function readSheet(text: string, isSheet: boolean): Reading {
  const plain = { text, warnings: [] };
  if (text.length > LONGEST) return plain;
  const column = isSheet ? downOneColumn(text) : undefined;
  if (column !== undefined) return { ...plain, text: column };

  // An arrow that begins a cell shows the separator, and that these are cells at all.
  const marked = new RegExp(`([,;\\t]) *["'=]*(?:${ARROW.source})`).exec(text)?.[1];
  const separator = isSheet
    ? (/^sep=([,;\t])/.exec(text)?.[1] ?? marked ?? /[,;\t]/.exec(text)?.[0])
    : marked;
  const [bodies, symbols] = [' | ', ' '].map(
    (between) => separator && overCells(text, separator, between),
  );
  if (!bodies || !symbols) return plain;
  // In a text file, tabs may only be lining the symbols up.
  const isAligned = !isSheet && separator === '\t';
  if (bodies === symbols) return isAligned ? plain : { ...plain, text: bodies };
  return isAligned
    ? {
        text,
        warnings: ['Tabs were read as spaces, so what they part belongs to one body.'],
        alternatives: [{ label: 'Read each cell as a body', text: bodies }],
      }
    : {
        text: bodies,
        warnings: ['Each cell after an arrow was read as a body of its own.'],
        alternatives: [{ label: 'Read each row as one body', text: symbols }],
      };
}
