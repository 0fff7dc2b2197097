// Joins a sketch's pieces into lines. The engine has spelt the pieces, and reads the result back.
import type { Mention, Sketch, SketchMove, SketchRoutine } from '../../../../wasm/index.ts';

export interface Line {
  text: string;
  /** The line of the student's text that it comes from, counted from 1. */
  source?: number;
}

/** Which of the optional lines to write. */
export interface Style {
  kind: boolean;
  states: boolean;
  alphabet: boolean;
}

export function freshName({ states }: SketchRoutine): string {
  const taken = new Set(states.map(({ name }) => name));
  let number = 0;
  while (taken.has(`q${number}`)) number++;
  return `q${number}`;
}

export const resultText = ({ to, right }: SketchMove): string =>
  right ? `${to.text}, ${right}` : to.text;

export const ruleText = (move: SketchMove): string =>
  move.call
    ? `${move.from.text} calls ${move.call} then ${move.to.text}`
    : `${move.from.text}, ${move.left} -> ${resultText(move)}`;

/** The arrows of one call, one for each way out of the subroutine, share a line. */
export function ruleLines({ moves }: SketchRoutine): Line[] {
  const lines: Line[] = [];
  const calls = new Map<string, Line>();
  for (const move of moves) {
    const call = move.call && `${move.from.text} ${move.call}`;
    const begun = call && calls.get(call);
    if (begun) {
      begun.text += ` ${move.to.text}`;
      continue;
    }
    const line = { text: ruleText(move), source: move.line || undefined };
    lines.push(line);
    if (call) calls.set(call, line);
  }
  return lines;
}

const spaced = (mentions: Mention[]): string[] => mentions.map(({ text }) => text);
const list = (heading: string, members: string[]): string[] =>
  members.length ? [[heading, ...members].join(' ')] : [];

function headings(sketch: Sketch, routine: SketchRoutine, style: Style): string[] {
  const isMain = !routine.name;
  const accepting = spaced(routine.accept);
  const mode = sketch.byEmptyStack ? ['accept by empty stack'] : [];
  return [
    // Without this line, a start would be implied.
    ...list('states', style.states || !routine.start.length ? spaced(routine.states) : []),
    ...list('alphabet', style.alphabet && isMain ? sketch.symbols : []),
    ...list('start', spaced(routine.start)),
    ...(isMain ? sketch.settings : []),
    ...mode,
    // Without the line, a PDA would accept by empty stack, and a Turing machine by a state's name.
    ...(isMain && !accepting.length && !mode.length ? ['accept'] : list('accept', accepting)),
    ...list('reject', spaced(routine.reject)),
    ...list('return', spaced(routine.exits)),
  ];
}

export const kindLine = ({ claim, kind }: Sketch): Line => ({ text: claim || kind });

export function linesOf(sketch: Sketch, style: Style): Line[] {
  const routines = sketch.routines.flatMap((routine) => {
    const body = [
      ...headings(sketch, routine, style).map((text): Line => ({ text })),
      ...ruleLines(routine),
    ];
    if (!routine.name) return body;
    const indented = body.map((line) => ({ ...line, text: `  ${line.text}` }));
    return [{ text: `sub ${routine.text}` }, ...indented, { text: 'end' }];
  });
  return style.kind ? [kindLine(sketch), ...routines] : routines;
}

export const joined = (lines: Line[]): string => lines.map(({ text }) => text).join('\n');

/** The same for two texts that describe one machine, whatever their form and order of rules. */
export function meaningOf(sketch: Sketch): string {
  const routines = sketch.routines.map((routine) => [
    headings(sketch, routine, { kind: false, states: true, alphabet: false }),
    ruleLines(routine)
      .map(({ text }) => text)
      .sort(),
  ]);
  return JSON.stringify([sketch.kind, sketch.symbols.toSorted(), routines]);
}
