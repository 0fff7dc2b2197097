// What an empty label stands for, and what is said about how a label was read.
import type { Sketch } from '../../../../wasm/index.ts';
import { firstSetting, onEachTape } from '../../../kit/kinds/pieces.ts';
import type { Choice } from '../rewriting/meanings.ts';

/** Something to say, and what else can be chosen. */
export interface Saying {
  text: string;
  choices?: Choice[];
}

const MOST_CHOICES = 6;

/** The label of a move that reads nothing, or why this machine has none. */
export function emptyLabel(sketch: Sketch, allowsEmptyMoves: boolean, e: string): string | Saying {
  if (sketch.kind === 'pda') return `${e}, ${e} / ${e}`;
  if (sketch.kind === 'tm') {
    const staying = (symbol: string): string =>
      onEachTape(sketch, `${symbol} / ${symbol}, S`, ' | ');
    return {
      text: `A Turing machine has no ${e}-moves. To change only its state, it can read:`,
      choices: [
        { label: 'Any symbol', text: staying('*') },
        { label: 'A blank', text: staying(firstSetting(sketch)) },
      ],
    };
  }
  if (allowsEmptyMoves) return e;
  return {
    text: `A DFA has no ${e}-moves. Which symbol does this move read?`,
    choices: sketch.symbols.slice(0, MOST_CHOICES).map((text) => ({ label: text, text })),
  };
}

/** Nothing, if the arrow shows what was typed. */
export function readingOf({ kind }: Sketch, typed: string, read: string): Saying | undefined {
  const linesOf = (label: string): string[] => label.trim().split(/\s*\n\s*/);
  const pieces = (line: string): string =>
    line
      .replaceAll('"', '')
      .replace(/\s*(?:[/;→]|->)\s*/g, '/')
      .replace(/\s*([,|])\s*/g, '$1');
  const unlike = (label: string, other: string): string =>
    linesOf(label)
      .filter((line) => !linesOf(other).map(pieces).includes(pieces(line)))
      .join('; ');
  if (!typed.trim()) return { text: `Read the empty label as “${read}”: the move reads nothing.` };
  if (kind !== 'fa') {
    const [was, is] = [unlike(typed, read), unlike(read, typed)];
    return was && is ? { text: `Read “${was}” as “${is}”.` } : undefined;
  }
  const listed = (label: string): string =>
    pieces(label.trim()).split(',').filter(Boolean).sort().join();
  if (listed(typed) === listed(read)) return undefined;
  const text = `Read “${typed.trim()}” as ${read.replaceAll(', ', ' or ')}.`;
  if (!/^[a-z\d]( [a-z\d])+$/.test(typed.trim())) return { text };
  const letters = typed.trim().split(' ');
  const label = `Make it ${letters.join(' then ')}`;
  return { text, choices: [{ label, text: letters.join(''), meanings: { read: 'inTurn' } }] };
}
