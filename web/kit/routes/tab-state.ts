// What the reader has chosen or opened in this tab. It outlasts a reload and Back, but not the tab,
// so it is no place for their work.
import { signal } from '@preact/signals';
import { useMemo } from 'preact/hooks';

const PREFIX = 'statewalk.';

/** Serves alone where storage is forbidden. */
const held = new Map<string, unknown>();

export function recall<Value>(key: string): Value | undefined {
  try {
    if (held.has(key)) return held.get(key) as Value;
    return JSON.parse(sessionStorage.getItem(PREFIX + key) ?? '');
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: unknown): void {
  held.set(key, value);
  try {
    sessionStorage.setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    // It is still held until the next reload.
  }
}

/**
 * Like `useState`, for plain data under a key such as `step/BLOCK`. With no key nothing is kept.
 * The value may be from before an update or an edit, so check that it still fits.
 */
export function useTabState<Value>(
  key: string | undefined,
  initial: Value,
): [Value, (next: Value | ((last: Value) => Value)) => void] {
  const [state, set] = useMemo(() => {
    const kept = signal((key === undefined ? undefined : recall<Value>(key)) ?? initial);
    const change = (next: Value | ((last: Value) => Value)): void => {
      kept.value = next instanceof Function ? next(kept.peek()) : next;
      if (key !== undefined) remember(key, kept.peek());
    };
    return [kept, change] as const;
  }, [key]);
  return [state.value, set];
}
