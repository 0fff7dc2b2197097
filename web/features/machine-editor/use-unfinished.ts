import { useMemo, useRef, useState } from 'preact/hooks';
import type { Mention, Sketch } from '../../../wasm/index.ts';
import type { MachineEditorProps } from './props.ts';
import {
  type CellPlace,
  cellAt,
  isAt,
  type Refusal,
  renamed,
  restored,
  stillOpen,
  textUnder,
  type Unfinished,
} from './unfinished.ts';
import type { Typing } from './use-actions.ts';

export interface Entries extends Unfinished {
  changeForm(routine: string, change: (typing?: Typing) => Typing | undefined): void;
  /** Without a refusal, the cell shows what the machine has. */
  refuse(place: CellPlace, refusal?: Refusal): void;
  followRename(routine: string, before: Mention, after: Mention): void;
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
    latest.current.props.onUnfinished(next.form || next.cells.length ? next : undefined);
  };

  return {
    ...useMemo(() => stillOpen(kept, sketch), [kept, sketch]),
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
