// "Your turn": the state of each question in one walkthrough.
import { useState } from 'preact/hooks';
import type { Choice, Rich } from '../../wasm/index.ts';
import { type Computed, callEngine } from '../engine.ts';
import { toggled } from './answer-text.ts';

export interface Attempt {
  text: string;
  misses: number;
  /** Why the last answer was wrong. */
  why?: Rich;
  hinted?: boolean;
  outcome?: 'right' | 'shown';
}

export interface Turn {
  attempt: Attempt;
  choices: Choice[];
  type(text: string): void;
  /** For a question with one answer, picking it also sends it. */
  pick(choice: Choice): void;
  check(): void;
  /** Gives the hint, and after that the answer. */
  help(): void;
  score: { asked: number; tried: number; flawless: number };
  restart(): void;
}

const FRESH: Attempt = { text: '', misses: 0 };

export function useTurn({ request, reply }: Computed, step: number): Turn {
  // Attempts belong to one problem; a change of notation alone keeps them.
  const problem = JSON.stringify(request);
  const [record, setRecord] = useState({ problem, attempts: new Map<number, Attempt>() });
  const attemptsIn = (kept: typeof record): Map<number, Attempt> =>
    kept.problem === problem ? kept.attempts : new Map();
  const attempts = attemptsIn(record);
  const attempt = attempts.get(step) ?? FRESH;
  const question = reply.steps?.[step]?.question;
  const choices =
    (question && question.form !== 'text' && reply.choiceLists?.[question.choices]) || [];

  const update = (change: (before: Attempt) => Partial<Attempt>): void =>
    setRecord((kept) => {
      const before = attemptsIn(kept).get(step) ?? FRESH;
      const changed = new Map(attemptsIn(kept)).set(step, { ...before, ...change(before) });
      return { problem, attempts: changed };
    });

  const send = async (answer: string): Promise<void> => {
    const options = { ...request.options, step, answer };
    const outcome = await callEngine({ ...request, options, output: 'facts' });
    if (!outcome.ok) update(() => ({ why: [outcome.error.message] }));
    else if (outcome.feedback?.correct) update(() => ({ outcome: 'right', why: undefined }));
    else {
      update(({ misses, hinted }) => ({
        why: outcome.feedback?.rich,
        misses: misses + 1,
        hinted: hinted || misses > 0,
      }));
    }
  };

  const finished = [...attempts.values()].filter(({ outcome }) => outcome);
  return {
    attempt,
    choices,
    type: (text) => update(() => ({ text })),
    pick({ value }): void {
      if (question?.form === 'one') void send(value);
      update(({ text }) => ({
        text: question?.form === 'one' ? value : toggled(text, value, choices),
      }));
    },
    check: () => void send(attempt.text),
    help: () => update(({ hinted }) => (hinted ? { outcome: 'shown' } : { hinted: true })),
    score: {
      asked: reply.steps?.filter((each) => each.question).length ?? 0,
      tried: finished.length,
      flawless: finished.filter(
        ({ outcome, misses, hinted }) => outcome === 'right' && !misses && !hinted,
      ).length,
    },
    restart: () => setRecord({ problem, attempts: new Map() }),
  };
}
