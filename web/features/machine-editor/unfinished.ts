// What has been typed in the diagram or the table and is not part of the machine yet. The editor's
// owner stores it, so that it outlasts a change of view and a reload.
import * as v from 'valibot';
import type { Mention, Sketch, SketchRoutine } from '../../../wasm/index.ts';
import { CALLS } from '../../kit/kinds/pieces.ts';
import { typedLabel } from './changes.ts';
import { cellText, rowsOf } from './grid.ts';
import { endsText } from './picture.ts';
import type { Typing } from './use-actions.ts';

export interface Refusal {
  text: string;
  error: string;
}

export interface CellPlace {
  routine: string;
  /** The row's state, as the text spells it. */
  from: string;
  left: string;
}

/** `over` is what the machine had there. Once that changes, the entry is out of date. */
export type RefusedCell = CellPlace & Refusal & { over: string };
export type OpenForm = Typing & { routine: string; over: string };

export interface Unfinished {
  form?: OpenForm;
  cells: RefusedCell[];
}

const text = v.string();
const FORM = {
  routine: text,
  over: text,
  initial: text,
  text: v.optional(text),
  error: v.optional(text),
};
const STORED = v.object({
  form: v.optional(
    v.union([
      v.object({ ...FORM, name: text }),
      v.object({ ...FORM, ends: v.object({ from: text, to: text }) }),
    ]),
  ),
  cells: v.array(
    v.object({ routine: text, from: text, left: text, over: text, text, error: text }),
  ),
});

export function restored(stored: unknown): Unfinished {
  const { success, output } = v.safeParse(STORED, stored);
  if (!success) return { cells: [] };
  return { form: output.form && { ...output.form, isRestored: true }, cells: output.cells };
}

const routineIn = (sketch: Sketch | undefined, name: string): SketchRoutine | undefined =>
  sketch?.routines.find((routine) => routine.name === name);

/** Undefined if there is no such row. */
export function cellAt(sketch: Sketch | undefined, place: CellPlace): string | undefined {
  const routine = routineIn(sketch, place.routine);
  const row = routine && rowsOf(routine).find(({ from }) => from.text === place.from);
  return row && cellText(row.cells.get(place.left));
}

/** The name or label that the form is to replace. Undefined if one of its states has gone. */
export function textUnder(
  sketch: Sketch | undefined,
  { routine: routineName, ends, name }: Typing & { routine: string },
): string | undefined {
  const routine = routineIn(sketch, routineName);
  const exists = (wanted: string): boolean => !!routine?.states.some((s) => s.name === wanted);
  if (!sketch || !routine || !(ends ? [ends.from, ends.to] : [name]).every(exists))
    return undefined;
  return ends ? typedLabel(sketch.kind, routine, ends) : name;
}

/** Without what an edit elsewhere has overtaken. */
export function stillOpen({ form, cells }: Unfinished, sketch: Sketch | undefined): Unfinished {
  return {
    form: form && textUnder(sketch, form) === form.over ? form : undefined,
    cells: cells.filter((cell) => cellAt(sketch, cell) === cell.over),
  };
}

/** The entries follow a state that is renamed in the table. */
export function renamed(
  { form, cells }: Unfinished,
  routine: string,
  before: Mention,
  after: Mention,
): Unfinished {
  const follow = (name: string): string => (name === before.name ? after.name : name);
  return {
    form:
      form?.ends && form.routine === routine
        ? { ...form, ends: { from: follow(form.ends.from), to: follow(form.ends.to) } }
        : form,
    cells: cells.map((cell) =>
      cell.routine === routine && cell.from === before.text ? { ...cell, from: after.text } : cell,
    ),
  };
}

export const isAt = (one: CellPlace, other: CellPlace): boolean =>
  one.routine === other.routine && one.from === other.from && one.left === other.left;

export const cellName = (from: string, left: string): string =>
  `${from} ${left === CALLS ? 'calls' : `on ${left}`}`;

export const formName = ({ ends, name }: Typing): string =>
  ends ? `Label ${endsText(ends)}` : `Name of ${name}`;
