// "Your turn": the state of each question in one walkthrough.
import { useContext, useRef, useState } from 'preact/hooks';
import type { Choice, Request } from '../../../wasm/index.ts';
import { type Computed, callEngine, NOTICEABLE_MS } from '../../kit/engine/engine.ts';
import { recordResult } from '../../kit/records/record.ts';
import { undoably } from '../../kit/storage/bin.ts';
import { toggled } from './answer-text.ts';
import { type Attempt, type Attempts, KeptAs, useAttempts } from './use-attempts.ts';

export interface Turn {
  attempt: Attempt;
  choices: Choice[];
  /** The verdict is slow to come, as while the engine is on its way. */
  isChecking: boolean;
  /** Check was pressed with nothing to check, which is no try. */
  wasBlank: boolean;
  type(text: string): void;
  /** For a question with one answer, picking it also sends it. */
  pick(choice: Choice): void;
  check(): void;
  /** Gives the hint, and after that the answer. */
  help(): void;
  score: { asked: number; tried: number; flawless: number };
  /** The step of the first question that is still open, or else of the very first. */
  firstOpen: number;
  restart(): void;
  /** Under which a restart can be undone. */
  scope: string;
}

const FRESH: Attempt = { text: '', misses: 0 };

const methodOf = ({ op, options }: Request): string =>
  op === 'minimize' && options?.method === 'table' ? 'table-filling' : op;

export function useTurn({ request, reply }: Computed, step: number): Turn {
  const [attempts, changeAttempts] = useAttempts(JSON.stringify(request));
  const keptAs = useContext(KeptAs);
  const unjudged = useRef(new Map<number, string>()).current; // the newest answer, by step
  const [slowStep, setSlowStep] = useState<number>();
  const [blankStep, setBlankStep] = useState<number>();
  const lastWrong = useRef(new Map<number, string>()).current;
  const attempt = attempts[step] ?? FRESH;
  const asked = (reply.steps ?? []).flatMap((each, index) => (each.question ? [index] : []));
  const question = reply.steps?.[step]?.question;
  const choices =
    (question && question.form !== 'text' && reply.choiceLists?.[question.choices]) || [];

  const update = (change: (before: Attempt) => Partial<Attempt>): Attempts => {
    setBlankStep(undefined);
    return changeAttempts((all) => {
      const before = all[step] ?? FRESH;
      return { ...all, [step]: { ...before, ...change(before) } };
    });
  };

  const record = (right: boolean): void => {
    const { id = '', isEdited = true } = keptAs ?? {};
    const own = isEdited ? [...(request.inputs ?? []), JSON.stringify(request.options)] : undefined;
    recordResult({ id, own, method: methodOf(request), right });
  };

  const send = async (answer: string): Promise<void> => {
    if (unjudged.get(step) === answer) return;
    unjudged.set(step, answer);
    const slow = setTimeout(() => setSlowStep(step), NOTICEABLE_MS);
    const options = { ...request.options, step, answer };
    const outcome = await callEngine({ ...request, options, output: 'facts' });
    clearTimeout(slow);
    if (unjudged.get(step) !== answer) return;
    unjudged.delete(step);
    setSlowStep(undefined);
    if (!outcome.ok) update(() => ({ why: [outcome.error.message] }));
    else if (outcome.feedback?.correct) {
      const all = update(() => ({ outcome: 'right', why: undefined }));
      if (asked.every((index) => all[index]?.outcome === 'right')) record(true);
    } else {
      const why = outcome.feedback?.rich;
      // After a reload only the reason is left to know the same answer by.
      const isRepeat =
        (lastWrong.get(step) ?? answer) === answer &&
        JSON.stringify(why) === JSON.stringify(attempt.why);
      lastWrong.set(step, answer);
      if (isRepeat) return;
      if (!attempt.misses) record(false);
      update(({ misses, hinted }) => ({ why, misses: misses + 1, hinted: hinted || misses > 0 }));
    }
  };

  const scope = `${keptAs?.id}/turn`;
  const finished = Object.values(attempts).filter(({ outcome }) => outcome);
  return {
    attempt,
    choices,
    isChecking: slowStep === step && unjudged.has(step),
    wasBlank: blankStep === step,
    type: (text) => void update(() => ({ text })),
    pick({ value }): void {
      if (question?.form === 'one') void send(value);
      update(({ text }) => ({
        text: question?.form === 'one' ? value : toggled(text, value, choices),
      }));
    },
    check(): void {
      if (attempt.text.trim()) void send(attempt.text);
      else setBlankStep(step);
    },
    help(): void {
      if (attempt.hinted && !attempt.misses) record(false);
      update(({ hinted }) => (hinted ? { outcome: 'shown' } : { hinted: true }));
    },
    firstOpen: asked.find((index) => !attempts[index]?.outcome) ?? asked[0] ?? 0,
    score: {
      asked: asked.length,
      tried: finished.length,
      flawless: finished.filter(
        ({ outcome, misses, hinted }) => outcome === 'right' && !misses && !hinted,
      ).length,
    },
    scope,
    restart(): void {
      undoably({ label: 'Cleared your answers in “Your turn”', scope }, () =>
        changeAttempts(() => ({})),
      );
    },
  };
}
