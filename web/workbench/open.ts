// Bringing in a figure from a lesson, an answer, or a link.
import type { Job } from '../lesson/types.ts';
import { BLANK, type Drawn, sameContent, type TestWord } from './document.ts';
import { create, goTo, listed } from './library.ts';
import { type Desk, desks } from './shelves.ts';

export interface Visitor {
  name: string;
  /** Its first input becomes the document. `parse` opens no operation. */
  job: Job;
  positions?: Drawn['positions'];
  tests?: TestWord[];
  step?: number;
  turn?: boolean;
}

/** Gives the document's id. What was opened before and has not been touched is not made twice. */
export function adopt({ name, job, positions = {}, tests = [], step, turn }: Visitor): string {
  const [text = '', typed] = job.inputs;
  const { alphabet = '', ...options } = job.options;
  const content = { ...BLANK, text, positions, alphabet, tests };
  const desk: Desk = job.op === 'parse' ? {} : { task: { op: job.op, options, step, turn }, typed };
  const [twin] =
    listed().find(
      ([id, stored]) =>
        stored.name.startsWith(name) &&
        sameContent(stored, content) &&
        desks.peek(id)?.typed === typed,
    ) ?? [];
  if (!twin) return create(name, content, desk);
  desks.set(twin, { ...desks.peek(twin), other: undefined, ...desk });
  return twin;
}

export const show = (visitor: Visitor): void => goTo(adopt(visitor));
