import type { JSX } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { VERBATIM } from '../../kit/controls/fields.ts';
import { Choices } from './editing/Choices.tsx';
import type { Refusal } from './editing/unfinished.ts';
import type { Edited } from './editing/use-machine.ts';
import type { Meanings } from './rewriting/meanings.ts';

interface Props {
  label: string;
  /** As the machine has it. */
  value: string;
  /** Where a refused entry is kept, if it is to outlast the field. */
  kept?: [Refusal | undefined, (refusal?: Refusal) => void];
  onEnter(text: string, meanings?: Meanings): Promise<Edited>;
}

/** Edits the machine as it is typed in. What is refused stays, marked and with the reason. */
export function Field({ label, value, kept, onEnter }: Props): JSX.Element {
  const own = useState<Refusal>();
  const [refused, refuse] = kept ?? own;
  // What is taken shows as it was typed, not as the engine spells it, until the field is left.
  const [typed, setTyped] = useState<{ text: string; isTaken?: boolean }>();
  const input = useRef<HTMLInputElement>(null);
  const newest = useRef('');
  const errorId = useId();
  const enter = async (text: string, meanings?: Meanings): Promise<void> => {
    newest.current = text;
    setTyped({ text });
    const { error, choices } = await onEnter(text, meanings);
    if (newest.current !== text) return;
    refuse(error ? { text, error, choices } : undefined);
    const stays = !error && !meanings && document.activeElement === input.current;
    setTyped(stays ? { text, isTaken: true } : undefined);
  };
  const giveUp = (): void => {
    setTyped(undefined);
    refuse(undefined);
  };
  // Undo changes the machine under a field that has the focus.
  const seen = useRef(value);
  if (seen.current !== value && typed?.isTaken) setTyped(undefined);
  seen.current = value;

  const shown = typed?.text ?? refused?.text ?? value;
  return (
    <span class="live-field">
      <input
        ref={input}
        type="text"
        size={Math.max(3, shown.length)}
        aria-label={label}
        aria-invalid={!!refused}
        aria-describedby={refused && errorId}
        value={shown}
        onInput={(event) => void enter(event.currentTarget.value)}
        // It may have been refused for want of a state that has since been added.
        onFocus={() => refused && void enter(shown)}
        onBlur={() => typed?.isTaken && setTyped(undefined)}
        onKeyDown={({ key }) => key === 'Escape' && giveUp()}
        {...VERBATIM}
      />
      {refused && (
        <span id={errorId} class="is-wrong" role="alert">
          {refused.error}
        </span>
      )}
      {!kept && (
        <Choices choices={refused?.choices} onChoose={({ meanings }) => enter(shown, meanings)} />
      )}
    </span>
  );
}
