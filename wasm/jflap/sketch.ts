// The states of an imported machine: their names, their places, and the lines that declare them.
import type { OwnCurve, Positions } from '../protocol/file-types.ts';
import { checkLimit } from '../protocol/refusal.ts';
import { curvesOf } from './control-points.ts';
import type { Reading } from './reading.ts';
import type { Diagram, Point, SavedState } from './saved.ts';
import { cited, comments, Namer, readable, spell } from './spelling.ts';
import { type Placed, spread } from './spread.ts';

export const NO_START = 'The machine has no start state. Mark one, and it can run.';

export interface Written {
  text: string;
  positions?: Positions;
  curves?: OwnCurve[];
}

export const MOST_STATES = 50_000;
export const MOST_MOVES = 200_000;

/** Repeats are renamed last, so that a state really called q0' keeps its name. */
export function nameStates(
  states: SavedState[],
  namer: Namer,
  reading: Reading,
): Map<SavedState, string> {
  const firsts = new Map<string, SavedState>();
  const wanted = (state: SavedState): string => readable(state.name.replace(/[\t\r\n]+/g, ' '));
  for (const state of states) if (!firsts.has(wanted(state))) firsts.set(wanted(state), state);
  const names = new Map([...firsts].map(([name, state]) => [state, namer.fresh(name)]));
  for (const state of states.filter((other) => !names.has(other))) {
    const name = namer.fresh(wanted(state));
    names.set(state, name);
    reading.warn(
      'repeats',
      `Some states share a name, so they were told apart: a second ${cited(state.name)} is now ${cited(name)}.`,
    );
  }
  return names;
}

export function remarks(
  diagram: Diagram<unknown>,
  nameOf: (state: SavedState) => string,
): string[] {
  const labelled = diagram.states.filter(({ label }) => label.trim());
  return [...diagram.notes, ...labelled.map((state) => `${nameOf(state)}: ${state.label}`)].flatMap(
    comments,
  );
}

export function warnIfStartless(diagram: Diagram<unknown>, reading: Reading): void {
  if (!diagram.states.length) reading.warn('start', 'The file has no states yet.');
  else if (!diagram.start) reading.warn('start', NO_START);
}

export function written(
  lines: string[],
  placed: Placed[] = [],
  diagram?: Diagram<unknown>,
): Written {
  const positions = spread(placed);
  const curves = positions && diagram ? curvesOf(diagram, placed, positions) : [];
  return {
    text: `${lines.join('\n')}\n`,
    ...(positions && { positions }),
    ...(curves.length > 0 && { curves }),
  };
}

// Bowed to one side, so that the way back does not fall on the way there.
function between(from: Point | undefined, to: Point | undefined, share: number): Point | undefined {
  if (!from || !to) return undefined;
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  if (!dx && !dy) return [from[0] + (share - 0.5) * 240, from[1] - 80];
  const bow = 40 / Math.hypot(dx, dy);
  return [from[0] + dx * share + dy * bow, from[1] + dy * share - dx * bow];
}

/** A finite automaton or a PDA being written as a list of rules. */
export class Sketch {
  readonly #diagram: Diagram<unknown>;
  readonly #reading: Reading;
  readonly #namer = new Namer();
  readonly #names: Map<SavedState, string>;
  readonly #placed: Placed[];
  readonly #stopovers = new Map<string, string>();
  readonly #counts = new Map<SavedState, number>();
  readonly #rules = new Set<string>();
  #length = 0;

  constructor(diagram: Diagram<unknown>, reading: Reading) {
    this.#diagram = diagram;
    this.#reading = reading;
    this.#names = nameStates(diagram.states, this.#namer, reading);
    this.#placed = diagram.states.map((state) => ({ name: this.#nameOf(state), at: state.at }));
    warnIfStartless(diagram, reading);
  }

  #nameOf(state: SavedState): string {
    return this.#names.get(state) ?? state.name;
  }

  /**
   * The steps of a move that reads `symbols` one at a time, with everything spelt for the text.
   * Moves that begin alike share their new states, so a choice is not made sooner than need be.
   */
  steps(
    from: SavedState,
    symbols: string[],
    to: SavedState,
  ): { from: string; read: string; to: string }[] {
    let here = this.#nameOf(from);
    return (symbols.length ? symbols : ['']).map((symbol, at) => {
      const source = here;
      const last = at >= symbols.length - 1;
      here = last
        ? this.#nameOf(to)
        : this.#stopover(
            `${here}\n${symbol}`,
            from,
            between(from.at, to.at, (at + 1) / symbols.length),
          );
      if (at === 1) {
        this.#reading.warn(
          'strings',
          `A move here reads one symbol, so new states such as ${cited(source)} were added to read ${cited(symbols.slice(0, 31).join(''))} in turn.`,
        );
      }
      return { from: spell(source), read: symbol ? spell(symbol) : 'ε', to: spell(here) };
    });
  }

  #stopover(key: string, origin: SavedState, at: Point | undefined): string {
    const known = this.#stopovers.get(key);
    if (known) return known;
    const count = (this.#counts.get(origin) ?? 0) + 1;
    const name = this.#namer.fresh(`${this.#nameOf(origin).slice(0, 40)}.${count}`);
    this.#counts.set(origin, count);
    this.#stopovers.set(key, name);
    checkLimit(this.#placed.push({ name, at, isAdded: true }), MOST_STATES, 'states');
    return name;
  }

  addRule(rule: string): void {
    this.#length += rule.length;
    checkLimit(this.#length / 2 ** 20, 8, 'MB of rules');
    this.#rules.add(rule);
  }

  /** Spelt, and joined by spaces. */
  get finals(): string {
    return this.#diagram.states
      .filter(({ final }) => final)
      .map((state) => spell(this.#nameOf(state)))
      .join(' ');
  }

  write(kind: string, headings: string[]): Written {
    const { start, states } = this.#diagram;
    return written(
      [
        kind,
        ...remarks(this.#diagram, (state) => this.#nameOf(state)),
        ...(states.length
          ? [`states ${this.#placed.map(({ name }) => spell(name)).join(' ')}`]
          : []),
        ...(start ? [`start ${spell(this.#nameOf(start))}`] : []),
        ...headings,
        ...this.#rules,
      ],
      this.#placed,
      this.#diagram,
    );
  }
}
