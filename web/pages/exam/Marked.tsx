// An answer after the paper is handed in: where it went wrong, and where to see it done.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Remark } from '../../../wasm/index.ts';
import { splitAt } from '../../features/editor/TextEditor.tsx';
import { AnswerRun } from '../../features/exercise/AnswerRun.tsx';
import { Reference } from '../../features/exercise/ExerciseCard.tsx';
import { Verdict } from '../../features/exercise/Verdict.tsx';
import { problemLink } from '../../features/practice/problems/problem-key.ts';
import { Trouble } from '../../kit/controls/Trouble.tsx';
import type { Computation } from '../../kit/engine/engine.ts';
import type { Exercise } from '../../kit/job.ts';
import { conventions } from '../../kit/settings/conventions.ts';
import type { Question } from './paper.ts';

/** While the paper is open this shows only in print, where it leaves room to write. */
export function Written({ text, fault }: { text: string; fault?: Remark }): JSX.Element {
  const [before = text, marked = ''] = fault?.line ? splitAt(text, fault) : [];
  const rest = text.slice(before.length);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long line scrolls
    <pre class="exam-written" tabIndex={0}>
      {before}
      {marked && <mark>{marked}</mark>}
      {rest.startsWith(marked) ? rest.slice(marked.length) : rest}
    </pre>
  );
}

interface Props {
  question: Question;
  /** For a design task. */
  exercise?: Exercise;
  /** Empty if it was not answered. */
  text: string;
  marking: Computation;
}

export function Marked({ question, exercise, text, marking }: Props): JSX.Element {
  const [shown, setShown] = useState<'run' | 'answer'>();
  const toggle = (view: typeof shown): void => setShown(shown === view ? undefined : view);
  const reply = marking.good?.reply;
  const { facts, feedback } = reply ?? {};
  const witness = exercise && facts?.witness;
  const { key, lesson } = question;
  const again = key ? problemLink(key) : `#/lesson/${lesson}/${question.exercise.id}`;
  return (
    <>
      {text && <Written text={text} fault={marking.problem ?? { message: '', ...facts }} />}
      <div class="verdict">
        <Trouble computation={marking} />
        {reply && <Verdict reply={reply} isDesign={!!exercise} hinted />}
        <div class="exam-actions">
          {witness !== undefined && (
            <button type="button" aria-expanded={shown === 'run'} onClick={() => toggle('run')}>
              Watch{' '}
              <span class="symbol">
                {witness.length > 16 ? 'it' : witness || conventions.value.emptyWord}
              </span>{' '}
              run
            </button>
          )}
          {exercise ? (
            <button
              type="button"
              aria-expanded={shown === 'answer'}
              onClick={() => toggle('answer')}
            >
              Show an answer
            </button>
          ) : (
            <a href={`${again}/watch`}>Watch it worked</a>
          )}
          {!feedback?.correct && <a href={again}>Try it with help</a>}
          {!feedback?.correct && <a href={`#/lesson/${lesson}`}>Read the lesson</a>}
        </div>
      </div>
      {exercise && shown === 'answer' && <Reference exercise={exercise} />}
      {exercise && shown === 'run' && (
        <AnswerRun text={text} word={witness ?? ''} alphabet={exercise.options.alphabet} />
      )}
    </>
  );
}
