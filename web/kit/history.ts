// Undo and redo as plain data, so that its owner can store it beside what is edited.

/** Edits of one kind that are closer together than this are undone as one. */
const PAUSE_MS = 1000;
const MOST_STEPS = 300;

/** The nearest step is the last of each list. */
export interface History<Value> {
  past: Value[];
  future: Value[];
  streak?: { kind: string; at: number };
}

export const NO_HISTORY: History<never> = { past: [], future: [] };

/** After an edit that replaced `before`. Without a kind, it is a step by itself. */
export function recorded<Value>(
  { past, streak }: History<Value>,
  before: Value,
  kind?: string,
): History<Value> {
  const at = Date.now();
  const goesOn = kind && streak?.kind === kind && at - streak.at < PAUSE_MS;
  return {
    past: goesOn ? past : [...past.slice(1 - MOST_STEPS), before],
    future: [],
    streak: kind ? { kind, at } : undefined,
  };
}

/** Whether more than a keystroke's worth of the text has gone, as when a selection is replaced. */
export function cutsMuch(before: string, after: string): boolean {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  return !after.slice(same).endsWith(before.slice(same + 2));
}

/** As `recorded`, but what was just typed and then cut stays a step of its own. */
export function afterEdit<Value>(
  history: History<Value>,
  before: Value & { text: string },
  after: { text: string },
  kind?: string,
): History<Value> {
  const streak = cutsMuch(before.text, after.text) ? undefined : history.streak;
  return recorded<Value>({ ...history, streak }, before, kind);
}

/** One step away from `now`, if there is one. */
export function travelled<Value>(
  { past, future }: History<Value>,
  to: 'past' | 'future',
  now: Value,
): { history: History<Value>; value: Value } | undefined {
  const value = (to === 'past' ? past : future).at(-1);
  if (value === undefined) return undefined;
  const history =
    to === 'past'
      ? { past: past.slice(0, -1), future: [...future, now] }
      : { past: [...past, now], future: future.slice(0, -1) };
  return { history, value };
}

/** The nearest steps each way that fit in so many characters, and at least one. */
export function within<Value>(history: History<Value>, characters: number): History<Value> {
  const nearest = (steps: Value[]): Value[] => {
    let size = 0;
    const tooFar = steps.findLastIndex((step) => {
      size += JSON.stringify(step).length;
      return size > characters;
    });
    return steps.slice(Math.min(tooFar + 1, steps.length - 1));
  };
  return { ...history, past: nearest(history.past), future: nearest(history.future) };
}
