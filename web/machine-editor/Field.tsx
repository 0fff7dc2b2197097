import type { JSX } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { VERBATIM } from '../editor/fields.ts';

interface Props {
  label: string;
  /** As the machine has it. */
  value: string;
  placeholder?: string;
  /** Gives the reason if it is refused. */
  onEnter(text: string): Promise<{ error?: string }>;
}

/** Edits the machine as it is typed in. What is refused stays, marked and with the reason. */
export function Field({ label, value, placeholder, onEnter }: Props): JSX.Element {
  const [typed, setTyped] = useState<{ text: string; error?: string; isTaken?: boolean }>();
  const input = useRef<HTMLInputElement>(null);
  const errorId = useId();
  const enter = async (text: string): Promise<void> => {
    setTyped((last) => ({ text, error: last?.error }));
    const { error } = await onEnter(text);
    const settled =
      error || document.activeElement === input.current
        ? { text, error, isTaken: !error }
        : undefined;
    setTyped((last) => (last?.text === text ? settled : last));
  };
  // Undo changes the machine under a field that has the focus.
  const seen = useRef(value);
  if (seen.current !== value && typed?.isTaken) setTyped(undefined);
  seen.current = value;

  return (
    <span class="live-field">
      <input
        ref={input}
        type="text"
        size={Math.max(3, (typed?.text ?? value).length)}
        aria-label={label}
        aria-invalid={!!typed?.error}
        aria-describedby={typed?.error ? errorId : undefined}
        value={typed?.text ?? value}
        placeholder={placeholder}
        onInput={(event) => void enter(event.currentTarget.value)}
        // It may have been refused for want of a state that has since been added.
        onFocus={() => typed?.error && void enter(typed.text)}
        onBlur={() => typed?.isTaken && setTyped(undefined)}
        onKeyDown={({ key }) => key === 'Escape' && setTyped(undefined)}
        {...VERBATIM}
      />
      {typed?.error && (
        <span id={errorId} class="is-wrong" role="alert">
          {typed.error}
        </span>
      )}
    </span>
  );
}
