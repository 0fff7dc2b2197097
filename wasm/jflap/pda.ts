// A saved pushdown automaton as rules.
import type { Reading } from './reading.ts';
import type { SavedPda } from './saved.ts';
import { Sketch, type Written } from './sketch.ts';
import { cited, Namer, quoted, spell, splitter } from './spelling.ts';

interface StackChange {
  pop: string[];
  push: string[];
}

/** A bottom symbol out of a textbook, such as Z0, that some move pops by itself. */
function longBottom({ diagram, stackSymbols }: SavedPda, reading: Reading): string[] {
  const popped = diagram.moves.map(({ pop }) => pop.trim());
  const name = popped.find((pop) => /^[Zz](_?0|₀|o)$/.test(pop));
  if (!name || stackSymbols?.includes(name) || popped.includes(name.charAt(0))) return [];
  const warning = `JFLAP reads ${cited(name)} as separate stack symbols, and its stack starts with Z alone.`;
  return reading.doubt('bottom', warning, `${cited(name)} as the bottom of the stack`)
    ? [name]
    : [];
}

/** If no move pops JFLAP's bottom, a book's sign for it that moves pop and none pushes. */
function likelyBottom(bottom: string, changes: StackChange[], reading: Reading): string {
  const popped = new Set(changes.flatMap(({ pop }) => pop));
  const introduced = new Set(
    changes.flatMap(({ pop, push }) => push.filter((symbol) => symbol !== pop.at(-1))),
  );
  const [meant, other] = [...popped].filter((symbol) => !introduced.has(symbol));
  if (popped.has(bottom) || !meant || other || !/^[Zz$#⊥]/.test(meant)) return bottom;
  const warning = `JFLAP’s stack starts with ${bottom}. Nothing puts ${cited(meant)} on it, so the moves that pop ${cited(meant)} never apply.`;
  return reading.doubt('bottom', warning, `${cited(meant)} as the bottom of the stack`)
    ? meant
    : bottom;
}

function acceptsByEmptyStack(hasFinals: boolean, reading: Reading): boolean {
  const choice = hasFinals
    ? 'final states, so it accepts by final state'
    : 'no final state, so it accepts by empty stack';
  reading.warn('acceptance', `JFLAP does not save how a PDA accepts. This one has ${choice}.`);
  reading.otherAcceptance = hasFinals ? 'by empty stack' : 'by final state';
  return hasFinals === reading.acceptsOtherwise;
}

export function writePda(saved: SavedPda, reading: Reading): Written {
  const sketch = new Sketch(saved.diagram, reading);
  const splitInput = splitter(saved.symbols);
  const split = splitter([
    saved.bottom,
    ...(saved.stackSymbols ?? []),
    ...longBottom(saved, reading),
  ]);
  const moves = saved.diagram.moves.map((move) => ({
    ...move,
    pop: split(reading.cleaned(move.pop)),
    push: split(reading.cleaned(move.push)),
  }));
  const bottom = likelyBottom(saved.bottom, moves, reading);
  const byEmptyStack = acceptsByEmptyStack(Boolean(sketch.finals), reading);

  // Half-way through reading a string the stack must not be empty, or the word could end there.
  const stackNames = new Namer([bottom, ...moves.flatMap(({ pop, push }) => [...pop, ...push])]);
  const guard = byEmptyStack ? [stackNames.fresh('#')] : [];

  const stack = (symbols: string[]): string =>
    symbols
      .map((symbol) => (symbol.length > 1 && symbol !== bottom ? quoted : spell)(symbol))
      .join(' ') || 'ε';
  for (const { from, read, to, pop, push } of moves) {
    for (const item of reading.choices(read)) {
      const steps = sketch.steps(from, splitInput(reading.cleaned(item)), to);
      for (const [at, step] of steps.entries()) {
        const last = at === steps.length - 1;
        const popped = [...(at ? guard : []), ...(last ? pop : [])];
        sketch.addRule(
          `${step.from}, ${step.read}, ${stack(popped)} -> ${step.to}, ${stack(last ? push : guard)}`,
        );
      }
    }
  }
  return sketch.write('pda', [
    `stack ${spell(bottom)}`,
    ...(byEmptyStack ? ['accept by empty stack'] : []),
    // Even by empty stack, for the way back.
    ...(sketch.finals || !byEmptyStack ? [`accept ${sketch.finals || 'by final state'}`] : []),
  ]);
}
