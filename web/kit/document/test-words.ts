// Reading a pasted list of test words, and judging a run against what was expected of it.

import type { Facts } from '../../../wasm/index.ts';
import { EMPTY_WORD_LETTERS } from '../../../wasm/protocol/empty-word.ts';
import type { TestWord } from './document.ts';

export const MOST_TESTS = 1000;

const EMPTY_WORD = new RegExp(`^([${EMPTY_WORD_LETTERS}]|eps|epsilon|""|'')$`, 'i');
const SAID = '(?:accept(?:ed|s)?|yes|true|✓|reject(?:ed|s)?|no|false|✗|loops?)';
const ARROW = /\s*(?:->|→|=>)\s*/;
const VERDICT = new RegExp(`(?:${ARROW.source}|[\\s,;:]+)(${SAID})$`, 'i');
/** A comma, but not that of the cell "[a,x]", of "id , id" or of a spreadsheet's "ab,accept". */
const SEPARATOR = new RegExp(`(?<!\\s),(?![^[]*\\]|\\s*${SAID}\\s*(?:,|$))`, 'i');

export const asWord = (typed: string): string =>
  EMPTY_WORD.test(typed.trim()) ? '' : typed.trim();

function verdictOf(said: string): TestWord['expected'] {
  if (/^l/i.test(said)) return 'loops';
  return /^[ayt✓]/i.test(said) ? 'accept' : 'reject';
}

function testOf(entry: string): TestWord {
  const said = VERDICT.exec(entry);
  const [word = '', tape] = entry.slice(0, said?.index).split(ARROW);
  return {
    word: asWord(word),
    ...(said && { expected: verdictOf(said[1] ?? '') }),
    ...(tape !== undefined && { tape: asWord(tape) }),
  };
}

/** Lines or commas part the words. Each may have `-> tape` and then a verdict after it. */
export function readTestWords(text: string): TestWord[] {
  return text
    .split(/[\r\n]+/)
    .flatMap((line) => line.split(SEPARATOR))
    .filter((entry) => entry.trim())
    .map((entry) => testOf(entry.trimEnd().replace(/^ +/, '')));
}

/** A word that is listed already keeps its place, and takes what is newly expected of it. */
export function withTests(listed: TestWord[], added: TestWord[]): TestWord[] {
  const all = [...listed];
  const places = new Map(listed.map(({ word }, place) => [word, place]));
  for (const test of added) {
    const place = places.get(test.word) ?? all.length;
    places.set(test.word, place);
    all[place] = { ...all[place], ...test };
  }
  return all;
}

/** Undefined if nothing is expected, or if the run was cut short before it could tell. */
export function passes({ expected, tape }: TestWord, facts: Facts): boolean | undefined {
  const checksTape = tape !== undefined && facts.tape !== undefined;
  if (facts.verdict === 'undecided' || (!expected && !checksTape)) return undefined;
  if (expected && expected !== facts.verdict) return false;
  if (!checksTape) return true;
  // The engine parts cells with spaces only if some symbol is longer than a character.
  const cells = (text = ''): string => text.replace(/\s/g, '');
  return facts.verdict !== 'loops' && cells(asWord(tape)) === cells(facts.tape);
}
