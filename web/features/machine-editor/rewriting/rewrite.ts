// From a change of a sketch to the new text. The engine reads back whatever is written here, and a
// text is only taken if it means the same as the plainest way to write the changed machine.

import type { EngineError, Facts, Request, Sketch, SketchRoutine } from '../../../../wasm/index.ts';
import { editingOf } from '../../../kit/kinds/kinds.ts';
import { listsAlphabet, tableLines, withComments, withOwnRules } from './keeping.ts';
import { applyMeanings, type Meanings } from './meanings.ts';
import { joined, kindLine, type Line, linesOf, meaningOf } from './writing.ts';

/** Calls the engine, and if that fails throws an Error with its message, and its error as `cause`. */
export type Ask = (request: Request) => Promise<Facts>;

/** A sketch being changed. A state keeps its `name` until the engine has read its new `text`. */
export interface Draft extends Sketch {
  listsAlphabet: boolean;
}

/** It throws an Error, for the student to read, if it cannot be made. */
export type Change = (draft: Draft, ask: Ask) => void | Promise<void>;

interface Rewritten {
  text: string;
  sketch: Sketch;
  /** From the old key of each state to the new. */
  keys: Map<string, string>;
}

/** A state's key in `Positions`. */
export const keyOf = (routine: SketchRoutine, name: string): string =>
  routine.name ? `${routine.name}.${name}` : name;

export const keysOf = ({ routines }: Sketch): string[] =>
  routines.flatMap((routine) => routine.states.map(({ name }) => keyOf(routine, name)));

export const routineIn = (sketch: Sketch | undefined, name: string): SketchRoutine | undefined =>
  sketch?.routines.find((routine) => routine.name === name);

export async function readSketch(ask: Ask, text: string, alphabet?: string): Promise<Sketch> {
  const { sketch } = await ask({ op: 'sketch', inputs: [text], options: { alphabet } });
  if (!sketch) throw new Error('This text is not a machine, so it can only be edited as text.');
  for (const { moves } of sketch.routines) moves.sort((a, b) => a.line - b.line);
  return sketch;
}

/** A stated alphabet cannot be added to by a slip of the finger. */
function checkSymbols(symbols: string[], after: Sketch): void {
  const stranger = after.symbols.find((symbol) => !symbols.includes(symbol));
  if (stranger) throw new Error(`“${stranger}” is not in the alphabet {${symbols.join(', ')}}.`);
}

/** Only a `states` line can say that such a state is meant, and no typo. */
function hasDeadEnd({ routines }: Sketch): boolean {
  return routines.some(({ states, start, accept, reject, exits, moves }) => {
    const mentions = [...start, ...accept, ...reject, ...exits, ...moves.map(({ from }) => from)];
    return new Set(mentions.map(({ name }) => name)).size < states.length;
  });
}

/** The most like the student's text first. */
function* versions(before: Sketch, draft: Draft, after: Sketch): Generator<Line[]> {
  const alphabet = draft.listsAlphabet;
  const kind = !!after.claim || editingOf(after.kind).needsKindLine;
  if (before.isTable && after.table) {
    const names = draft.routines[0]?.states.map(({ name }) => name) ?? [];
    const rows = tableLines(after.table, names, before);
    if (!kind) yield rows;
    yield [kindLine(after), ...rows];
  }
  const styles = hasDeadEnd(after) ? [true] : [false, true];
  const written = styles.map((states) => linesOf(after, { kind, states, alphabet }));
  // A line of a table, say, means nothing once it is kept by itself.
  for (const lines of written) yield withOwnRules(lines, before);
  yield* written;
  yield linesOf(after, { kind: true, states: true, alphabet });
}

/** The engine speaks of a `states` line that the editor wrote, and the student has never seen. */
function inEditorsWords(thrown: Error & { cause?: Partial<EngineError> }): never {
  const { id, name, suggestion } = thrown.cause ?? {};
  if (id !== 'unlisted-state') throw thrown;
  const question = suggestion ? ` Did you mean “${suggestion}”?` : '';
  throw new Error(`There is no state “${name}” yet.${question}`);
}

/** The draft as the engine reads it. Its moves keep the lines that they had in the student's text. */
async function readBack(ask: Ask, draft: Draft, alphabet?: string): Promise<Sketch> {
  const plain = linesOf(draft, { kind: true, states: true, alphabet: draft.listsAlphabet });
  const sketch = await readSketch(ask, joined(plain), alphabet).catch(inEditorsWords);
  for (const move of sketch.routines.flatMap(({ moves }) => moves))
    move.line = draft.isTable ? 0 : (plain[move.line - 1]?.source ?? 0);
  return sketch;
}

export async function rewrite(
  ask: Ask,
  before: Sketch,
  change: Change,
  alphabet?: string,
  meanings?: Meanings,
): Promise<Rewritten> {
  const draft: Draft = {
    ...structuredClone(before),
    listsAlphabet: listsAlphabet(before, alphabet),
  };
  await change(draft, ask);
  const typedSymbols = draft.symbols;
  let plainSketch = await readBack(ask, draft, alphabet);
  const isClosed = !!alphabet && editingOf(draft.kind).listsAlphabet;
  if (applyMeanings(before, { ...draft, meanings }, plainSketch, isClosed)) {
    Object.assign(draft, { routines: plainSketch.routines, symbols: plainSketch.symbols });
    plainSketch = await readBack(ask, draft, alphabet);
  }
  if (isClosed) checkSymbols(typedSymbols, plainSketch);

  const [oldKeys, newKeys] = [keysOf(draft), keysOf(plainSketch)];
  const keys = new Map(
    oldKeys.map((key, index) => [
      key,
      (oldKeys.length === newKeys.length && newKeys[index]) || key,
    ]),
  );
  const after = { ...plainSketch, claim: before.claim };
  const meaning = meaningOf(plainSketch);
  for (const lines of versions(before, draft, after)) {
    const text = `${joined(withComments(lines, before))}\n`;
    const sketch = await readSketch(ask, text, alphabet).catch(() => undefined);
    if (sketch && meaningOf(sketch) === meaning) return { text, sketch, keys };
  }
  const plain = linesOf(draft, { kind: true, states: true, alphabet: draft.listsAlphabet });
  const text = joined(withComments(plain, before));
  return { text, sketch: await readSketch(ask, text, alphabet), keys };
}
