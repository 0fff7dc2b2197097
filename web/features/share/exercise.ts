// A shared exercise: what keeps one from being set, and its form for the exercise card.
import type { Request } from '../../../wasm/index.ts';
import type { Outcome } from '../../kit/engine/engine.ts';
import { type Exercise, gradingOf } from '../../kit/job.ts';
import type { SharedTask } from './link.ts';

/** The card takes HTML, and a link can come from anyone. */
const asHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/\r?\n/g, '<br>');

export function exerciseOf({ title, task, reference, options }: SharedTask, id: string): Exercise {
  return { id, title, task: asHtml(task), reference, options };
}

/** The reference, handed in as an answer to its own exercise. */
export const selfCheck = (shared: SharedTask): Request => gradingOf(shared, shared.reference);

/** Undefined if the outcome of `selfCheck` shows that the exercise can be solved. */
export function flawIn(outcome: Outcome): string | undefined {
  if (!outcome.ok) return outcome.error.message;
  if (outcome.facts.correct) return undefined;
  return `As an answer, the reference itself would be told: “${outcome.feedback?.say}”`;
}
