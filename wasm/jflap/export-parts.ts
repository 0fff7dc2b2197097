// What every exported file needs: symbols of one character, and the XML around them.
import { Refusal } from '../protocol/refusal.ts';
import { cited } from './spelling.ts';

export const escaped = (text: string): string =>
  text
    .replace(/[&<>"]/g, (sign) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt' }[sign] ?? 'quot'};`)
    .replace(/[\uFFFE\uFFFF]/g, '?');

export const element = (name: string, text = '', attributes = ''): string =>
  text ? `<${name}${attributes}>${escaped(text)}</${name}>` : `<${name}${attributes}/>`;

export const block = (name: string, lines: string[], attributes = ''): string[] => [
  `<${name}${attributes}>`,
  ...lines.map((line) => `\t${line}`),
  `</${name}>`,
];

export const jff = (type: string, lines: string[]): string =>
  [
    '<?xml version="1.0" encoding="UTF-8" standalone="no"?>',
    '<!--Created with Statewalk, for JFLAP 7.1.-->',
    ...block('structure', [element('type', type), ...lines]),
    '',
  ].join('\n');

const characters = (first: number, count: number): string[] =>
  Array.from({ length: count }, (_, at) => String.fromCharCode(first + at));

// Those that a keyboard has come first; then accented Latin, Cyrillic and Chinese.
const spares = (): string[] => [
  ...characters(97, 26),
  ...characters(65, 26),
  ...'0123456789#$%@',
  ...characters(0x100, 128),
  ...characters(0x410, 64),
  ...characters(0x4e00, 4096),
];

interface Renaming {
  /** In the plural. */
  what: string;
  why: string;
  suits?: (character: string) => boolean;
  /** Names whose character is settled. */
  fixed?: [name: string, character: string][];
}

/** Gives each name a character of its own, keeping the names that are one already. */
export function asCharacters(
  names: Iterable<string>,
  { what, why, suits = () => true, fixed = [] }: Renaming,
  warnings: string[],
): (name: string) => string {
  const chosen = new Map(fixed);
  const taken = new Set(chosen.values());
  const isFree = (character: string): boolean =>
    character.length === 1 && character < '\uD800' && suits(character) && !taken.has(character);
  const choose = (name: string, character: string): void => {
    chosen.set(name, character);
    taken.add(character);
  };
  const all = [...new Set(names)];
  for (const name of all) if (!chosen.has(name) && isFree(name)) choose(name, name);
  const pool = spares();
  for (const name of all.filter((other) => !chosen.has(other))) {
    const [initial = ''] = /[A-Za-z\d]/.exec(name) ?? [];
    const character =
      [initial, initial.toUpperCase(), initial.toLowerCase()].find(isFree) ?? pool.find(isFree);
    if (!character) throw new Refusal('limit', `has too many ${what} for JFLAP: ${why}.`);
    choose(name, character);
  }
  // The blank is written as nothing, which is no new name.
  const changes = [...chosen]
    .filter(([name, character]) => character && name !== character)
    .map(([name, character]) => `${cited(name)} is ${character}`);
  if (changes.length)
    warnings.push(`Some ${what} were renamed, since in JFLAP ${why}: ${changes.join(', ')}.`);
  return (name) => chosen.get(name) ?? name;
}
