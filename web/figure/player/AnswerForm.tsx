import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Question } from '../../../wasm/index.ts';
import { VERBATIM } from '../../kit/controls/fields.ts';
import { SymbolKeys } from '../../kit/controls/SymbolKeys.tsx';
import { RichText } from '../scene/RichText.tsx';
import { emptyAnswer, pickedValues } from './answer-text.ts';
import type { Turn } from './use-turn.ts';

function ChoiceKeys({ question, turn }: { question: Question; turn: Turn }): JSX.Element {
  const { attempt, choices } = turn;
  const picked = pickedValues(attempt.text, choices);
  const nothing = emptyAnswer(choices);
  return (
    <fieldset class="keys shaded" aria-label="Choices">
      {choices.map((choice) => (
        <button
          key={choice.value}
          type="button"
          aria-pressed={picked.has(choice.value)}
          onClick={() => turn.pick(choice)}
        >
          <RichText rich={choice.label} />
        </button>
      ))}
      {question.form === 'set' && (
        <button type="button" aria-pressed={picked.has(nothing)} onClick={() => turn.type(nothing)}>
          {nothing}
        </button>
      )}
    </fieldset>
  );
}

interface Props {
  /** Absent when there is nothing to answer now. */
  question?: Question;
  turn: Turn;
  onward: { label: string; go(): void };
}

/** The field and the main button stay in place from step to step, and so does the focus. */
export function AnswerForm({ question, turn, onward }: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const main = useRef<HTMLButtonElement>(null);
  // The choices and the hint's button go with their question, and would take the focus along.
  const hadFocus = main.current?.form?.contains(document.activeElement);
  useLayoutEffect(() => {
    const isLost = hadFocus && document.activeElement === document.body;
    if (isLost) main.current?.focus({ preventScroll: true });
  });
  const submit = (event: Event): void => {
    event.preventDefault();
    if (question) turn.check();
    else onward.go();
  };
  return (
    <form class="answer" onSubmit={submit}>
      {question?.form === 'text' && <SymbolKeys keys={question.keys} field={field} />}
      {question && question.form !== 'text' && <ChoiceKeys question={question} turn={turn} />}
      <div key="row" class="answer-row">
        <input
          ref={field}
          type="text"
          aria-label="Your answer"
          placeholder={question && (question.form === 'text' ? 'Type it' : 'Tap, or type')}
          value={turn.attempt.text}
          readOnly={!question}
          onInput={(event) => turn.type(event.currentTarget.value)}
          {...VERBATIM}
        />
        {question && (
          <button key="help" type="button" onClick={turn.help}>
            {turn.attempt.hinted ? 'Show me' : 'Hint'}
          </button>
        )}
        <button key="main" ref={main} type="submit" class="primary">
          {question ? 'Check' : onward.label}
        </button>
      </div>
    </form>
  );
}
