// What the labels of a Turing machine mean: which cells a move fits, and which move goes first.
import { checkLimit } from '../protocol/refusal.ts';
import { Reading } from './reading.ts';
import { BLANK, type Diagram, type SavedState, type SavedTm, type TmLabel } from './saved.ts';
import { cited } from './spelling.ts';

/** These symbols, or all but these. */
export interface Pattern {
  allBut: boolean;
  symbols: string[];
}

export interface Move<State> {
  /** For each tape. */
  read: Pattern[];
  /** The variable that is given the symbol read. */
  stores?: string | undefined;
  /** For each tape; undefined leaves the cell as it is. */
  write: (string | undefined)[];
  move: string[];
  to: State;
}

type MovesByState = Map<SavedState, Move<SavedState>[]>;

interface Meaning {
  movesOf(diagram: Diagram<TmLabel>): MovesByState;
  /** The top-level machine, and each building block that a run can enter. */
  diagrams: Diagram<TmLabel>[];
  entersBlocks: boolean;
}

export const ANY: Pattern = { allBut: true, symbols: [] };
const MOST_WILD_MOVES = 300;

const opposite = ({ allBut, symbols }: Pattern): Pattern => ({ allBut: !allBut, symbols });
const isEmpty = ({ allBut, symbols }: Pattern): boolean => !allBut && !symbols.length;
const isWild = ({ read }: Move<unknown>): boolean =>
  read.some(({ allBut, symbols }) => allBut || symbols.length > 1);

function both(a: Pattern, b: Pattern = ANY): Pattern {
  if (a.allBut && b.allBut)
    return { allBut: true, symbols: [...new Set([...a.symbols, ...b.symbols])] };
  const [listed, other] = a.allBut ? [b, a] : [a, b];
  return {
    allBut: false,
    symbols: listed.symbols.filter((symbol) => other.symbols.includes(symbol) !== other.allBut),
  };
}

const overlap = (a: Pattern[], b: Pattern[]): boolean =>
  a.every((pattern, tape) => !isEmpty(both(pattern, b[tape])));

/** The cells that `read` fits and none of `taken` does, as reads that do not overlap. */
export function remainder(read: Pattern[], taken: Pattern[][]): Pattern[][] {
  let left = [read];
  for (const other of taken) {
    left = left.flatMap((piece) => {
      if (!overlap(piece, other)) return [piece];
      // Split by the first tape on which the two differ.
      const differingOn = (_: Pattern, first: number): Pattern[] =>
        piece.map((pattern, tape) =>
          tape > first
            ? pattern
            : both(pattern, tape < first ? other[tape] : opposite(other[tape] ?? ANY)),
        );
      return piece.map(differingOn).filter((part) => !part.some(isEmpty));
    });
    checkLimit(left.length, MOST_WILD_MOVES, 'cases of overlapping wildcards');
  }
  return left;
}

function checkedWild(moves: Move<SavedState>[]): boolean {
  const hasWildcards = moves.some(isWild);
  if (hasWildcards)
    checkLimit(moves.length, MOST_WILD_MOVES, 'moves from a state that has wildcards');
  return hasWildcards;
}

const distinct = <Item>(items: Item[], key: (item: Item) => string): Item[] => {
  const seen = new Set<string>();
  return items.filter((item) => !seen.has(key(item)) && seen.add(key(item)));
};

const readKey = ({ read }: Move<SavedState>): string => JSON.stringify(read);

function hasChoice(moves: Move<SavedState>[]): boolean {
  if (!checkedWild(moves)) return distinct(moves, readKey).length < moves.length;
  return moves.some((move, at) =>
    moves.slice(0, at).some((other) => overlap(move.read, other.read)),
  );
}

function firstThatFits(moves: Move<SavedState>[]): Move<SavedState>[] {
  if (!checkedWild(moves)) return distinct(moves, readKey);
  return moves.flatMap((move, at) =>
    remainder(
      move.read,
      moves.slice(0, at).map(({ read }) => read),
    ).map((read) => ({ ...move, read })),
  );
}

function readPattern(label: string, reading: Reading): { pattern: Pattern; stores?: string } {
  const listed = (list: string): string[] =>
    list.split(',').map((symbol) => symbol.trim() || BLANK);
  const [, list, stores] = /^(.*)\}(.)$/su.exec(label) ?? [];
  if (stores) {
    if (!list || list === '~') return { pattern: ANY, stores };
    const warning = `JFLAP does not enforce the list in ${cited(label)}: the move fits any symbol.`;
    const enforced = reading.doubt('variable', warning, `${cited(label)} as fitting only its list`);
    const allBut = list.length > 1 && list.startsWith('!');
    return {
      pattern: enforced ? { allBut, symbols: listed(list.slice(Number(allBut))) } : ANY,
      stores,
    };
  }
  const [, first = BLANK, more] = label;
  const warning = `JFLAP reads ${cited(label)} as “anything but ${first}”, and ignores the rest.`;
  const whole = more && reading.doubt('exceptions', warning, `${cited(label)} as none of these`);
  const rest = label.slice(1).replaceAll('!', '');
  return {
    pattern: {
      allBut: true,
      symbols: whole ? (rest.includes(',') ? listed(rest) : [...rest]) : [first],
    },
  };
}

/** A sign that the author typed for the blank, in a machine that never reads JFLAP's own. */
function typedBlank(diagrams: Diagram<TmLabel>[], reading: Reading): string {
  const cells = diagrams.flatMap(({ moves }) => moves.flatMap(({ tapes }) => tapes));
  const reads = new Set(cells.map(({ read }) => read));
  const isMarker = reads.has('A') || cells.some(({ read, write }) => write === 'B' && read !== 'B');
  const sign = [...' _λεΔ⊔␣', ...(isMarker ? '' : 'B')].find((typed) => reads.has(typed));
  if (!sign || reads.has('') || reads.has(BLANK)) return '';
  const warning = `In JFLAP ${cited(sign)} is an ordinary symbol, and no move reads the blank, which is an empty field there.`;
  return reading.doubt('blank', warning, `${cited(sign)} as the blank`) ? sign : '';
}

function movesByState(
  diagram: Diagram<TmLabel>,
  blank: string,
  literally: boolean,
  reading: Reading,
): MovesByState {
  const symbol = (label: string): string => (label && label !== blank ? label : BLANK);
  const numbers = new Map(diagram.states.map((state, number) => [state, number]));
  const moves: MovesByState = new Map(diagram.states.map((state) => [state, []]));
  const different = distinct(diagram.moves, ({ from, to, tapes }) =>
    JSON.stringify([numbers.get(from), numbers.get(to), tapes]),
  );
  for (const { from, to, tapes } of different) {
    const reads = tapes.map(({ read }): ReturnType<typeof readPattern> => {
      if (!literally && read === '~') return { pattern: ANY };
      if (!literally && tapes.length === 1 && /^!|\}.$/su.test(read))
        return readPattern(read, reading);
      return { pattern: { allBut: false, symbols: [symbol(read)] } };
    });
    moves.get(from)?.push({
      read: reads.map(({ pattern }) => pattern),
      stores: reads[0]?.stores,
      write: tapes.map(({ write }) => (write === '~' && !literally ? undefined : symbol(write))),
      move: tapes.map(({ move }) => move),
      to,
    });
  }
  return moves;
}

export function meaningOf({ diagram: top, version }: SavedTm, reading: Reading): Meaning {
  const reached = new Set([top]);
  for (const diagram of reached) {
    for (const { inner, final } of diagram.states)
      if (inner && !(final && diagram === top)) reached.add(inner);
  }
  const diagrams = [...reached];
  const blank = typedBlank(diagrams, reading);
  const plainly: Meaning = {
    movesOf: (diagram) => movesByState(diagram, blank, true, reading),
    diagrams: [top],
    entersBlocks: false,
  };
  if (version === '8') return plainly;

  const inOrder = (diagram: Diagram<TmLabel>): MovesByState =>
    new Map(
      [...movesByState(diagram, blank, false, reading)].map(([state, moves]) => [
        state,
        firstThatFits(moves),
      ]),
    );
  const deterministic: Meaning = { movesOf: inOrder, diagrams, entersBlocks: true };
  // Moves overlap by what their labels list, whether or not JFLAP enforces it.
  const asListed = [...movesByState(top, blank, false, new Reading(true))];
  const forking = asListed.find(([, moves]) => hasChoice(moves))?.[0];
  if (!forking) return deterministic;

  const fork = `Two moves of ${cited(forking.name)} fit the same symbol.`;
  const hasSigns = asListed.some(([, moves]) =>
    moves.some((move) => isWild(move) || move.stores || move.write.includes(undefined)),
  );
  if (!hasSigns && diagrams.length === 1) {
    if (version === '7.0')
      reading.warn(
        'choice',
        `${fork} Every choice is tried, as in JFLAP 7.1. Some earlier versions take the first alone.`,
      );
    return plainly;
  }
  const effect =
    version === '7.0'
      ? 'JFLAP 7.0 then takes the one that was saved first.'
      : 'JFLAP 7.1 then tries every choice, but takes ~, ! and } for plain text and enters no building block.';
  if (
    !reading.doubt('choice', `${fork} ${effect}`, 'wildcards as applying where no exact move does')
  ) {
    return version === '7.0' ? deterministic : plainly;
  }
  // Left to itself, the engine prefers the most specific rule and takes a tie as a choice.
  return { ...deterministic, movesOf: (diagram) => movesByState(diagram, blank, false, reading) };
}
