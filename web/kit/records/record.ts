// What the student has solved, and where they went wrong.
import { route } from '../routes/route.ts';
import { inAnySigns } from '../settings/conventions.ts';
import { fingerprint } from '../storage/fingerprint.ts';
import { tried } from './shelves.ts';

export interface Result {
  /** Of the block, generated problem or other card. */
  id: string;
  /** The texts of the problem, if the student has put one of their own in that card. */
  own?: (string | undefined)[];
  /** The operation, as `subset`, or for a design exercise `build-dfa`. */
  method: string;
  right: boolean;
  /** What was checked, so that a wrong answer that is checked again, in any tab, counts once. */
  answer?: string;
}

/** After a break this long, a problem is being tried afresh, and earlier misses are forgiven. */
const BREAK_MS = 30 * 60_000;

function addressOf(id: string): string {
  const current = route.peek();
  if (id.startsWith('problem/')) return `#/practice/${id}`;
  if (current.page !== 'lesson') return location.hash || '#/';
  const isBlock = document.getElementById(id) !== null;
  return `#/lesson/${current.id}${isBlock ? `/${id}` : ''}`;
}

const isLesson = (link: string): boolean => link.startsWith('#/lesson/');

const markOf = (answer: string): string => fingerprint(answer.trim());

/** Call once for each answer that is checked. */
export function recordResult({ id, own, method, right, answer }: Result): void {
  const at = Date.now();
  const key = own ? `own/${method}/${fingerprint(inAnySigns([id, ...own].join(';')))}` : id;
  const before = tried.peek(key);
  const go = before && at - before.at < BREAK_MS ? before : undefined;
  const miss = !right && answer && markOf(answer);
  if (miss && go?.missed?.includes(miss)) return;
  // A lesson counts its ticks by their links, and keeps one when its block is met in an exam.
  const links = [addressOf(id), before?.link ?? ''];
  tried.set(key, {
    method,
    link: links.find(isLesson) ?? addressOf(id),
    at,
    misses: (go?.misses ?? 0) + (right ? 0 : 1),
    missed: miss ? [...(go?.missed ?? []), miss] : go?.missed,
    solved: right || before?.solved === true,
  });
}

/** For an answer that was not meant to be checked. */
export function takeBackMiss(id: string, answer: string): void {
  const before = tried.peek(id);
  if (!before?.missed?.includes(markOf(answer))) return;
  const missed = before.missed.filter((each) => each !== markOf(answer));
  const misses = before.misses - 1;
  tried.set(id, misses > 0 || before.solved ? { ...before, misses, missed } : undefined);
}

export const isSolved = (id: string): boolean => tried.get(id)?.solved === true;
