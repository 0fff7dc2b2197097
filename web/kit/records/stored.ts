// The stored forms of progress, each checked as it is read, from the device or from a file.
import type { ShelfFormat } from '../storage/shelf.ts';

/** One problem that the student has tried. Times are milliseconds since 1970. */
export interface Tried {
  /** The operation, as `subset`, or for a design exercise `build-dfa`. */
  method: string;
  /** The address where it can be tried again. */
  link: string;
  at: number;
  /** Wrong answers in the latest go at it. */
  misses: number;
  /** The fingerprints of those, so that none counts twice. */
  missed?: string[];
  solved: boolean;
}

/** An unfinished answer or an edited example. Its owner knows the shape of `content`. */
export interface Draft {
  at: number;
  content: unknown;
}

/** How far the student has read. */
export interface Place {
  at: number;
  lesson: string;
  block?: string;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && Number(value) >= 0;
const isId = (value: unknown): value is string =>
  typeof value === 'string' && /^[\w-]+$/.test(value);

export const TRIED: ShelfFormat<Tried> = {
  name: 'tried',
  version: 1,
  read(stored) {
    if (!isRecord(stored)) return undefined;
    const { method, link, at, misses, solved } = stored;
    const missed = Array.isArray(stored.missed) ? stored.missed.filter(isId) : undefined;
    const isOwnLink = typeof link === 'string' && link.startsWith('#/');
    return isId(method) && isOwnLink && isCount(at) && isCount(misses)
      ? { method, link, at, misses, missed, solved: solved === true }
      : undefined;
  },
};

export const DRAFT: ShelfFormat<Draft> = {
  name: 'draft',
  version: 1,
  read: (stored) =>
    isRecord(stored) && isCount(stored.at) && stored.content != null
      ? { at: stored.at, content: stored.content }
      : undefined,
};

export const PLACE: ShelfFormat<Place> = {
  name: 'place',
  version: 1,
  read: (stored) =>
    isRecord(stored) && isCount(stored.at) && isId(stored.lesson)
      ? { at: stored.at, lesson: stored.lesson, ...(isId(stored.block) && { block: stored.block }) }
      : undefined,
};
