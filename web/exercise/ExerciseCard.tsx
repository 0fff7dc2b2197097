import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Success } from '../../wasm/index.ts';
import { useDraft } from '../editor/use-draft.ts';
import { useReading } from '../editor/use-reading.ts';
import { useEngine } from '../engine.ts';
import { Prose } from '../lesson/Prose.tsx';
import type { Exercise } from '../lesson/types.ts';
import { Picture, Still } from '../player/Still.tsx';
import { Working } from '../player/Trouble.tsx';
import { Walkthrough } from '../player/Walkthrough.tsx';
import { conventions } from '../settings/conventions.ts';
import { RichText } from '../views/RichText.tsx';
import { plainText } from '../views/typeset.ts';
import type { Mark } from '../views/view.ts';
import { type Answer, AnswerEditor, blankAnswer, symbolsOf } from './AnswerEditor.tsx';
import './exercise.css';

/** How far the student has asked to be helped with one checked answer. */
interface Check {
  text: string;
  hinted?: boolean;
  watching?: boolean;
}

function marksOnState(drawn: Success, state: string | undefined): Map<string, Mark> {
  const nodes = drawn.steps
    ?.flatMap(({ changes }) => changes)
    .filter((item) => item.type === 'node');
  const node = nodes?.find(({ label }) => plainText(label) === state);
  return new Map(node ? [[node.id, 'read']] : []);
}

function Reference({ exercise }: { exercise: Exercise }): JSX.Element {
  const { reference, options } = exercise;
  const { restyled, kind } = useReading(reference);
  return (
    <div class="reference">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long line scrolls */}
      <pre tabIndex={0}>{restyled}</pre>
      {kind !== 'grammar' && (
        <Still
          job={{ op: 'parse', inputs: [reference], options: { alphabet: options.alphabet } }}
        />
      )}
    </div>
  );
}

function WitnessRun(props: { text: string; witness: string; alphabet: string }): JSX.Element {
  const { text, witness, alphabet } = props;
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    frame.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  const title = `${witness || conventions.value.emptyWord} on your answer`;
  const job = { op: 'run', inputs: [text], options: { word: witness, alphabet } };
  return (
    <div ref={frame} class="witness-run">
      <Walkthrough
        example={{ ...job, id: JSON.stringify(job), title, turn: false }}
        heading={<span class="card-title">{title}</span>}
        tall={false}
        autoplay
      />
    </div>
  );
}

interface Props {
  exercise: Exercise;
  heading: ComponentChildren;
  onNext?(): void;
}

export function ExerciseCard({ exercise, heading, onNext }: Props): JSX.Element {
  const { id, reference, options } = exercise;
  const { alphabet } = options;
  const [draft, setDraft] = useDraft<Answer>(id);
  const [lastCheck, setCheck] = useState<Check>();
  const [revealed, setRevealed] = useState(false);
  const answer = draft ?? blankAnswer(exercise);
  const { text } = answer;
  const check = lastCheck?.text === text ? lastCheck : undefined; // a verdict is for one text

  const reading = useEngine(
    text.trim()
      ? { op: 'parse', inputs: [text], options: { alphabet }, output: 'steps' }
      : undefined,
  );
  const grading = useEngine(
    check && { op: 'grade', inputs: [text, reference], options, output: 'facts' },
  );
  const { feedback, facts } = (check && !grading.problem && grading.good?.reply) || {};
  const witness = facts?.witness;
  const shownWitness = witness || conventions.value.emptyWord;
  const drawn = reading.good?.reply;

  return (
    <section class="card exercise" aria-label={exercise.title}>
      <div class="card-head">{heading}</div>
      <div class="task">
        <Prose html={exercise.task} class="task-text" />
        <span class="field-label">Alphabet: {`{${symbolsOf(exercise).join(', ')}}`}</span>
      </div>
      <div class="exercise-work">
        <AnswerEditor
          exercise={exercise}
          answer={answer}
          reading={reading}
          blank={!draft}
          onChange={setDraft}
        />
        <div class="still">
          {drawn ? (
            <Picture
              reply={drawn}
              marks={marksOnState(drawn, check?.hinted ? feedback?.hintState : undefined)}
            />
          ) : (
            <p class="trouble field-label">Your answer is drawn here as you write it.</p>
          )}
        </div>
      </div>
      <div class="verdict">
        <div aria-live="polite">
          {check && grading.problem && <p class="is-wrong">{grading.problem.message}</p>}
          {feedback && (
            <p>
              <b class={feedback.correct ? 'is-right' : 'is-wrong'}>
                {feedback.correct ? '✓' : '✗'}
              </b>{' '}
              <RichText rich={feedback.rich} />
            </p>
          )}
          {check?.hinted && feedback?.hint && (
            <p>
              <b>Hint.</b> <RichText rich={feedback.hint} />
            </p>
          )}
        </div>
        {grading.cancel && <Working cancel={grading.cancel} />}
        <div class="actions">
          <button type="button" class="primary" onClick={() => setCheck({ text })}>
            Check
          </button>
          {witness !== undefined && (
            <button
              type="button"
              aria-expanded={!!check?.watching}
              onClick={() => setCheck({ ...check, text, watching: !check?.watching })}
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
        </div>
      </div>
      {revealed && <Reference exercise={exercise} />}
      {check?.watching && witness !== undefined && (
        <WitnessRun text={text} witness={witness} alphabet={alphabet} />
      )}
    </section>
  );
}
