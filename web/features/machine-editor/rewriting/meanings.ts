// A new symbol of several letters, such as `01`, may be meant as a choice, a word or one symbol.
// The editor never guesses: it refuses the edit with a question, and makes it again with the answer.

import type { MoveParts, Sketch, SketchMove, SketchRoutine } from '../../../../wasm/index.ts';
import { freshName, ruleText } from './writing.ts';

export const MEANINGS = ['each', 'inTurn', 'one'] as const;
type Meaning = (typeof MEANINGS)[number];

/** Of the long symbols that an edit reads, and of those that it keeps on a stack or a tape. */
export interface Meanings {
  read?: Meaning;
  kept?: Meaning;
}

/** A way to make a refused edit after all: with these meanings, or with this text for its own. */
export interface Choice {
  label: string;
  meanings?: Meanings;
  text?: string;
}

export class Question extends Error {
  readonly choices: Choice[];

  constructor(message: string, choices: Choice[]) {
    super(message);
    this.choices = choices;
  }
}

const PIECE = /"(?:\\.|[^"])*"|[^\s,"]*(?:\[[^\]]*\]|\{[^}]*\})|[^\s,]+/g;
const piecesOf = (text: string): string[] => text.match(PIECE) ?? [];
const unquoted = (piece: string): string => piece.replace(/^"(.*)"$/, '$1');
const quoted = (letter: string): string => (/^[\p{L}\d]/u.test(letter) ? letter : `"${letter}"`);

/** A letter keeps its primes and subscript: `Z0`, `X_a'`. Off the input, so does a small one. */
const LETTER = {
  read: /(?:\p{Lu}\d+|\p{L}_.|\P{M})[\p{M}']*/gu,
  kept: /(?:\p{L}\d+|\p{L}_.|\P{M})[\p{M}']*/gu,
};

/** Of `0-9` or `a+b`. */
function listedIn(symbol: string): string[] | undefined {
  if (/^.(\+.)+$/u.test(symbol)) return [...symbol].filter((_, at) => at % 2 === 0);
  if (!/^(\d-\d|[a-z]-[a-z]|[A-Z]-[A-Z])$/.test(symbol)) return undefined;
  const [first, last] = [symbol.charCodeAt(0), symbol.charCodeAt(2)];
  return Array.from({ length: last + 1 - first }, (_, at) => String.fromCharCode(first + at));
}

function lettersOf(piece: string, role: keyof Meanings): string[] {
  const symbol = unquoted(piece);
  return (listedIn(symbol) ?? symbol.match(LETTER[role]) ?? []).map(quoted);
}

/** What a move reads, and the other symbols in it. */
function symbolsIn(kind: Sketch['kind'], move: MoveParts): Record<keyof Meanings, string[]> {
  const kept = piecesOf(move.left);
  const read = kept.splice(0, kind === 'tm' ? kept.length : 1);
  return { read, kept: [...kept, ...piecesOf(move.right)] };
}

/** The moves that read `letters` one after another, if they can do all that `move` does. */
const IN_TURN: Record<Sketch['kind'], (move: MoveParts, letters: string[]) => MoveParts[]> = {
  fa: (_, letters) => letters.map((left) => ({ left, right: '' })),
  // The stack changes last, or it could be empty, and so accept, in the middle of the word.
  pda({ left, right }, letters) {
    const popped = piecesOf(left).slice(1).join(' ');
    return letters.map((letter, at) => ({
      left: `${letter}, ${popped}`,
      right: at < letters.length - 1 ? popped : right,
    }));
  },
  tm({ right }, letters) {
    const [written = '', shift = '', ...more] = piecesOf(right);
    const writes = written === '*' ? letters : lettersOf(written, 'read');
    if (more.length || !/^[LR]$/.test(shift) || writes.length !== letters.length) return [];
    return letters.map((left, at) => ({ left, right: `${writes[at]}, ${shift}` }));
  },
};

const movesOf = ({ routines }: Sketch): SketchMove[] => routines.flatMap(({ moves }) => moves);

function symbolsOf(sketch: Sketch, role: keyof Meanings): string[] {
  const used = movesOf(sketch).flatMap((move) => symbolsIn(sketch.kind, move)[role]);
  return [...new Set(role === 'read' ? [...used, ...sketch.symbols] : used)];
}

/** The long symbols that are new in `after`, and that were not typed in quotes. */
function doubtsIn(before: Sketch, typed: Sketch, after: Sketch, role: keyof Meanings): string[] {
  const old = [...symbolsOf(before, 'read'), ...symbolsOf(before, 'kept')];
  const inQuotes = movesOf(typed).flatMap((move) => piecesOf(ruleText(move)));
  const sure = new Set(
    [
      ...old,
      ...after.settings.flatMap((line) => piecesOf(line).slice(1)),
      ...[...inQuotes, ...typed.symbols].filter((piece) => piece.startsWith('"')),
      ...(role === 'kept' && after.kind === 'tm' ? symbolsOf(after, 'read') : []),
    ].map(unquoted),
  );
  const isNotation = after.kind === 'tm' ? /^[?!{[]/ : /^\[/;
  return symbolsOf(after, role).filter(
    (piece) =>
      !sure.has(unquoted(piece)) && !isNotation.test(piece) && lettersOf(piece, role).length > 1,
  );
}

const MOST_SPELT = 4;

function readChoices(after: Sketch, symbol: string, isClosed: boolean): [Meaning, string][] {
  const letters = lettersOf(symbol, 'read');
  const shown = letters.map(unquoted);
  const isLong = letters.length > MOST_SPELT;
  const moves = movesOf(after).filter(({ left }) => piecesOf(left).includes(symbol));
  const maySplit = !isClosed || shown.every((one) => after.symbols.map(unquoted).includes(one));
  const mayFollow =
    !listedIn(unquoted(symbol)) &&
    moves.length > 0 &&
    moves.every((move) => IN_TURN[after.kind](move, letters).length > 0);
  const many = listedIn(unquoted(symbol)) ? `${shown[0]} … ${shown.at(-1)}` : 'its letters';
  const each = isLong ? `Any of ${many}` : [...new Set(shown)].join(' or ');
  const offered: [boolean, Meaning, string][] = [
    [maySplit && new Set(shown).size > 1, 'each', each],
    [maySplit && mayFollow, 'inTurn', isLong ? 'Its letters in turn' : shown.join(' then ')],
    [!isClosed, 'one', 'One symbol'],
  ];
  return offered.flatMap(([isOffered, ...choice]) => (isOffered ? [choice] : []));
}

function keptChoices({ kind }: Sketch, symbol: string): [Meaning, string][] {
  const letters = lettersOf(symbol, 'kept').map(unquoted);
  const several = `${letters.join(' ')}, with ${letters[0]} on top`;
  return [
    ...(kind === 'pda' ? [['inTurn', several] as [Meaning, string]] : []),
    ['one', 'One symbol'],
  ];
}

const replaced = (move: MoveParts, swap: (piece: string) => string): MoveParts => ({
  left: move.left.replace(PIECE, swap),
  right: move.right.replace(PIECE, swap),
});

/** With new states between the moves. */
function chained(routine: SketchRoutine, move: SketchMove, parts: MoveParts[]): SketchMove[] {
  const between = parts.slice(1).map(() => {
    const name = freshName(routine);
    routine.states.push({ name, text: name });
    return { name, text: name };
  });
  return parts.map((own, at) => ({
    ...move,
    ...own,
    from: between[at - 1] ?? move.from,
    to: between[at] ?? move.to,
    line: at ? 0 : move.line,
  }));
}

function splitRead(sketch: Sketch, symbol: string, meaning: Meaning): void {
  const letters = lettersOf(symbol, 'read');
  const all = sketch.symbols.flatMap((other) => (other === symbol ? letters : [other]));
  sketch.symbols = [...new Set(all)];
  for (const routine of sketch.routines) {
    routine.moves = routine.moves.flatMap((move) => {
      if (!symbolsIn(sketch.kind, move).read.includes(symbol)) return [move];
      const parts = meaning === 'inTurn' ? IN_TURN[sketch.kind](move, letters) : [];
      if (parts.length) return chained(routine, move, parts);
      if (meaning === 'inTurn') throw new Error(`Give “${symbol}” an arrow of its own.`);
      return letters.map((letter) => {
        const own = replaced(move, (piece) => (piece === symbol ? letter : piece));
        // A Turing machine that wrote back what it read still does; a PDA pushes what it pushed.
        return { ...move, ...own, ...(sketch.kind === 'pda' && { right: move.right }) };
      });
    });
  }
}

function splitKept(sketch: Sketch, symbol: string): void {
  const spaced = lettersOf(symbol, 'kept').join(' ');
  for (const move of movesOf(sketch)) {
    const [read = ''] = piecesOf(move.left);
    const stack = { left: move.left.slice(read.length), right: move.right };
    const { left, right } = replaced(stack, (piece) => (piece === symbol ? spaced : piece));
    Object.assign(move, { left: read + left, right });
  }
}

/**
 * Gives the long symbols that are new in `after` their meanings, and says whether that changed it.
 * It throws a Question where one has none. An alphabet that `isClosed` takes no new symbol.
 */
export function applyMeanings(
  before: Sketch,
  typed: Sketch & { meanings?: Meanings },
  after: Sketch,
  isClosed: boolean,
): boolean {
  let isChanged = false;
  for (const role of ['read', 'kept'] as const) {
    const meaning = typed.meanings?.[role];
    for (const symbol of meaning === 'one' ? [] : doubtsIn(before, typed, after, role)) {
      if (meaning) {
        if (role === 'read') splitRead(after, symbol, meaning);
        else splitKept(after, symbol);
        isChanged = true;
        continue;
      }
      const offered =
        role === 'read' ? readChoices(after, symbol, isClosed) : keptChoices(after, symbol);
      if (!offered.length) continue;
      const rule = role === 'read' ? 'reads' : after.kind === 'tm' && 'writes';
      throw new Question(
        `${rule ? `A move ${rule} one symbol. What` : 'On the stack, what'} does “${unquoted(symbol)}” mean?`,
        offered.map(([one, label]) => ({ label, meanings: { ...typed.meanings, [role]: one } })),
      );
    }
  }
  return isChanged;
}
