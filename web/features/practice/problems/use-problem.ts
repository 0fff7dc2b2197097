// A generated problem, as the cards need it.
import type { Model, Rich } from '../../../../wasm/index.ts';
import { type Computation, useEngine } from '../../../kit/engine/engine.ts';
import type { Exercise, Job } from '../../../kit/job.ts';
import { type ProblemKey, problemId } from './problem-key.ts';

export interface Generated {
  task: Rich;
  /** What is given; for a design task, an answer. */
  text: string;
  model?: Model;
  job: Job;
  /** Present for a design task, which has no steps to work. */
  exercise?: Exercise;
}

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const htmlOf = (rich: Rich): string =>
  rich
    .map((span) => (typeof span === 'string' ? escaped(span) : `<code>${escaped(span[1])}</code>`))
    .join('');

export function useProblem(key?: ProblemKey): { problem?: Generated; computation: Computation } {
  const options = key && { method: key.method, level: key.level, seed: key.seed };
  const computation = useEngine(options && { op: 'generate', options });
  const { good } = computation;
  // The last problem stays in `good` while the next is made, and must not take the next one's id.
  if (!key || !good || JSON.stringify(good.request.options) !== JSON.stringify(options)) {
    return { computation };
  }
  const { facts, text = '', model } = good.reply;
  const job = { op: facts.op ?? '', inputs: [text], options: facts.options ?? {} };
  const task = facts.richTask ?? [];
  const { build, alphabet = '' } = job.options;
  const exercise = build && {
    id: problemId(key),
    title: facts.task ?? '',
    task: htmlOf(task),
    reference: text,
    options: { build, alphabet },
  };
  const problem = { task, text, model, job, exercise: exercise || undefined };
  return { computation, problem };
}
