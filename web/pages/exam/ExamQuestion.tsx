import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Answer, blankAnswer, symbolsOf } from '../../features/exercise/AnswerEditor.tsx';
import { Given } from '../../features/practice/problems/Given.tsx';
import { problemId } from '../../features/practice/problems/problem-key.ts';
import { type Generated, useProblem } from '../../features/practice/problems/use-problem.ts';
import { RichText } from '../../figure/scene/RichText.tsx';
import { Prose } from '../../kit/controls/Prose.tsx';
import { Trouble } from '../../kit/controls/Trouble.tsx';
import { useEngine } from '../../kit/engine/engine.ts';
import { gradingOf } from '../../kit/job.ts';
import { recordResult, takeBackMiss } from '../../kit/records/record.ts';
import { useDraft } from '../../kit/records/use-draft.ts';
import { DesignSpace, layoutFor, WorkingSpace } from './AnswerSpaces.tsx';
import { Marked, Written } from './Marked.tsx';
import { checkingOf, MARK_WORDS, type Standing, standingOf } from './marking.ts';
import type { Question } from './paper.ts';
import '../../features/exercise/exercise.css';

/** A paper is marked afresh on every visit, but counts towards progress once. */
type Script = Partial<Answer> & { text: string; recorded?: boolean };

interface Props {
  exam: string;
  number: number;
  question: Question;
  isHandedIn: boolean;
  onStanding(standing: Standing): void;
  onPending(name?: string): void;
}

/** A phone has room for an automaton's table or its diagram above the answer, but not for both. */
function GivenOnce({ problem }: { problem: Generated }): JSX.Element {
  const [isDrawn, setDrawn] = useState(false);
  return (
    <div class={isDrawn ? 'exam-given is-drawn' : 'exam-given'}>
      {problem.model?.kind === 'fa' && (
        <button type="button" class="quiet" onClick={() => setDrawn(!isDrawn)}>
          {isDrawn ? 'Text' : 'Diagram'}
        </button>
      )}
      <Given problem={problem} />
    </div>
  );
}

export function ExamQuestion(props: Props): JSX.Element {
  const { question, number, isHandedIn } = props;
  const { method } = question;
  const { problem, computation } = useProblem(question.key);
  const exercise = question.exercise ?? problem?.exercise;
  const id = question.key ? problemId(question.key) : question.exercise.id;
  const [script, setScript] = useDraft<Script>(`${props.exam}/${id}`);
  const text = script?.text ?? '';
  const starter = exercise ? blankAnswer(exercise).text : problem && layoutFor(problem, method);
  const isBlank = !text.trim() || text === starter;

  const request = exercise
    ? gradingOf(exercise, text)
    : problem && checkingOf(problem, method, text);
  const marking = useEngine(isHandedIn && !isBlank ? request : undefined);
  const standing = isBlank ? 'blank' : standingOf(computation.problem ? computation : marking);
  useEffect(() => props.onStanding(standing), [standing]);
  useEffect(() => {
    const isCounted = isHandedIn && ['right', 'unfinished', 'wrong'].includes(standing);
    if (isCounted && !script?.recorded) {
      recordResult({ id, method, right: standing === 'right', answer: text });
      setScript({ ...script, text, recorded: true });
    } else if (!isHandedIn && script?.recorded) {
      takeBackMiss(id, text);
      setScript({ ...script, recorded: undefined });
    }
  }, [standing, isHandedIn]);

  const given = problem && !exercise ? problem : undefined;
  return (
    <section
      id={`question-${number}`}
      class={`card block exam-question${isHandedIn ? '' : ' is-open'}`}
      aria-label={`Question ${number}`}
      tabIndex={-1}
    >
      <div class="card-head">
        <h2 class="card-title">
          {number}. {question.title}
        </h2>
        {isHandedIn && <span class={`mark-${standing}`}>{MARK_WORDS[standing]}</span>}
      </div>
      <div class="task">
        {given && <RichText rich={given.task} />}
        {exercise && <Prose html={exercise.task} class="task-text" />}
        {exercise && (
          <span class="field-label">Alphabet: {`{${symbolsOf(exercise).join(', ')}}`}</span>
        )}
        {!given && !exercise && <Trouble computation={computation} />}
      </div>
      {given && <GivenOnce problem={given} />}
      {!isHandedIn && exercise && (
        <DesignSpace
          exercise={exercise}
          answer={script}
          onChange={setScript}
          onPending={props.onPending}
        />
      )}
      {!isHandedIn && given && (
        <WorkingSpace problem={given} method={method} text={text} onChange={setScript} />
      )}
      {isHandedIn ? (
        <Marked
          question={question}
          exercise={exercise}
          text={isBlank ? '' : text}
          marking={marking}
        />
      ) : (
        <Written text={isBlank ? '' : text} />
      )}
    </section>
  );
}
