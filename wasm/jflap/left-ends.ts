// JFLAP's tapes are endless both ways. A one-way tape becomes one with a mark before its first
// cell: no move reads the mark, so a run that steps on it rejects.
import { checkLimit } from '../protocol/refusal.ts';
import type { TmModel } from '../protocol/types.ts';
import { MOST_MOVES } from './sketch.ts';
import { cited, Namer } from './spelling.ts';

type Move = TmModel['transitions'][number];

export function withLeftEnds(tm: TmModel, warnings: string[]): TmModel {
  const { blank, start, transitions, tapes = 1 } = tm;
  const accepting = new Set(tm.accept);
  if (accepting.has(start) || !transitions.some(({ move }) => move.includes('L'))) return tm;
  const each = <Item>(item: Item): Item[] => Array(tapes).fill(item);
  const mark = new Namer([
    blank,
    ...transitions.flatMap(({ read, write }) => [...read, ...write]),
  ]).fresh('⊢');
  const namer = new Namer(tm.states);
  const [begin, marking] = [namer.fresh('begin'), namer.fresh('mark')];
  const added: Move[] = [
    { from: marking, read: each(blank), to: start, write: each(mark), move: each('R') },
  ];
  for (const first of new Set(
    transitions.filter(({ from }) => from === start).map(({ read }) => read[0] ?? blank),
  )) {
    const read = each(blank).fill(first, 0, 1);
    added.push({ from: begin, read, to: marking, write: read, move: each('L') });
  }

  // Stepping on the mark must not accept, so such a move goes by a state that looks first. The
  // other heads stay, which leaves every head on a cell that some move wrote.
  const checks = new Map<string, string>();
  const checkBefore = (to: string): string => {
    const known = checks.get(to);
    if (known) return known;
    const from = namer.fresh('check');
    let reads: string[][] = [[]];
    for (let tape = 0; tape < tapes; tape++) {
      const written = [...new Set(transitions.map(({ write }) => write[tape] ?? blank))];
      checkLimit(added.length + reads.length * written.length, MOST_MOVES, 'moves');
      reads = reads.flatMap((read) => written.map((symbol) => [...read, symbol]));
    }
    for (const read of reads) added.push({ from, read, to, write: read, move: each('S') });
    checks.set(to, from);
    return from;
  };
  const checked = transitions.map(
    (move): Move =>
      accepting.has(move.to) && move.move.includes('L')
        ? {
            ...move,
            to: checkBefore(move.to),
            move: move.move.map((way) => (way === 'R' ? 'S' : way)),
          }
        : move,
  );
  warnings.push(
    `JFLAP’s tapes have no left end, so the machine first writes ${cited(mark)} before the first cell, and rejects if it steps on it.`,
  );
  return {
    ...tm,
    start: begin,
    states: [...tm.states, begin, marking, ...checks.values()],
    transitions: [...added, ...checked],
  };
}
