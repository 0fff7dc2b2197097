// Texts kept on the device. Each has a key of its own in localStorage, so a tab that saves one
// never touches another tab's, and writing is synchronous, so a reload in mid-edit loses nothing.
import { signal } from '@preact/signals';

/** Why some work is held in memory only. It is written as soon as there is room. */
export const storageTrouble = signal<'full' | 'forbidden'>();

/** What makes way when storage is full, in that order. It then lasts until the page closes. */
const SPARES = ['statewalk.undo.history.', 'statewalk.undo.bin.'];
const spareRank = (key: string): number => SPARES.findIndex((prefix) => key.startsWith(prefix));
const isWork = (key: string): boolean => spareRank(key) < 0;

/** What could not be written; null for a removal. */
const inMemory = new Map<string, string | null>();

/** The key is null when another tab has cleared everything. `before` is given for this tab's writes. */
type Listener = (key: string | null, before?: string | null) => void;
const listeners = new Set<Listener>();

/** Gives the way to stop. */
export function listen(listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

addEventListener('storage', ({ key }) => {
  for (const listener of listeners) listener(key);
});

export function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

const storedKeys = (): string[] => attempt(() => Object.keys(localStorage)) ?? [];

export const keysFrom = (prefix: string): string[] =>
  [...new Set([...storedKeys(), ...inMemory.keys()])]
    .filter((key) => key.startsWith(prefix))
    .sort();

export const read = (key: string): string | null =>
  (inMemory.has(key) ? inMemory.get(key) : attempt(() => localStorage.getItem(key))) ?? null;

function put(key: string, text: string | null): typeof storageTrouble.value {
  try {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    inMemory.delete(key);
    return undefined;
  } catch (cause) {
    inMemory.set(key, text);
    const isFull = cause instanceof DOMException && cause.name === 'QuotaExceededError';
    return isFull ? 'full' : 'forbidden';
  }
}

function save(key: string, text: string | null): boolean {
  let trouble = put(key, text);
  if (trouble === 'full') {
    const spares = SPARES.slice(0, spareRank(key) + 1 || undefined).flatMap((prefix) =>
      storedKeys()
        .filter((each) => each.startsWith(prefix))
        .sort(),
    );
    for (const spare of spares) {
      inMemory.set(spare, read(spare));
      localStorage.removeItem(spare);
      trouble = put(key, text);
      if (!trouble) return true;
    }
    // They made way for nothing.
    for (const spare of spares) put(spare, read(spare));
  }
  if (trouble && isWork(key)) storageTrouble.value = trouble;
  return !trouble;
}

/** Null removes the text. Returns false if the change will not outlast the page. */
export function write(key: string, text: string | null): boolean {
  const before = read(key);
  const isSaved = save(key, text);
  const waiting = [...inMemory].filter(([each]) => isWork(each));
  // That may have made room.
  if (isSaved && waiting.filter((each) => !save(...each)).length === 0)
    storageTrouble.value = undefined;
  for (const listener of listeners) listener(key, before);
  return isSaved;
}
