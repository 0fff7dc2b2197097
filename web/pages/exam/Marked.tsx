// An answer after the paper is handed in: where it went wrong, and where to see it done.

import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Place } from '../../features/editor/places.ts';
import { Reading } from '../../features/editor/Reading.tsx';
import { MarkedText } from '../../features/editor/TextEditor.tsx';
import { useBox } from '../../features/editor/use-box.ts';
import { AnswerRun } from '../../features/exercise/AnswerRun.tsx';
import { Reference } from '../../features/exercise/ExerciseCard.tsx';
import { Verdict } from '../../features/exercise/Verdict.tsx';
import { problemLink } from '../../features/practice/problems/problem-key.ts';
import { Trouble } from '../../kit/controls/Trouble.tsx';
import { type Computation, isIn } from '../../kit/engine/engine.ts';
import { type Exercise, GRADED } from '../../kit/job.ts';
import { conventions } from '../../kit/settings/conventions.ts';
import type { Question } from './paper.ts';

/** While the paper is open this shows only in print, where it leaves room to write. */
export function Written({ text, fault }: { text: string; fault?: Place }): JSX.Element {
  const box = useRef<HTMLPreElement>(null);
  useEffect(() => {
    const mark = box.current?.querySelector('mark');
    if (mark) box.current?.scrollTo(0, mark.offsetTop - box.current.clientHeight / 2);
  }, [fault]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long line scrolls
    <pre ref={box} class="exam-written" tabIndex={0}>
      <MarkedText text={text} marks={fault ? [fault] : []} />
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
  const input = exercise ? 0 : 1;
  const box = useBox(reply ? text : '', { op: '', ...marking.answered, input, outcome: marking });
  const again = key ? problemLink(key) : `#/lesson/${lesson}/${question.exercise.id}`;
  return (
    <>
      {text && (
        <Written text={text} fault={isIn(input, marking.problem) ? marking.problem : facts} />
      )}
      <div class="verdict">
        {reply && <Reading box={box} />}
        <Trouble computation={marking} names={exercise ? GRADED : ['the problem', 'your answer']} />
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
