// What a format leaves out of a document or changes in it, as sentences to show beside the file.
import type { Model, Sketch } from '../../../wasm/index.ts';
import type { OpenDocument } from '../../kit/document/document.ts';
import type { Solution } from './solution/types.ts';

/** A document with the engine's readings of it. Only a machine has a sketch. */
export interface Read extends OpenDocument {
  model?: Model;
  sketch?: Sketch;
}

const those = (...sentences: (string | false | undefined)[]): string[] =>
  sentences.filter((sentence): sentence is string => !!sentence);

const cited = (names: string[]): string =>
  names
    .slice(0, 12)
    .map((name) => `“${name}”`)
    .join(', ') + (names.length > 12 ? ' …' : '');

const hasComments = ({ drawn }: Read): boolean =>
  drawn.text.replace(/"(?:[^"\\\n]|\\.)*"/g, '').includes('//');

const unquoted = (spelt: string): string =>
  /^".+"$/s.test(spelt) ? spelt.slice(1, -1).replace(/\\(.)/gsu, '$1') : spelt;

function unusedSymbols({ model, sketch, alphabet = '', drawn }: Read): string[] {
  if (!sketch || !model || !('transitions' in model))
    return [...new Set(alphabet.replace(/[\s,{}]/g, ''))].filter(
      (sign) => !drawn.text.includes(sign),
    );
  const read = new Set(model.transitions.flatMap((move) => move.read));
  return sketch.symbols.map(unquoted).filter((symbol) => !read.has(symbol));
}

function turingChanges({ model, sketch }: Read): string[] {
  const [main, ...subroutines] = sketch?.routines ?? [];
  if (model?.kind !== 'tm' || !main) return [];
  const rejecting = main.reject.map(({ name }) => name);
  const isLeft = main.moves.some(({ from }) => rejecting.includes(from.name));
  const kept = new Set(model.states);
  const gone = main.states.map(({ name }) => name).filter((name) => !kept.has(name));
  return those(
    model.blank !== '□' && `The blank ${cited([model.blank])} is JFLAP’s □.`,
    rejecting.length > 0 &&
      `JFLAP has no rejecting states, so it rejects in ${cited(rejecting)} by having no move there.${isLeft ? ' The moves out, which are never made, are left out.' : ''}`,
    subroutines.length > 0 && 'Subroutines are written out as plain states, once for each call.',
    !subroutines.length &&
      gone.length > 0 &&
      `These states are written out for each value that they hold, or left out if never reached: ${cited(gone)}.`,
  );
}

/** Those that `exportJff` cannot know of, since it sees only the model. */
export function lostInJflap(read: Read): string[] {
  const { model, sketch, drawn } = read;
  const unused = model?.kind === 'fa' ? [] : unusedSymbols(read);
  const marked = sketch?.byEmptyStack ? sketch.routines.flatMap(({ accept }) => accept) : [];
  return those(
    ...turingChanges(read),
    marked.length > 0 &&
      `It accepts by empty stack, so the file does not mark ${cited(marked.map(({ name }) => name))} as final.`,
    unused.length > 0 &&
      `JFLAP stores no alphabet, so the file lacks what is not used: ${cited(unused)}.`,
    hasComments(read) && 'The comments are left out.',
    drawn.curves?.some(({ label }) => label) && 'JFLAP puts each label at the middle of its arrow.',
  );
}

const otherDiagrams = ({ sketch }: Read): string | false =>
  (sketch?.routines.length ?? 0) > 1 &&
  'This is one of the machine’s diagrams. Each subroutine has its own, in the list above.';

/** What a reader of the picture needs to be told, to know the machine. */
export function lostInPicture(read: Read): string[] {
  const { model, sketch } = read;
  const unused = unusedSymbols(read);
  const rejecting = sketch?.routines.flatMap(({ reject }) => reject.map(({ name }) => name)) ?? [];
  const unshown = those(
    model?.kind === 'pda' && `the stack starts as ${cited([model.stackStart])}`,
    sketch?.byEmptyStack && 'it accepts by empty stack',
    model?.kind === 'tm' && `the blank is ${cited([model.blank])}`,
    model?.kind === 'tm' && model.oneWay && 'the tape has a left end',
    rejecting.length > 0 && `it rejects in ${cited(rejecting)}`,
    unused.length > 0 && `the alphabet also has ${cited(unused)}`,
  );
  return those(
    unshown.length > 0 && `The picture does not show that ${unshown.join(', and that ')}.`,
    otherDiagrams(read),
  );
}

export const lostInDot = (read: Read): string[] =>
  those(hasComments(read) && 'The comments are left out.', otherDiagrams(read));

export const lostInSolution = ({ isAbridged }: Solution): string[] =>
  those(isAbridged && 'It is too long to give whole. Each cut is marked where it is made.');
