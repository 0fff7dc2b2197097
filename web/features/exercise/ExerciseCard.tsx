import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Facts } from '../../../wasm/index.ts';
import { Still } from '../../figure/player/Still.tsx';
import { Prose } from '../../kit/controls/Prose.tsx';
import { useEngine } from '../../kit/engine/engine.ts';
import { useReading } from '../../kit/engine/use-reading.ts';
import { type Exercise, GRADED, gradingOf } from '../../kit/job.ts';
import { kindOf } from '../../kit/kinds/kinds.ts';
import { recordResult } from '../../kit/records/record.ts';
import { useDraft } from '../../kit/records/use-draft.ts';
import { conventions } from '../../kit/settings/conventions.ts';
import { Remarks } from '../editor/Remarks.tsx';
import { OpenInWorkbench } from '../library/OpenInWorkbench.tsx';
import { type Answer, AnswerEditor, blankAnswer, isDrawn, symbolsOf } from './AnswerEditor.tsx';
import { AnswerRun, TrialForm } from './AnswerRun.tsx';
import { TapeComparison } from './TapeComparison.tsx';
import { Verdict } from './Verdict.tsx';
import { VerdictBar } from './VerdictBar.tsx';

/** How far the student has asked to be helped with one checked answer. */
interface Check {
  text: string;
  /** Something drawn was not in the text, so it gets no verdict. */
  isPutOff?: boolean;
  hinted?: boolean;
  watching?: boolean;
}

/** A run on an input of the student's own. Each press of the button starts it afresh. */
interface Trial {
  text: string;
  word: string;
  count: number;
}

export function Reference({ exercise }: { exercise: Exercise }): JSX.Element {
  const { reference, options } = exercise;
  const { restyled, kind } = useReading(reference);
  return (
    <div class="reference">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long line scrolls */}
      <pre tabIndex={0}>{restyled}</pre>
      {kindOf(kind).shownAs !== 'rules' && (
        <Still
          job={{ op: 'parse', inputs: [reference], options: { alphabet: options.alphabet } }}
        />
      )}
    </div>
  );
}

/** For a Turing machine, whose run is long enough for the verdict to be forgotten. */
function dutyOf({ expectedTape, shouldAccept }: Facts): string {
  if (typeof expectedTape === 'string') return `should leave ${expectedTape || 'a blank tape'}`;
  return shouldAccept ? 'should be accepted' : 'should be rejected';
}

interface Props {
  exercise: Exercise;
  heading: ComponentChildren;
  onNext?(): void;
}

export function ExerciseCard({ exercise, heading, onNext }: Props): JSX.Element {
  const { id, options } = exercise;
  const { alphabet } = options;
  const [draft, setDraft] = useDraft<Answer>(id);
  const [lastCheck, setCheck] = useState<Check>();
  const [trial, setTrial] = useState<Trial>();
  const [pending, setPending] = useState<string>();
  const [revealed, setRevealed] = useState(false);
  const blank = useMemo(() => blankAnswer(exercise), [exercise]);
  const answer = { ...blank, ...draft };
  const { text } = answer;
  const check = lastCheck?.text === text ? lastCheck : undefined; // a verdict is for one text

  const isBlank = !text.trim() || text === blank.text;
  const isTry = check && !isBlank && !check.isPutOff;
  const obstacle = check?.isPutOff && pending;
  const grading = useEngine(isTry ? gradingOf(exercise, text) : undefined);
  const reply = isTry && !grading.problem && !grading.isStale ? grading.good?.reply : undefined;
  const { feedback, facts } = reply ?? {};
  const judged = feedback && grading.good?.request.inputs?.[0];
  useEffect(() => {
    if (feedback && !facts?.undecided)
      recordResult({
        id,
        method: `build-${options.build}`,
        right: feedback.correct,
        answer: judged,
      });
  }, [judged]);
  const witness = facts?.witness;
  const shownWitness = witness || conventions.value.emptyWord;
  const { hasTape, offersTrial } = kindOf(options.build);
  const watching = check?.watching && witness !== undefined;
  const runTrial = (word: string): void => {
    if (check) setCheck({ ...check, watching: false });
    setTrial({ text, word, count: (trial?.count ?? 0) + 1 });
  };
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    card.current?.querySelector('.reference')?.scrollIntoView({ block: 'nearest' });
  }, [revealed]);
  const checkAnswer = (changes?: Partial<Check>): void => {
    setTrial(undefined);
    setCheck({ ...changes, text });
  };

  return (
    <section ref={card} class="card exercise" aria-label={exercise.title}>
      <div class="card-head">
        {heading}
        <OpenInWorkbench
          name={exercise.title}
          build={options.build}
          positions={answer.positions}
          curves={answer.curves}
          job={{ op: 'parse', inputs: [text], options: { alphabet } }}
        />
      </div>
      <div class="task">
        <Prose html={exercise.task} class="task-text" />
        <span class="field-label">Alphabet: {`{${symbolsOf(exercise).join(', ')}}`}</span>
      </div>
      <div class="exercise-work" data-drawn={isDrawn(exercise) || undefined}>
        <AnswerEditor
          exercise={exercise}
          answer={answer}
          highlight={check?.hinted ? feedback?.hintState : undefined}
          outcome={grading}
          onChange={setDraft}
          onPending={setPending}
        />
      </div>
      <VerdictBar
        task=".task"
        answer=".table-side, .text-editor, .diagram-editor"
        shown={(reply || obstacle) && !watching && !trial && check}
      >
        <div aria-live="polite">
          {obstacle && (
            <p>Not checked. {obstacle} is not in the machine yet: mend it or take it away.</p>
          )}
          {check && isBlank && !check.isPutOff && (
            <p>There is nothing to check yet. Make a start on your answer first.</p>
          )}
          {isTry && <Remarks computation={grading} names={GRADED} boxed={[0]} figureless />}
          {reply && <Verdict reply={reply} hinted={check?.hinted} isDesign />}
        </div>
        {facts && <TapeComparison facts={facts} />}
        <div class="actions">
          <button
            type="button"
            class="primary"
            onClick={() => checkAnswer({ isPutOff: !!pending })}
          >
            Check
          </button>
          {witness !== undefined && (
            <button
              type="button"
              aria-expanded={!!watching}
              onClick={() => checkAnswer({ ...check, watching: !watching })}
            >
              Watch <span class="symbol">{shownWitness.length > 16 ? 'it' : shownWitness}</span> run
            </button>
          )}
          {feedback?.hint && !check?.hinted && (
            <button type="button" onClick={() => setCheck({ ...check, text, hinted: true })}>
              Hint
            </button>
          )}
          {feedback?.correct && onNext && (
            <button type="button" onClick={onNext}>
              Next exercise →
            </button>
          )}
          {lastCheck && (
            <button
              type="button"
              class="quiet"
              aria-expanded={revealed}
              onClick={() => setRevealed(!revealed)}
            >
              Show an answer
            </button>
          )}
          {offersTrial && <TrialForm onRun={runTrial} />}
        </div>
      </VerdictBar>
      {revealed && <Reference exercise={exercise} />}
      {watching && (
        <AnswerRun
          text={text}
          word={witness}
          alphabet={alphabet}
          duty={hasTape && facts ? dutyOf(facts) : undefined}
        />
      )}
      {trial?.text === text && (
        <AnswerRun key={trial.count} text={text} word={trial.word} alphabet={alphabet} />
      )}
    </section>
  );
}
