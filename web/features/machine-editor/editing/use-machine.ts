// The machine that the text describes, and the one way for the diagram and the table to change it.

import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../../wasm/background.ts';
import type { Model, Sketch } from '../../../../wasm/index.ts';
import { followRenames, renamed } from '../../../figure/diagram/place.ts';
import type { Placement, Positions } from '../../../kit/document/document.ts';
import { callEngine } from '../../../kit/engine/engine.ts';
import { kindOf } from '../../../kit/kinds/kinds.ts';
import { conventions } from '../../../kit/settings/conventions.ts';
import { type Choice, type Meanings, Question } from '../rewriting/meanings.ts';
import { type Ask, type Change, keysOf, readSketch, rewrite } from '../rewriting/rewrite.ts';
import type { EditKind, MachineEditorProps } from './props.ts';

export const ask: Ask = async (request) => {
  const reply = await callEngine({ ...request, output: 'facts' });
  if (!reply.ok) throw new Error(reply.error.message, { cause: reply.error });
  return reply.facts;
};

interface Reading {
  /** What was read: the text and all that bears on it. */
  key: string;
  kind?: Model['kind'];
  sketch?: Sketch;
  /** The text cannot be read, so the kind and the sketch are the last that could. */
  isStale?: boolean;
}

export interface EditOptions {
  kind?: EditKind;
  /** To be kept from now on, under the keys that the states have before the change. */
  places?: Positions;
  /** The curves to keep, likewise. By default, all. */
  curves?(now: Placement['curves']): Placement['curves'];
  meanings?: Meanings;
}

/** The new sketch, or why the change cannot be made. */
export type Edited =
  | { sketch: Sketch; error?: undefined; choices?: undefined }
  | { sketch?: undefined; error: string; choices?: Choice[] };

export interface Machine extends Omit<Reading, 'key'>, Placement {
  isBusy: boolean;
  /** The edits that are still under way, if any. */
  underWay?: Promise<unknown>;
  edit(change: Change, options?: EditOptions): Promise<Edited>;
  place(change: Partial<Placement>, kind?: EditKind): void;
}

const sourceOf = (text: string, { build }: MachineEditorProps): string =>
  text.trim() ? text : kindOf(build).name;

const keyFor = (text: string, { alphabet, build }: MachineEditorProps): string =>
  JSON.stringify([text, alphabet, build, conventions.value]);

export function useMachine(props: MachineEditorProps): Machine {
  const { value } = props;
  const [reading, setReading] = useState<Reading>({ key: '' });
  const [waiting, setWaiting] = useState(0);
  const latest = useRef({ ...props, reading });
  latest.current = { ...props, reading };
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const key = keyFor(value.text, props);

  useEffect(() => {
    if (key === reading.key) return undefined;
    const controller = new AbortController();
    const request = {
      op: 'sketch',
      inputs: [sourceOf(value.text, props)],
      options: { alphabet: props.alphabet },
    };
    void callEngine(request, controller.signal).then((reply) => {
      if (controller.signal.aborted) return;
      const { kind, sketch } = reply.ok ? reply.facts : latest.current.reading;
      setReading({ key, kind, sketch, isStale: !reply.ok });
    });
    return (): void => controller.abort();
  }, [key]);

  async function apply(change: Change, options: EditOptions): Promise<Sketch> {
    const {
      value: { text },
      alphabet,
    } = latest.current;
    // From the text itself, never from the last good diagram, which would overwrite it.
    const before = await readSketch(ask, sourceOf(text, latest.current), alphabet);
    const made = await rewrite(
      ask,
      text.trim() ? before : { ...before, claim: '' },
      change,
      alphabet,
      options.meanings,
    );
    const { value: now, onChange } = latest.current;
    if (now.text !== text) throw new Error('The machine changed meanwhile. Try that again.');
    const { positions, curves } = followRenames(now, keysOf(before));
    const kept = {
      positions: { ...positions, ...options.places },
      curves: options.curves ? options.curves(curves) : curves,
    };
    latest.current.value = { text: made.text, ...renamed(kept, (old) => made.keys.get(old)) };
    setReading({
      key: keyFor(made.text, latest.current),
      kind: made.sketch.kind,
      sketch: made.sketch,
    });
    onChange(latest.current.value, options.kind);
    return made.sketch;
  }

  const placement = useMemo(
    () => followRenames(value, reading.sketch ? keysOf(reading.sketch) : []),
    [value.positions, value.curves, reading.sketch],
  );
  return {
    ...reading,
    ...placement,
    isBusy: waiting > 0 || key !== reading.key,
    underWay: waiting ? queue.current : undefined,
    edit(change, options = {}) {
      setWaiting((count) => count + 1);
      const edited = queue.current
        .then(() => apply(change, options))
        .then(
          (sketch) => ({ sketch }),
          (cause) => ({
            error: messageOf(cause),
            choices: cause instanceof Question ? cause.choices : undefined,
          }),
        )
        .finally(() => setWaiting((count) => count - 1));
      queue.current = edited;
      return edited;
    },
    place(change, kind) {
      const {
        value: now,
        reading: { sketch },
      } = latest.current;
      const current = followRenames(now, sketch ? keysOf(sketch) : []);
      latest.current.value = { text: now.text, ...current, ...change };
      latest.current.onChange(latest.current.value, kind);
    },
  };
}
