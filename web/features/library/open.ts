// Bringing in a figure from a lesson, an answer, or a link.

import type { Drawn, TestWord } from '../../kit/document/document.ts';
import type { Job } from '../../kit/job.ts';
import { create, goTo } from './library.ts';
import type { Desk } from './shelves.ts';

export interface Visitor {
  name: string;
  /** Its first input becomes the document. `parse` opens no operation. */
  job: Job;
  positions?: Drawn['positions'];
  curves?: Drawn['curves'];
  /** What the text is to become, if it is still empty. */
  build?: string;
  tests?: TestWord[];
  step?: number;
  turn?: boolean;
}

/** Gives the new document's id. */
export function adopt(visitor: Visitor, arrival?: Desk['arrival']): string {
  const { name, job, positions = {}, curves, tests = [], step, turn, build } = visitor;
  const [text = '', typed] = job.inputs;
  const { alphabet = '', ...options } = job.options;
  const task = { op: job.op, options, step, turn };
  const desk = job.op === 'parse' ? { build } : { task, typed, arrival };
  return create(name, { text, positions, curves, alphabet, tests }, desk);
}

export const show = (visitor: Visitor): void => goTo(adopt(visitor));
