// What the student has solved, and where they went wrong.
import { route } from '../routes/route.ts';
import { tried } from './shelves.ts';

export interface Result {
  /** Of the block or generated problem. Leave it out for a problem of the student's own. */
  id?: string;
  /** The operation, as `subset`, or for a design exercise `build-dfa`. */
  method: string;
  right: boolean;
}

/** After a break this long, a problem is being tried afresh, and earlier misses are forgiven. */
const BREAK_MS = 30 * 60_000;

function linkTo(id: string | undefined): string {
  const current = route.peek();
  if (id?.startsWith('problem/')) return `#/practice/${id}`;
  if (current.page !== 'lesson') return location.hash || '#/';
  const isBlock = id !== undefined && document.getElementById(id) !== null;
  return `#/lesson/${current.id}${isBlock ? `/${id}` : ''}`;
}

/** Call once for each answer that is checked. */
export function recordResult({ id, method, right }: Result): void {
  const at = Date.now();
  const key = id ?? `own/${method}/${new Date(at).toISOString().slice(0, 10)}`;
  const before = tried.peek(key);
  const earlierMisses = before && at - before.at < BREAK_MS ? before.misses : 0;
  tried.set(key, {
    method,
    link: linkTo(id),
    at,
    misses: earlierMisses + (right ? 0 : 1),
    solved: right || before?.solved === true,
  });
}

export const isSolved = (id: string): boolean => tried.get(id)?.solved === true;
