// A saved finite automaton as rules.
import { checkLimit } from '../protocol/refusal.ts';
import type { Reading } from './reading.ts';
import type { SavedFa } from './saved.ts';
import { Sketch, type Written } from './sketch.ts';
import { cited, spell, splitter } from './spelling.ts';

function range(first: string, last: string): string[] {
  const [low = 0, high = 0] = [first.codePointAt(0), last.codePointAt(0)];
  checkLimit(high - low, 4096, 'symbols in a range');
  return Array.from({ length: high - low + 1 }, (_, at) => String.fromCodePoint(low + at));
}

/** The symbols of `a-zA-Z_`, `0...9` or `a,b`, as they stand between square brackets. */
const members = (list: string): string[] =>
  [...list.matchAll(/(.)(?:(?:-|\.{2,3}|…)(.))?/gsu)].flatMap(([, first = '', last]) => {
    if (last) return range(first, last);
    return list.length > 1 && /[, ]/.test(first) ? [] : [first];
  });

/** The symbols that a label with a bracket reads any one of; undefined if it is plain text. */
function rangeIn(label: string, reading: Reading): string[] | undefined {
  const [first, , last] = label.slice(label.indexOf('[') + 1).slice(0, 6);
  const list = /^\[([^\]]{1,200})\]$/.exec(label)?.[1];
  if (!first || !last) {
    const taken = list ? `as ${cited(list)}` : 'as plain text';
    reading.warn(
      'broken range',
      `JFLAP cannot run the label ${cited(label)}, since it takes every “[” for a range. It was read ${taken}.`,
    );
    return list ? members(list) : undefined;
  }
  const symbols = range(first, last);
  if (/^\[.-.\]$/su.test(label) && symbols.length) return symbols;
  const warning = `JFLAP reads the label ${cited(label)} only as the range from ${cited(first)} to ${cited(last)}${symbols.length ? '' : ', which is empty'}.`;
  if (!list) reading.warn('odd range', warning);
  else if (reading.doubt('range', warning, `${cited(label)} as all that it lists`))
    return members(list);
  return symbols;
}

function bareRange(label: string, reading: Reading): string[] | undefined {
  if (!/^(\d-\d|[a-z]-[a-z]|[A-Z]-[A-Z])$/.test(label) || !members(label).length) return undefined;
  const warning = `JFLAP reads ${cited(label)} as three characters in a row. Its ranges need square brackets.`;
  return reading.doubt('bare range', warning, `${cited(label)} as a range`)
    ? members(label)
    : undefined;
}

export function writeFa({ diagram, symbols }: SavedFa, reading: Reading): Written {
  const sketch = new Sketch(diagram, reading);
  const split = splitter(symbols);
  const alphabet = new Set<string>();
  const withEmptyMoves = new Set(diagram.moves.filter(({ read }) => !read).map(({ from }) => from));
  for (const { from, read, to } of diagram.moves) {
    const ranged = !symbols && read.includes('[') ? rangeIn(read, reading) : undefined;
    if (ranged && withEmptyMoves.has(to)) {
      reading.warn(
        'range then ε',
        `JFLAP’s usual run takes no ε-move straight after a range such as ${cited(read)}, though its Step by State does. Here the ε-move is taken.`,
      );
    }
    const words =
      ranged?.map((symbol) => [symbol]) ??
      reading
        .choices(read)
        .flatMap((item) => bareRange(item, reading) ?? [reading.cleaned(item)])
        .map(split);
    for (const step of words.flatMap((word) => sketch.steps(from, word, to))) {
      sketch.addRule(`${step.from}, ${step.read} -> ${step.to}`);
      alphabet.add(step.read);
    }
  }
  alphabet.delete('ε');
  // JFLAP 8 declares every character of `0,1`, which the likely reading must not keep.
  const declared =
    !reading.likely && symbols?.length
      ? new Set([...symbols.toSorted().map(spell), ...alphabet])
      : undefined;
  return sketch.write('fa', [
    ...(sketch.finals ? [`accept ${sketch.finals}`] : []),
    ...(declared ? [`alphabet ${[...declared].join(' ')}`] : []),
  ]);
}
