import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { CopyButton } from '../../kit/controls/CopyButton.tsx';
import { useDraft } from '../../kit/records/use-draft.ts';
import { linkTo } from '../../kit/routes/link.ts';
import { PageTitle } from '../../kit/routes/PageTitle.tsx';
import { counted } from '../../kit/wording.ts';
import { type Choices, describe, examId } from './choices.ts';
import { ExamQuestion } from './ExamQuestion.tsx';
import { MARK_WORDS, type Standing, scoreOf } from './marking.ts';
import { type Question, setPaper } from './paper.ts';
import { sit } from './sittings.ts';

function showQuestion(index: number): void {
  document.getElementById(`question-${index + 1}`)?.focus({ preventScroll: true });
  document.getElementById(`question-${index + 1}`)?.scrollIntoView();
}

function Marks({
  questions,
  standings,
}: {
  questions: Question[];
  standings: Standing[];
}): JSX.Element {
  return (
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
  );
}

interface HandInProps {
  standings: Standing[];
  /** For each question, an entry that is to be seen but would not be marked. */
  pending: Record<number, string | undefined>;
  onHandIn(): void;
}

/** Pressing "Hand in" twice does no more than pressing it once. */
function HandIn({ standings, pending, onHandIn }: HandInProps): JSX.Element {
  const [isWarned, setWarned] = useState(false);
  const blanks = standings.filter((standing) => standing === 'blank').length;
  const warnings = standings.flatMap((_, index) =>
    pending[index]
      ? [`Question ${index + 1}. ${pending[index]} is not in the machine, and would not be marked.`]
      : [],
  );
  const first = standings.findIndex((standing, index) =>
    warnings.length ? pending[index] : standing === 'blank',
  );
  if (blanks) warnings.push(`You have left ${counted(blanks, 'question')} blank.`);
  const warns = isWarned && warnings.length > 0;
  return (
    <div class="column exam-end">
      <div class="exam-actions">
        <button
          type="button"
          class="primary"
          onClick={warnings.length ? () => setWarned(true) : onHandIn}
        >
          Hand in
        </button>
        <span role="status">{warns ? warnings.join(' ') : 'It is marked at once.'}</span>
      </div>
      {warns && (
        <div class="exam-actions">
          <button type="button" onClick={() => showQuestion(first)}>
            Go to question {first + 1}
          </button>
          <button type="button" onClick={onHandIn}>
            Hand in anyway
          </button>
        </div>
      )}
    </div>
  );
}

/** `id` is the sitting's. */
export function ExamPaper({ id, choices }: { id: string; choices: Choices }): JSX.Element {
  const paper = examId(choices);
  const questions = useMemo(() => setPaper(choices), [paper]);
  const [isHandedIn = false, setHandedIn] = useDraft<boolean>(id);
  const [keptScore, keepScore] = useDraft<string>(`${id}/score`);
  const [reported, setReported] = useState<Record<number, Standing>>({});
  const [pending, setPending] = useState<HandInProps['pending']>({});
  const standings = questions.map(
    (_, index) => reported[index] ?? (isHandedIn ? 'answered' : 'blank'),
  );
  const score = isHandedIn && !standings.includes('answered') ? scoreOf(standings) : undefined;
  const scoreBox = useRef<HTMLElement>(null);
  const wasOpen = useRef(false);
  useEffect(() => {
    if (!isHandedIn || !wasOpen.current) return;
    scrollTo(0, 0);
    scoreBox.current?.focus({ preventScroll: true });
  }, [isHandedIn]);
  useEffect(() => {
    if (score && score !== keptScore) keepScore(score);
  }, [score]);

  const handIn = (): void => {
    wasOpen.current = true;
    setHandedIn(true);
  };
  const takeBack = (): void => {
    setHandedIn(false);
    keepScore();
    requestAnimationFrame(() => showQuestion(0));
  };
  return (
    <div class="exam">
      <div class="column">
        <a class="chapter-link" href="#/practice">
          Practice
        </a>
        <PageTitle text="Mock exam" />
        <p class="lead">
          {describe({ ...choices, length: questions.length })} Paper&nbsp;{choices.seed}
          {id !== paper && `, sitting ${id.split('/').at(-1)}`}.
        </p>
        <div class="exam-actions">
          <button type="button" onClick={() => print()}>
            Print
          </button>
          <CopyButton label="Copy link" content={linkTo(`#/practice/${paper}`)} />
          <a href="#/practice/exam">Set another exam</a>
        </div>
        {isHandedIn && (
          <section ref={scoreBox} class="exam-score" aria-label="Score" tabIndex={-1}>
            <h2 aria-live="polite">{score ?? 'Marking…'}</h2>
            <div class="exam-actions">
              <button type="button" onClick={() => sit(paper)}>
                Sit it again
              </button>
              <button type="button" onClick={takeBack}>
                Undo handing in
              </button>
              <span>Either way, these answers are kept.</span>
            </div>
            <Marks questions={questions} standings={standings} />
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
          onPending={(name) => setPending((last) => ({ ...last, [index]: name }))}
        />
      ))}
      {!isHandedIn && <HandIn standings={standings} pending={pending} onHandIn={handIn} />}
    </div>
  );
}
