// The editor with an undo of its own, for an owner that has none. The owner stores the history.
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import * as v from 'valibot';
import { OWN_CURVE } from '../../kit/document/curve-schema.ts';
import { type Drawn, drawnOf } from '../../kit/document/document.ts';
import { afterEdit, type History, NO_HISTORY, travelled, within } from '../../kit/history.ts';
import type { EditKind, MachineEditorProps } from './editing/props.ts';
import { MachineEditor } from './MachineEditor.tsx';

/** Each way. Every exercise of the course shares the browser's storage. */
const MOST_CHARACTERS = 16_000;

const STEPS = v.array(
  v.object({
    text: v.string(),
    positions: v.record(v.string(), v.tuple([v.number(), v.number()])),
    curves: v.optional(v.array(OWN_CURVE)),
  }),
);
const STORED = v.object({
  past: STEPS,
  future: STEPS,
  streak: v.optional(v.object({ kind: v.string(), at: v.number() })),
});

interface Props extends Omit<MachineEditorProps, 'onChange' | 'tools'> {
  /** As `onChange` last gave it. */
  history: unknown;
  onChange(value: Drawn & { history: unknown }): void;
}

export function UndoableEditor({ history: stored, onChange, ...props }: Props): JSX.Element {
  const history = useMemo(
    (): History<Drawn> => (v.is(STORED, stored) ? stored : NO_HISTORY),
    [stored],
  );
  // Two edits may come before the next drawing.
  const latest = useRef({ value: props.value, history });
  latest.current = { value: props.value, history };
  const go = (next: typeof latest.current | undefined): void => {
    if (!next) return;
    latest.current = next;
    onChange({ ...drawnOf(next.value), history: within(next.history, MOST_CHARACTERS) });
  };
  const edit = (value: Drawn, kind?: EditKind): void => {
    const before = drawnOf(latest.current.value);
    if (JSON.stringify(before) !== JSON.stringify(drawnOf(value)))
      go({ value, history: afterEdit(latest.current.history, before, value, kind) });
  };
  const travel = (to: 'past' | 'future'): void =>
    go(travelled(latest.current.history, to, drawnOf(latest.current.value)));
  const onKeyDown = (event: KeyboardEvent): void => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || !['y', 'z'].includes(key)) return;
    if ((event.target as Element).closest('form')) return; // its text is not in the machine yet
    event.preventDefault();
    travel(key === 'y' || event.shiftKey ? 'future' : 'past');
  };
  const button = (label: string, to: 'past' | 'future'): JSX.Element => (
    <button
      type="button"
      class="quiet"
      aria-disabled={!history[to].length}
      onClick={() => travel(to)}
    >
      {label}
    </button>
  );
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the buttons do the same
    <div onKeyDown={onKeyDown}>
      <MachineEditor
        {...props}
        onChange={edit}
        tools={
          <span class="editor-undo">
            {button('Undo', 'past')}
            {button('Redo', 'future')}
          </span>
        }
      />
    </div>
  );
}
