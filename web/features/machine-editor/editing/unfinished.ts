// What has been typed in the diagram or the table and is not part of the machine yet. The editor's
// owner stores it, so that it outlasts a change of view and a reload.
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import * as v from 'valibot';
import type { Mention, Sketch, SketchRoutine } from '../../../../wasm/index.ts';
import { editingOf } from '../../../kit/kinds/kinds.ts';
import { CALLS, firstSetting } from '../../../kit/kinds/pieces.ts';
import { type Ends, hasState, typedLabel } from '../rewriting/changes.ts';
import { cellText, rowsOf } from '../rewriting/grid.ts';
import { type Choice, MEANINGS } from '../rewriting/meanings.ts';
import { routineIn } from '../rewriting/rewrite.ts';
import type { EditorView, MachineEditorProps } from './props.ts';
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

export const isChanged = ({ text, initial }: Typing): boolean => (text ?? initial) !== initial;

export interface Refusal {
  text: string;
  error: string;
  choices?: Choice[];
}

/** Where a field is: a cell; without `left`, a state's name; without `from` too, the machine's setting. */
export interface Place {
  routine: string;
  /** The row's state, as the text spells it. */
  from?: string;
  left?: string;
}

/** `over` is what the machine had there. Once that changes, the entry is out of date. */
type RefusedField = Place & Refusal & { over: string };
type OpenForm = Typing & { routine: string; over: string };

interface Unfinished {
  form?: OpenForm;
  /** Names and the setting too. */
  cells: RefusedField[];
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
    v.object({
      routine: text,
      from: v.optional(text),
      left: v.optional(text),
      over: text,
      text,
      error: text,
      choices,
    }),
  ),
  columns: v.optional(v.array(text)),
});

export function restored(stored: unknown): Unfinished {
  const { success, output } = v.safeParse(STORED, stored);
  if (!success) return { cells: [] };
  return { ...output, form: output.form && { ...output.form, isRestored: true } };
}

/** The alphabet, the first stack symbol or the blank. */
export function settingOf(sketch: Sketch): { label: string; spoken: string; value: string } {
  const { setting } = editingOf(sketch.kind);
  return setting === 'alphabet'
    ? { label: 'Alphabet', spoken: 'Alphabet', value: sketch.symbols.join(', ') }
    : { ...setting, value: firstSetting(sketch) };
}

/** Undefined if there is no such row. */
function textAt(sketch: Sketch | undefined, place: Place): string | undefined {
  if (place.from === undefined) return sketch && settingOf(sketch).value;
  const routine = routineIn(sketch, place.routine);
  const row = routine && rowsOf(routine).find(({ from }) => from.text === place.from);
  return row && (place.left === undefined ? row.from.name : cellText(row.cells.get(place.left)));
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
    cells: cells.filter((cell) => textAt(sketch, cell) === cell.over),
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
    cells: cells.flatMap((cell) => {
      if (cell.routine !== routine || cell.from !== before.text) return [cell];
      return cell.left === undefined ? [] : [{ ...cell, from: after.text }];
    }),
  };
}

export const isAt = (one: Place, other: Place): boolean =>
  one.routine === other.routine && one.from === other.from && one.left === other.left;

export function placeName(sketch: Sketch, { from, left }: Omit<Place, 'routine'>): string {
  if (from === undefined) return settingOf(sketch).label;
  if (left === undefined) return `Name of ${from}`;
  return `${from} ${left === CALLS ? 'calls' : `on ${left}`}`;
}

export const formName = ({ ends, name }: Typing): string =>
  ends ? `Label ${endsText(ends)}` : `Name of ${name}`;

/** An entry that differs from what the machine has. */
interface Pending {
  /** Where it is seen. The setting is seen with every routine. */
  routine?: string;
  views: [EditorView, ...EditorView[]];
  /** Its place, and what was typed. */
  name: string;
  discard(): void;
}

export interface Entries extends Unfinished {
  pending: Pending[];
  changeForm(routine: string, change: (typing?: Typing) => Typing | undefined): void;
  /** Without a refusal, the field shows what the machine has. */
  refuse(place: Place, refusal?: Refusal): void;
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

const storedOf = (kept: Unfinished): Unfinished | undefined =>
  kept.form || kept.cells.length || kept.columns?.length ? kept : undefined;

export function useUnfinished(props: MachineEditorProps, sketch: Sketch | undefined): Entries {
  const given = JSON.stringify(props.unfinished);
  // The engine's refusal may come after the view that asked has gone.
  const [latest] = useState(() => ({ kept: restored(props.unfinished), given, sketch, props }));
  const isFromAnotherTab = ![latest.given, JSON.stringify(storedOf(latest.kept))].includes(given);
  if (isFromAnotherTab) latest.kept = restored(props.unfinished);
  Object.assign(latest, { given, sketch, props });
  const keep = (changes: Partial<Unfinished>): void => {
    const next = { ...latest.kept, ...changes };
    if (JSON.stringify(next) === JSON.stringify(latest.kept)) return;
    latest.kept = next;
    latest.props.onUnfinished(storedOf(next));
  };
  const refuse: Entries['refuse'] = (place, refusal) => {
    const others = latest.kept.cells.filter((cell) => !isAt(cell, place));
    const over = textAt(latest.sketch, place) ?? '';
    keep({ cells: refusal ? [...others, { ...place, ...refusal, over }] : others });
  };

  const { form, cells } = useMemo(() => stillOpen(latest.kept, sketch), [latest.kept, sketch]);
  const named = (place: string, typed = ''): string =>
    typed.trim() ? `${place}: “${typed.trim()}”` : place;
  const pending = cells.map(
    (cell): Pending => ({
      ...(cell.from === undefined
        ? { views: ['diagram', 'table'] }
        : { views: ['table'], routine: cell.routine }),
      name: named(sketch ? placeName(sketch, cell) : '', cell.text),
      discard: () => refuse(cell),
    }),
  );
  if (form && (!form.initial || isChanged(form)))
    pending.unshift({
      routine: form.routine,
      views: ['diagram'],
      name: named(formName(form), form.text),
      discard: () => keep({ form: undefined }),
    });
  const first = pending[0]?.name;
  useLayoutEffect(() => props.onPending?.(first), [first]);

  return {
    form,
    cells,
    pending,
    columns: latest.kept.columns,
    setColumns: (columns) => keep({ columns }),
    changeForm(routine, change) {
      const typing = change(latest.kept.form);
      const next = typing && { routine, ...typing };
      keep({ form: next && { ...next, over: textUnder(latest.sketch, next) ?? '' } });
    },
    refuse,
    followRename: (...change) => keep(renamed(latest.kept, ...change)),
  };
}
