import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { LEVELS } from '../../features/practice/problems/problem-key.ts';
import { CopyButton } from '../../kit/controls/CopyButton.tsx';
import { useDraft } from '../../kit/records/use-draft.ts';
import { PageTitle } from '../../kit/routes/PageTitle.tsx';
import { counted } from '../../kit/wording.ts';
import { ExamQuestion } from './ExamQuestion.tsx';
import { MARK_WORDS, type Standing, scoreOf } from './marking.ts';
import { type Choices, chapterTitles, examId, type Question, setPaper } from './paper.ts';

function showQuestion(index: number): void {
  document.getElementById(`question-${index + 1}`)?.focus({ preventScroll: true });
  document.getElementById(`question-${index + 1}`)?.scrollIntoView();
}

function Score(props: { questions: Question[]; standings: Standing[] }): JSX.Element {
  const { questions, standings } = props;
  const isMarked = standings.every((standing) => standing !== 'answered');
  return (
    <>
      <h2 aria-live="polite">{isMarked ? scoreOf(standings) : 'Marking…'}</h2>
      <ol class="bare-list">
        {questions.map(({ title }, index) => (
          <li key={index}>
            <button type="button" class="quiet" onClick={() => showQuestion(index)}>
              {index + 1}. {title}
            </button>
            <span class={`mark-${standings[index]}`}>
              {MARK_WORDS[standings[index] ?? 'answered']}
            </span>
          </li>
        ))}
      </ol>
    </>
  );
}

function HandIn({ blanks, onHandIn }: { blanks: number; onHandIn(): void }): JSX.Element {
  const [isWarned, setWarned] = useState(false);
  const warns = isWarned && blanks > 0;
  return (
    <div class="column exam-actions">
      <button
        type="button"
        class="primary"
        onClick={blanks && !warns ? () => setWarned(true) : onHandIn}
      >
        {warns ? 'Hand in anyway' : 'Hand in'}
      </button>
      <span role="status">
        {warns
          ? `You have left ${counted(blanks, 'question')} blank.`
          : 'After this, your answers cannot be changed.'}
      </span>
    </div>
  );
}

export function ExamPaper({ choices }: { choices: Choices }): JSX.Element {
  const id = examId(choices);
  const questions = useMemo(() => setPaper(choices), [id]);
  const [isHandedIn = false, setHandedIn] = useDraft<boolean>(id);
  const [reported, setReported] = useState<Record<number, Standing>>({});
  const score = useRef<HTMLElement>(null);
  const wasOpen = useRef(false);
  useEffect(() => {
    if (!isHandedIn || !wasOpen.current) return;
    scrollTo(0, 0);
    score.current?.focus({ preventScroll: true });
  }, [isHandedIn]);

  const standings = questions.map((_, index) => reported[index] ?? 'answered');
  const handIn = (): void => {
    wasOpen.current = true;
    setHandedIn(true);
  };
  return (
    <div class="exam">
      <div class="column">
        <a class="chapter-link" href="#/practice">
          Practice
        </a>
        <PageTitle text="Mock exam" />
        <p class="lead">
          {chapterTitles(choices).join(', ')}. {Object.keys(LEVELS)[choices.level - 1]},{' '}
          {counted(questions.length, 'question')}. Paper&nbsp;{choices.seed}.
        </p>
        <div class="exam-actions">
          <button type="button" onClick={() => print()}>
            Print
          </button>
          <CopyButton label="Copy link" content={new URL(`#/practice/${id}`, location.href).href} />
          <a href="#/practice/exam">Set another exam</a>
        </div>
        {isHandedIn && (
          <section ref={score} class="exam-score" aria-label="Score" tabIndex={-1}>
            <Score questions={questions} standings={standings} />
          </section>
        )}
      </div>
      {questions.map((question, index) => (
        <ExamQuestion
          key={index}
          exam={id}
          number={index + 1}
          question={question}
          isHandedIn={isHandedIn}
          onStanding={(standing) => setReported((last) => ({ ...last, [index]: standing }))}
        />
      ))}
      {!isHandedIn && (
        <HandIn
          blanks={standings.filter((standing) => standing === 'blank').length}
          onHandIn={handIn}
        />
      )}
    </div>
  );
}
