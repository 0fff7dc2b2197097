// What has been typed in the diagram or the table and is not part of the machine yet. The editor's
// owner stores it, so that it outlasts a change of view and a reload.
import { useMemo, useRef, useState } from 'preact/hooks';
import * as v from 'valibot';
import type { Mention, Sketch, SketchRoutine } from '../../../../wasm/index.ts';
import { CALLS } from '../../../kit/kinds/pieces.ts';
import { type Ends, hasState, typedLabel } from '../rewriting/changes.ts';
import { cellText, rowsOf } from '../rewriting/grid.ts';
import { type Choice, MEANINGS } from '../rewriting/meanings.ts';
import { routineIn } from '../rewriting/rewrite.ts';
import type { MachineEditorProps } from './props.ts';
import type { Machine } from './use-machine.ts';
import { endsText } from './wording.ts';

/** A name or a label that is being typed. */
export type Typing = {
  initial: string;
  text?: string;
  /** Why it was refused. */
  error?: string;
  choices?: Choice[];
  /** It has been typed in since it was opened or refused. */
  isRetyped?: boolean;
  /** It was left open before a reload, and has not been touched since. */
  isRestored?: boolean;
} & ({ name: string; ends?: undefined } | { ends: Ends; name?: undefined });

export interface Refusal {
  text: string;
  error: string;
  choices?: Choice[];
}

interface CellPlace {
  routine: string;
  /** The row's state, as the text spells it. */
  from: string;
  left: string;
}

/** `over` is what the machine had there. Once that changes, the entry is out of date. */
type RefusedCell = CellPlace & Refusal & { over: string };
type OpenForm = Typing & { routine: string; over: string };

interface Unfinished {
  form?: OpenForm;
  cells: RefusedCell[];
  /** Headings that were added to the table, and have no move under them yet. */
  columns?: string[];
}

const text = v.string();
const meaning = v.optional(v.picklist(MEANINGS));
const choices = v.optional(
  v.array(
    v.object({
      label: text,
      text: v.optional(text),
      meanings: v.optional(v.object({ read: meaning, kept: meaning })),
    }),
  ),
);
const FORM = {
  routine: text,
  over: text,
  initial: text,
  text: v.optional(text),
  error: v.optional(text),
  choices,
  isRetyped: v.optional(v.boolean()),
};
const STORED = v.object({
  form: v.optional(
    v.union([
      v.object({ ...FORM, name: text }),
      v.object({ ...FORM, ends: v.object({ from: text, to: text }) }),
    ]),
  ),
  cells: v.array(
    v.object({ routine: text, from: text, left: text, over: text, text, error: text, choices }),
  ),
  columns: v.optional(v.array(text)),
});

export function restored(stored: unknown): Unfinished {
  const { success, output } = v.safeParse(STORED, stored);
  if (!success) return { cells: [] };
  return { ...output, form: output.form && { ...output.form, isRestored: true } };
}

/** Undefined if there is no such row. */
function cellAt(sketch: Sketch | undefined, place: CellPlace): string | undefined {
  const routine = routineIn(sketch, place.routine);
  const row = routine && rowsOf(routine).find(({ from }) => from.text === place.from);
  return row && cellText(row.cells.get(place.left));
}

/** The name or label that the form is to replace. Undefined if one of its states has gone. */
function textUnder(
  sketch: Sketch | undefined,
  { routine: routineName, ends, name }: Typing & { routine: string },
): string | undefined {
  const routine = routineIn(sketch, routineName);
  const names = ends ? [ends.from, ends.to] : [name];
  if (!sketch || !routine || !names.every((one) => hasState(routine, one))) return undefined;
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

export interface Entries extends Unfinished {
  changeForm(routine: string, change: (typing?: Typing) => Typing | undefined): void;
  /** Without a refusal, the cell shows what the machine has. */
  refuse(place: CellPlace, refusal?: Refusal): void;
  setColumns(columns: string[]): void;
  followRename(routine: string, before: Mention, after: Mention): void;
}

/** What the diagram and the table both edit. */
export interface Subject {
  machine: Machine;
  sketch: Sketch;
  routine: SketchRoutine;
  entries: Entries;
  /** It is not meant to be a DFA. */
  allowsEmptyMoves: boolean;
}

export function useUnfinished(props: MachineEditorProps, sketch: Sketch | undefined): Entries {
  const [kept, setKept] = useState(() => restored(props.unfinished));
  // The engine's refusal may come after the view that asked has gone.
  const latest = useRef({ kept, sketch, props });
  Object.assign(latest.current, { sketch, props });
  const keep = (changes: Partial<Unfinished>): void => {
    const next = { ...latest.current.kept, ...changes };
    if (JSON.stringify(next) === JSON.stringify(latest.current.kept)) return;
    latest.current.kept = next;
    setKept(next);
    const isEmpty = !next.form && !next.cells.length && !next.columns?.length;
    latest.current.props.onUnfinished(isEmpty ? undefined : next);
  };

  return {
    ...useMemo(() => stillOpen(kept, sketch), [kept, sketch]),
    columns: kept.columns,
    setColumns: (columns) => keep({ columns }),
    changeForm(routine, change) {
      const typing = change(latest.current.kept.form);
      const form = typing && { routine, ...typing };
      keep({ form: form && { ...form, over: textUnder(latest.current.sketch, form) ?? '' } });
    },
    refuse(place, refusal) {
      const others = latest.current.kept.cells.filter((cell) => !isAt(cell, place));
      const over = cellAt(latest.current.sketch, place) ?? '';
      keep({ cells: refusal ? [...others, { ...place, ...refusal, over }] : others });
    },
    followRename: (...change) => keep(renamed(latest.current.kept, ...change)),
  };
}
