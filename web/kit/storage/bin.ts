// The lasting undo: records as they were before something replaced or deleted them.
import { fingerprint } from './fingerprint.ts';
import { Shelf } from './shelf.ts';
import { keysFrom, listen, read, write } from './store.ts';

export interface Deed {
  /** What was done, as "Deleted “Even length”". */
  label: string;
  /** Names the `UndoButton` that offers it. */
  scope: string;
  /** Where the work is seen once it is back. The default is the present address. */
  link?: string;
}

export interface Binned extends Deed {
  at: number;
  /** By key, the stored text, or null where there was none. */
  before: Record<string, string | null>;
  /** The fingerprint of what the deed left, by which later work on it is noticed. */
  left?: string;
  /** It holds the later work that an undo replaced. */
  isRedo?: boolean;
}

const MOST_KEPT = 100;

function isBinned(stored: unknown): stored is Binned {
  const { label, scope, link, at, before } = Object(stored);
  return (
    [label, scope, link].every((text) => typeof text === 'string') &&
    link.startsWith('#') &&
    typeof at === 'number' &&
    Object.values(before).every((text) => text === null || typeof text === 'string')
  );
}

/** The ids sort by time. */
export const bin = new Shelf<Binned>({
  name: 'undo.bin',
  version: 1,
  read: (stored) => (isBinned(stored) ? stored : undefined),
});

const stateOf = (keys: string[]): string => fingerprint(JSON.stringify(keys.map(read)));

function keep(entry: Omit<Binned, 'at'>): string | undefined {
  if (Object.values(entry.before).every((text) => text === null)) return undefined;
  const earlier = bin.entries();
  const at = Math.max(Date.now(), (earlier.at(-1)?.[1].at ?? 0) + 1);
  for (const [id] of earlier.slice(0, 1 - MOST_KEPT)) bin.set(id, undefined);
  bin.set(`${at}`, { ...entry, at });
  return `${at}`;
}

/** Keeps every record that `change` writes over. Gives the id to undo, unless nothing was lost. */
export function undoably(deed: Deed, change: () => void): string | undefined {
  const before: Binned['before'] = {};
  const stop = listen((key, text = null) => {
    if (key && !(key in before) && text !== read(key)) before[key] = text;
  });
  try {
    change();
  } finally {
    stop();
  }
  const link = deed.link ?? (location.hash || '#/');
  return keep({ ...deed, link, before, left: stateOf(Object.keys(before)) });
}

/** For a shared computer: nothing that was kept for undoing stays, of documents' edits either. */
export function emptyBin(): void {
  for (const key of keysFrom('statewalk.undo.')) write(key, null);
}

/** Work done on those records since is kept in its turn, so undoing loses nothing either. */
export function undo(id: string): void {
  const entry = bin.peek(id);
  if (!entry) return;
  const { before, left, isRedo, ...deed } = entry;
  const keys = Object.keys(before);
  const now = Object.fromEntries(keys.map((key) => [key, read(key)]));
  const isUntouched = stateOf(keys) === left;
  bin.set(id, undefined);
  for (const key of keys) write(key, before[key] ?? null);
  if (!isUntouched) keep({ ...deed, before: now, isRedo: !isRedo });
}
