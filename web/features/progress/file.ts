// Progress as one file, to keep or to take to another device.

import { drafts, places, tried } from '../../kit/records/shelves.ts';
import { DRAFT, isRecord, PLACE, TRIED, type Tried } from '../../kit/records/stored.ts';
import type { Shelf, ShelfFormat } from '../../kit/storage/shelf.ts';

const FORMAT = 'statewalk-progress';
const VERSION = 1;
export const MOST_FILE_BYTES = 8 << 20;

export function progressText(): string {
  const parts = Object.entries({ tried, drafts, places }).map(([name, shelf]) => [
    name,
    Object.fromEntries<unknown>(shelf.entries()),
  ]);
  return JSON.stringify(
    { format: FORMAT, version: VERSION, ...Object.fromEntries(parts) },
    null,
    1,
  );
}

export type Imported =
  { ok: true; added: number; damaged: number } | { ok: false; message: string };

const newer = <Value extends { at: number }>(own: Value, theirs: Value): Value =>
  theirs.at > own.at ? theirs : own;

const mergeTried = (own: Tried, theirs: Tried): Tried => ({
  ...newer(own, theirs),
  solved: own.solved || theirs.solved,
});

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Adds to what is here. Where both have a record, the newer wins, and solved stays solved. */
export function importProgress(text: string): Imported {
  const file = parsed(text.replace(/^\uFEFF/, ''));
  if (!isRecord(file) || file.format !== FORMAT || typeof file.version !== 'number') {
    const message = text.includes(FORMAT)
      ? 'This file of progress is damaged, or was cut short. Nothing was changed.'
      : 'This is not a file of progress from Statewalk. Nothing was changed.';
    return { ok: false, message };
  }
  const { version } = file;
  if (version > VERSION) {
    return {
      ok: false,
      message: 'This file is from a newer Statewalk. Reload the page to update.',
    };
  }
  const counts = { added: 0, damaged: 0 };
  const merge = <Value>(
    records: unknown,
    shelf: Shelf<Value>,
    format: ShelfFormat<Value>,
    both: (own: Value, theirs: Value) => Value,
  ): void => {
    for (const [id, record] of Object.entries(isRecord(records) ? records : {})) {
      const [own, theirs] = [shelf.peek(id), format.read(record, version)];
      const merged = own && theirs ? both(own, theirs) : theirs;
      if (!merged) counts.damaged++;
      else if (JSON.stringify(merged) !== JSON.stringify(own)) {
        shelf.set(id, merged);
        counts.added++;
      }
    }
  };
  merge(file.tried, tried, TRIED, mergeTried);
  merge(file.drafts, drafts, DRAFT, newer);
  merge(file.places, places, PLACE, newer);
  return { ok: true, ...counts };
}

export function forgetProgress(): void {
  for (const shelf of [tried, drafts, places]) {
    for (const [id] of shelf.entries()) shelf.set(id, undefined);
  }
}
