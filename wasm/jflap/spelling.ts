// Writes names and symbols so that the engine reads them back as they are.

// The engine takes these for their plain twins even in quotes (core/reading/cursor.c).
const TWINS: [RegExp, string][] = [
  [/[\u00A0\u2000-\u200A\u202F\u205F\u3000]/g, ' '],
  [/[\u2010-\u2015\u2212]/g, '-'],
  [/[\u2018\u2019\u2032]/g, "'"],
  [/[\u201C-\u201E]/g, '"'],
  [/[\u2217\u22C6]/g, '*'],
  [/[\u2223\u2502]/g, '|'],
];
const UNREADABLE =
  /[\p{Cc}\u00AD\u200B-\u200F\u2028-\u202E\u2060\uFEFF\uFFFD]|\p{Variation_Selector}/gu;

const KEYWORDS = new Set(
  `start initial accept accepts accepting acceptance final finals state states alphabet stack symbol
  symbols empty null store by on with and or blank tape tapes tracks sub subroutine end call calls
  then return returns halt halting reject rejecting eps epsilon`.split(/\s+/),
);

/** The text as the engine will hold it. A character that it cannot hold is named by its number. */
export function readable(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  const plain = TWINS.reduce((sofar, [twins, twin]) => sofar.replace(twins, twin), text);
  const number = (character: string): string =>
    (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return plain.replace(UNREADABLE, (character) => `U+${number(character).padStart(4, '0')}`);
}

export const quoted = (name: string): string => `"${readable(name).replace(/["\\]/g, '\\$&')}"`;

export const spell = (name: string): string =>
  /^([A-Za-z\d]([A-Za-z\d']|\.[A-Za-z\d])*|[#$@%])$/.test(name) && !KEYWORDS.has(name.toLowerCase())
    ? name
    : quoted(name);

export const comments = (text: string): string[] =>
  text
    .split(/[\r\n]+/)
    .filter((line) => line.trim())
    .map((line) => `// ${readable(line.replaceAll('\t', ' '))}`);

/** Hands out names, each once. */
export class Namer {
  readonly #taken: Set<string>;
  readonly #repeats = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  /** A name that is taken gets a prime, and after that a number. */
  fresh(wanted: string): string {
    let name = wanted;
    while (this.#taken.has(name)) {
      const repeats = (this.#repeats.get(wanted) ?? 0) + 1;
      this.#repeats.set(wanted, repeats);
      name = `${wanted}'${repeats > 1 ? repeats : ''}`;
    }
    this.#taken.add(name);
    return name;
  }
}

/** Cuts labels into the longest declared symbols, and what is left into characters. */
export function splitter(declared: readonly string[] = []): (label: string) => string[] {
  const long = declared.filter((symbol) => symbol.length > 1).sort((a, b) => b.length - a.length);
  const patterns = long.map((symbol) => symbol.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const symbol = new RegExp([...patterns, '.'].join('|'), 'gsu');
  return (label) => label.match(symbol) ?? [];
}

/** For a message: the text, cut short if it is long. */
export const cited = (text: string): string =>
  `“${readable(text.length > 30 ? `${text.slice(0, 30)}…` : text)}”`;
