import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Question, Step, Success } from '../../../wasm/index.ts';
import { withOwnSigns } from '../../kit/settings/conventions.ts';
import { UndoButton } from '../../kit/storage/UndoButton.tsx';
import { RichText } from '../scene/RichText.tsx';
import { emptyAnswer } from './answer-text.ts';
import type { Turn } from './use-turn.ts';
import './dock.css';

function nudgeFor({ form }: Question, { choices }: Turn): string {
  if (form === 'text') return 'Type your answer first.';
  if (form === 'one') return 'Pick your answer first.';
  const nothing = emptyAnswer(choices);
  return `Pick your answer first. For none at all, pick ${nothing === 'none' ? '“none”' : nothing}.`;
}

function Asking({ question, turn }: { question: Question; turn: Turn }): JSX.Element {
  const { why, hinted } = turn.attempt;
  return (
    <>
      <p class="prompt">
        <RichText rich={question.prompt} /> {!turn.score.tried && <UndoButton scope={turn.scope} />}
      </p>
      {turn.isChecking && <p>Checking…</p>}
      {turn.wasBlank && <p>{nudgeFor(question, turn)}</p>}
      {why && !turn.isChecking && !turn.wasBlank && (
        <p>
          <b class="is-wrong">Not yet.</b> <RichText rich={why} />
        </p>
      )}
      {hinted && (
        <p>
          <b class="hint">Hint.</b> <RichText rich={question.hint} />
        </p>
      )}
    </>
  );
}

interface Props {
  step: Step;
  /** The sentence to keep room for. */
  longest?: string;
  /** The question that is waiting for an answer. */
  question?: Question;
  /** Absent while watching. */
  turn?: Turn;
  /** At the last step. */
  ending?: Success;
  /** Nobody asked for it to play, so a screen reader should not be talked over. */
  silent: boolean;
}

export function Narration(props: Props): JSX.Element {
  const { step, question, turn, ending, silent } = props;
  const box = useRef<HTMLDivElement>(null);
  const { why, hinted, outcome } = turn?.attempt ?? {};
  // It scrolls only where the figure has no more room to give, and then no further than the news.
  const show = (selector: string): void => {
    const news = box.current?.querySelector<HTMLElement>(selector);
    const { offsetTop = 0, offsetHeight = 0 } = news ?? {};
    const excess = offsetHeight - (box.current?.clientHeight ?? 0);
    box.current?.scrollTo(0, offsetTop + Math.min(excess, 0));
  };
  useLayoutEffect(() => show('p:has(> .hint)'), [hinted]);
  useLayoutEffect(() => show('p:has(> .is-wrong)'), [step, question, JSON.stringify(why)]);
  return (
    <div
      ref={box}
      class="narration shaded"
      data-longest={props.longest}
      aria-live={silent ? 'off' : 'polite'}
      aria-atomic="true"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a long sentence scrolls
      tabIndex={0}
    >
      <div>
        {question && turn ? (
          <Asking question={question} turn={turn} />
        ) : (
          <p>
            {outcome === 'right' && <b class="is-right">Right. </b>}
            {ending?.check?.equal && (
              <b class="is-right">
                ✓ {ending.check.droppedEmpty ? withOwnSigns('Only ε is lost') : 'Same language'}
                {ending.check.exact ? '' : ', as far as checked'}.{' '}
              </b>
            )}
            <RichText rich={step.rich} />
          </p>
        )}
        {ending && !question && turn && turn.score.tried > 0 && (
          <p class="prompt">
            You got {turn.score.flawless} of {turn.score.asked} right at the first try, unaided.
          </p>
        )}
      </div>
    </div>
  );
}
