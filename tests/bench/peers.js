// The other tools, each taking a problem to its minimal DFA and giving the number of states.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { CharSet, DFA, JS, NFA } from 'refa';
import { BUSY_BEAVER } from './workloads.js';

function foma(...commands) {
  const output = execFileSync('foma', [...commands.flatMap((each) => ['-e', each]), '-s']);
  const sizes = [...`${output}`.matchAll(/(\d+) states?/g)];
  assert(sizes.length, `foma said: ${output}`);
  return Number(sizes.at(-1)[1]);
}

export const fomaOnExpression = (expression) => () => foma(`regex ${expression};`);

export function fomaOnMachine({ accept, moves }) {
  const arcs = moves
    .toSorted(([a], [b]) => a - b)
    .map(([from, symbol, to]) => [from, to, symbol, symbol].join('\t'));
  writeFileSync('build/bench.att', `${[...arcs, ...accept].join('\n')}\n`);
  return () => foma('read att build/bench.att', 'determinize net', 'minimize net');
}

function refaMinimal(nfa) {
  const dfa = DFA.fromFA(nfa, DFA.nodeFactory);
  dfa.minimize();
  return dfa.countNodes();
}

export const refaOnExpression = (source) => () => {
  const { expression, maxCharacter } = JS.Parser.fromLiteral({ source, flags: '' }).parse();
  return refaMinimal(NFA.fromRegex(expression, { maxCharacter }));
};

export const refaOnMachine =
  ({ states, accept, moves }) =>
  () => {
    const builder = new NFA.Builder(NFA.nodeFactory);
    const nodes = Array.from({ length: states }, (_, at) =>
      at ? builder.createNode() : builder.initial,
    );
    for (const [from, symbol, to] of moves) {
      builder.linkNodes(
        nodes[from],
        nodes[to],
        CharSet.fromCharacter(0xffff, symbol.charCodeAt(0)),
      );
    }
    for (const state of accept) builder.makeFinal(nodes[state]);
    return refaMinimal(NFA.fromBuilder(builder, { maxCharacter: 0xffff }));
  };

/** A table-driven loop with no checks at all. Gives the number of moves. */
export function bareBusyBeaver() {
  const [writes, shifts, nexts] = [0, 1, 2].map((part) =>
    Int8Array.from(BUSY_BEAVER, (rule) => rule[part]),
  );
  const tape = new Uint8Array(1 << 15);
  let moves = 0;
  for (let state = 0, head = 1 << 14; state !== 5; moves++) {
    const rule = state * 2 + tape[head];
    tape[head] = writes[rule];
    head += shifts[rule];
    state = nexts[rule];
  }
  return moves;
}
