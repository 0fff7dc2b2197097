// A saved Turing machine as rules. JFLAP's variables become storage in the control.
import { checkLimit } from '../protocol/refusal.ts';
import type { Reading } from './reading.ts';
import { BLANK, type SavedTm } from './saved.ts';
import { type Written, warnIfStartless, written } from './sketch.ts';
import { spell } from './spelling.ts';
import type { Move, Pattern } from './tm-moves.ts';
import { type Node, type Routine, routinesOf } from './tm-routines.ts';

const MOST_VARIABLES = 8;

const spellSymbol = (symbol: string): string => (symbol === BLANK ? BLANK : spell(symbol));

function spellPattern({ allBut, symbols }: Pattern): string {
  if (!symbols.length) return '*';
  const list = symbols.map(spellSymbol).join(',');
  const isBare = symbols.length === 1 && !(allBut && list.startsWith('"'));
  return `${allBut ? '!' : ''}${isBare ? list : `{${list}}`}`;
}

/** For each variable, the states that must hold it: those from which it may be written unchanged. */
function holdersOf(variables: string[], nodes: Node[]): Map<string, Set<Node>> {
  const sources = new Map(nodes.map((node): [Node, [Node, string?][]] => [node, []]));
  for (const node of nodes) {
    if (node.call) sources.get(node.call.next)?.push([node]);
    for (const { to, stores } of node.moves)
      sources.get(to)?.push(stores ? [node, stores] : [node]);
  }
  const holding = (variable: string): Set<Node> => {
    const holders = new Set(
      nodes.filter(({ moves }) =>
        moves.some(({ write, stores }) => write[0] === variable && stores !== variable),
      ),
    );
    for (const node of holders) {
      for (const [source, stores] of sources.get(node) ?? [])
        if (stores !== variable) holders.add(source);
    }
    return holders;
  };
  return new Map(variables.map((variable) => [variable, holding(variable)]));
}

class RoutineWriter {
  readonly #variables: string[];
  readonly #holders: Map<string, Set<Node>>;
  readonly #routine: Routine;

  constructor(routine: Routine, variables: string[]) {
    this.#routine = routine;
    this.#variables = variables;
    this.#holders = holdersOf(variables, routine.nodes);
  }

  #wildcard = (variable: string): string =>
    /^[A-Za-z]$/.test(variable) ? `?${variable}` : `?v${this.#variables.indexOf(variable)}`;

  state(node: Node, value = this.#wildcard, name = spell(node.name)): string {
    const held = this.#variables.filter((variable) => this.#holders.get(variable)?.has(node));
    return held.length ? `[${[name, ...held.map(value)].join(',')}]` : name;
  }

  #rule(from: Node, { read, stores, write, move, to }: Move<Node>): string {
    // The variable is set before anything is written, so its old value plays no part.
    const source = this.state(from, (variable) =>
      variable === stores ? '*' : this.#wildcard(variable),
    );
    const patterns = read.map(spellPattern).join(' ');
    const reads = stores
      ? this.#wildcard(stores) + (patterns === '*' ? '' : `:${patterns}`)
      : patterns;
    const writes = write.map((symbol, tape) => {
      if (symbol !== undefined)
        return this.#variables.includes(symbol) ? this.#wildcard(symbol) : spellSymbol(symbol);
      const { allBut, symbols: [only, more] = [] } = read[tape] ?? {};
      return !allBut && only && !more ? spellSymbol(only) : '*';
    });
    return `${source}, ${reads} -> ${this.state(to)}, ${writes.join(' ')}, ${move.join(' ')}`;
  }

  lines(ending: 'accept' | 'return'): string[] {
    const { nodes, start, remarks } = this.#routine;
    const ends = nodes.filter((node) => node.ends).map((node) => this.state(node));
    // Without such a line, the engine takes a state with the line's name for one of its kind.
    const isNamed = (names: RegExp): boolean => nodes.some(({ name }) => names.test(name));
    return [
      ...remarks,
      ...(nodes.length ? [`states ${nodes.map((node) => this.state(node)).join(' ')}`] : []),
      // A variable that is not set yet writes its own name.
      ...(start ? [`start ${this.state(start, spellSymbol)}`] : []),
      ...(ends.length ? [`${ending} ${ends.join(' ')}`] : []),
      ...((ending === 'return' || !ends.length) && isNamed(/^(q_?)?acc(ept)?$/i)
        ? ['accept {}']
        : []),
      ...nodes.flatMap((node) => {
        if (!node.call) return node.moves.map((move) => this.#rule(node, move));
        return `${this.state(node)} calls ${spell(node.call.routine.name)} then ${this.state(node.call.next)}`;
      }),
    ];
  }
}

export function writeTm(saved: SavedTm, reading: Reading): Written {
  warnIfStartless(saved.diagram, reading);
  if (saved.tapes > 1) {
    reading.warn(
      'tapes',
      'JFLAP asks for an input on each tape. Here the word goes on the first tape, and the others start blank.',
    );
  }
  const {
    routines: [main, ...subroutines],
    variables,
  } = routinesOf(saved, reading);
  checkLimit(variables.length, MOST_VARIABLES, 'variables');
  const writer = new RoutineWriter(main, variables);
  return written(
    [
      'tm',
      `blank ${BLANK}`,
      ...(saved.tapes > 1 ? [`tapes ${saved.tapes}`] : []),
      ...writer.lines('accept'),
      ...subroutines.flatMap((routine) => [
        '',
        `sub ${spell(routine.name)}`,
        ...new RoutineWriter(routine, []).lines('return').map((line) => `  ${line}`),
        'end',
      ]),
    ],
    main.nodes.map((node) => ({ ...node, name: writer.state(node, undefined, node.name) })),
    saved.diagram,
  );
}
