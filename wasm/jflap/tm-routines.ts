// Turns building blocks into subroutines. One that uses a variable is written out in place instead,
// because JFLAP's variables are global and a subroutine cannot see what its caller stores.
import { checkLimit } from '../protocol/refusal.ts';
import type { Reading } from './reading.ts';
import type { Diagram, Point, SavedState, SavedTm, TmLabel } from './saved.ts';
import { MOST_MOVES, MOST_STATES, nameStates, remarks } from './sketch.ts';
import { cited, Namer, readable } from './spelling.ts';
import type { Placed } from './spread.ts';
import { ANY, type Move, meaningOf, type Pattern, remainder } from './tm-moves.ts';

type Machine = Diagram<TmLabel>;

export interface Node extends Placed {
  moves: Move<Node>[];
  call?: { routine: Routine; next: Node };
  /** Accepts in the main machine, and returns in a subroutine. */
  ends?: boolean;
}

export interface Routine {
  name: string;
  nodes: Node[];
  start?: Node | undefined;
  remarks: string[];
  namer: Namer;
}

const below = (at: Point | undefined): Point | undefined => at && [at[0] + 30, at[1] + 70];

/** The main machine first. */
export function routinesOf(
  saved: SavedTm,
  reading: Reading,
): { routines: [Routine, ...Routine[]]; variables: string[] } {
  const { movesOf, diagrams, entersBlocks } = meaningOf(saved, reading);
  const top = saved.diagram;
  const movesIn = new Map(diagrams.map((diagram) => [diagram, movesOf(diagram)]));
  const allMoves = (diagram: Machine): Move<SavedState>[] =>
    [...(movesIn.get(diagram)?.values() ?? [])].flat();
  const variables = new Set(diagrams.flatMap(allMoves).flatMap(({ stores }) => stores ?? []));
  const everything: Pattern[] = Array(saved.tapes).fill(ANY);
  const subroutines = new Map<Machine, Routine>();
  const routineNames = new Namer();
  const knownUse = new Map<Machine, boolean>();
  let [nodeCount, moveCount] = [0, 0];

  function usesVariables(diagram: Machine): boolean {
    const uses =
      knownUse.get(diagram) ??
      (allMoves(diagram).some(({ stores, write }) => stores || variables.has(write[0] ?? '')) ||
        diagram.states.some(({ inner }) => inner && usesVariables(inner)));
    knownUse.set(diagram, uses);
    return uses;
  }

  function addNode(routine: Routine, name: string, at?: Point, isAdded = true): Node {
    const node: Node = { name: routine.namer.fresh(name), at, isAdded, moves: [] };
    checkLimit(++nodeCount, MOST_STATES, 'states');
    routine.nodes.push(node);
    return node;
  }

  /** Where none of the node's moves fits, it goes on to another, and leaves the tapes alone. */
  function otherwise(node: Node, to: () => Node): void {
    const reads = node.moves.map(({ read }) => read);
    const wild = reads.some((read) => read.some(({ allBut }) => allBut));
    if (wild && !remainder(everything, reads).length) return;
    node.moves.push({
      read: everything,
      write: everything.map(() => undefined),
      move: everything.map(() => 'S'),
      to: to(),
    });
  }

  /** Adds the diagram's states. Gives its start, and for each state the node that has its moves. */
  function addDiagram(
    routine: Routine,
    diagram: Machine,
    prefix = '',
  ): { start: Node | undefined; movers: Map<SavedState, Node> } {
    const names = nameStates(diagram.states, new Namer(), reading);
    const entries = new Map(
      diagram.states.map((state) => [
        state,
        addNode(routine, prefix + names.get(state), prefix ? undefined : state.at, false),
      ]),
    );
    const movers = new Map<SavedState, Node>();
    for (const [state, entry] of entries) {
      const inner = entersBlocks && !(diagram === top && state.final) ? state.inner : undefined;
      const mover = inner ? addNode(routine, `${entry.name}.done`, below(entry.at)) : entry;
      mover.moves = (movesIn.get(diagram)?.get(state) ?? []).map((move) => ({
        ...move,
        to: entries.get(move.to) ?? entry,
      }));
      moveCount += mover.moves.length;
      checkLimit(moveCount, MOST_MOVES, 'moves');
      movers.set(state, mover);
      if (inner && !inner.start) {
        reading.warn(
          'inner start',
          `The building block ${cited(state.name)} has no start state, so a run cannot go through it.`,
        );
      }
      if (inner && usesVariables(inner)) writeOut(routine, inner, entry, mover);
      else if (inner) entry.call = { routine: subroutine(inner), next: mover };
    }
    if (!prefix) routine.remarks = remarks(diagram, (state) => entries.get(state)?.name ?? '');
    return { start: diagram.start && entries.get(diagram.start), movers };
  }

  function writeOut(routine: Routine, inner: Machine, entry: Node, after: Node): void {
    reading.warn(
      'written out',
      `Building blocks that use variables, such as ${cited(entry.name)}, were written out in place.`,
    );
    const { start, movers } = addDiagram(routine, inner, `${entry.name.slice(-60)}.`);
    if (start) otherwise(entry, () => start);
    for (const node of movers.values()) otherwise(node, () => after);
  }

  function subroutine(diagram: Machine): Routine {
    const known = subroutines.get(diagram);
    if (known) return known;
    const name = routineNames.fresh(readable(diagram.name.replace(/(.)\.jff\d*$/, '$1')));
    const routine: Routine = { name, nodes: [], remarks: [], namer: new Namer() };
    subroutines.set(diagram, routine);
    const { start, movers } = addDiagram(routine, diagram);
    routine.start = start;
    endOnHalting(routine, [...movers.values()], 'done');
    return routine;
  }

  /** Makes the routine end wherever one of `nodes` has no move. */
  function endOnHalting(routine: Routine, nodes: Node[], name: string): void {
    let end: Node | undefined;
    for (const node of nodes) {
      // A subroutine cannot return in the state that it starts in.
      if (node.moves.length || (routine !== main && node === routine.start)) {
        otherwise(node, () => {
          end ??= Object.assign(addNode(routine, name, below(node.at)), { ends: true });
          return end;
        });
      } else node.ends = true;
    }
  }

  const main: Routine = { name: '', nodes: [], remarks: [], namer: new Namer() };
  const { start, movers } = addDiagram(main, top);
  main.start = start;
  const finals = [...movers].filter(([state]) => state.final).map(([, node]) => node);
  const busy = finals.find(({ moves }) => moves.length);
  if (!finals.length && top.states.length) {
    reading.warn(
      'acceptance',
      'The machine has no final state, so it accepts nothing. JFLAP does not save its preference to accept by halting.',
    );
    reading.otherAcceptance = 'by halting';
  }
  if (reading.acceptsOtherwise) endOnHalting(main, [...movers.values()], 'halted');
  else if (saved.version === '8') {
    if (busy)
      reading.warn(
        'final',
        `JFLAP 8 accepts only on halting in a final state, so ${cited(busy.name)} now goes to a new accepting state where it has no move.`,
      );
    endOnHalting(main, finals, 'halted');
  } else {
    if (busy)
      reading.warn(
        'final',
        `The moves out of the final state ${cited(busy.name)} are never made, since the machine accepts on entering it. By default JFLAP refuses to run such a machine.`,
      );
    for (const node of finals)
      Object.assign(node, { ends: true, moves: variables.size ? [] : node.moves });
  }
  return { routines: [main, ...subroutines.values()], variables: [...variables] };
}
