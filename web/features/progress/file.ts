// All that the student keeps here as one file, to be safe or to take to another device.

import { sameContent, type WorkDocument } from '../../kit/document/document.ts';
import { drafts, places, tried } from '../../kit/records/shelves.ts';
import { isRecord, type Tried } from '../../kit/records/stored.ts';
import { adoptConventions, conventions } from '../../kit/settings/conventions.ts';
import { undoably } from '../../kit/storage/bin.ts';
import { download } from '../../kit/storage/download.ts';
import type { Shelf } from '../../kit/storage/shelf.ts';
import { counted } from '../../kit/wording.ts';
import { create } from '../library/library.ts';
import { desks, documents } from '../library/shelves.ts';

const FORMAT = 'statewalk-progress';
const VERSION = 2;
const MOST_FILE_BYTES = 32 << 20;
const SHELVES = { tried, drafts, places, documents, desks };

/** Of the deeds that concern everything at once. */
export const ALL_WORK = 'all work';

export function everythingAsText(): string {
  const eachShelf = (part: (shelf: Shelf<unknown>) => unknown): object =>
    Object.fromEntries(Object.entries(SHELVES).map(([name, shelf]) => [name, part(shelf)]));
  const file = {
    format: FORMAT,
    version: VERSION,
    versions: eachShelf(({ format }) => format.version),
    notation: conventions.peek(),
    ...eachShelf((shelf) => Object.fromEntries(shelf.entries())),
  };
  return JSON.stringify(file, null, 1);
}

export const saveEverything = (): void =>
  download('statewalk-progress.json', everythingAsText(), 'application/json');

export const holdsEverything = (text: string): boolean => text.includes(`"${FORMAT}"`);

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

function mergeAll(file: Record<string, unknown>, versionOf: (name: string) => number): Imported {
  const counts = { added: 0, damaged: 0 };
  const merge = <Value>(
    name: keyof typeof SHELVES,
    shelf: Shelf<Value>,
    both: (own: Value, theirs: Value) => Value,
  ): void => {
    const records = file[name];
    for (const [id, record] of Object.entries(isRecord(records) ? records : {})) {
      const [own, theirs] = [shelf.peek(id), shelf.format.read(record, versionOf(name))];
      const merged = own && theirs ? both(own, theirs) : theirs;
      if (!merged) counts.damaged++;
      else if (JSON.stringify(merged) !== JSON.stringify(own)) {
        shelf.set(id, merged);
        if (name !== 'desks') counts.added++;
      }
    }
  };
  const keepBoth = (own: WorkDocument, theirs: WorkDocument): WorkDocument => {
    if (documents.entries().some(([, each]) => sameContent(each, theirs))) return own;
    create(`${theirs.name} (from the file)`, theirs);
    counts.added++;
    return own;
  };
  merge('tried', tried, mergeTried);
  merge('drafts', drafts, newer);
  merge('places', places, newer);
  merge('documents', documents, keepBoth);
  merge('desks', desks, (own) => own);
  if (isRecord(file.notation)) adoptConventions(file.notation);
  return { ok: true, ...counts };
}

/** Adds to what is here. The newer answer wins, solved stays solved, and no document is replaced. */
export function addFromText(text: string): Imported {
  const file = parsed(text.replace(/^\uFEFF/, ''));
  if (!isRecord(file) || file.format !== FORMAT || typeof file.version !== 'number') {
    const message = holdsEverything(text)
      ? 'This file of progress is damaged, or was cut short. Nothing was changed.'
      : 'This is not a file of progress from Statewalk. Nothing was changed.';
    return { ok: false, message };
  }
  const versionOf = (name: string): number => Number(Object(file.versions)[name] ?? 1);
  const isNewer = Object.entries(SHELVES).some(
    ([name, { format }]) => versionOf(name) > format.version,
  );
  if (isNewer || file.version > VERSION) {
    return {
      ok: false,
      message: 'This file is from a newer Statewalk. Reload the page to update.',
    };
  }
  let outcome: Imported = { ok: true, added: 0, damaged: 0 };
  undoably({ label: 'Added from a file', scope: ALL_WORK }, () => {
    outcome = mergeAll(file, versionOf);
  });
  return outcome;
}

/** Says what came of it. */
export async function addFromFile(file: Blob): Promise<string> {
  if (file.size > MOST_FILE_BYTES) return 'This is too large to be a file of progress.';
  const text = await file.text().catch(() => undefined);
  if (text === undefined) return 'The file could not be read.';
  const outcome = addFromText(text);
  if (!outcome.ok) return outcome.message;
  const { added, damaged } = outcome;
  const gain = added
    ? `Added ${counted(added, 'record')} to what was here.`
    : 'This device already had all of that, or newer work in its place.';
  return damaged ? `${gain} Left out as damaged: ${counted(damaged, 'record')}.` : gain;
}

export function forgetProgress(): void {
  undoably({ label: 'Forgot all progress', scope: ALL_WORK }, () => {
    for (const shelf of [tried, drafts, places]) {
      for (const [id] of shelf.entries()) shelf.set(id, undefined);
    }
  });
}
