import type { JSX } from 'preact';

interface Props<Value> {
  label: string;
  /** By the words on their buttons. */
  choices: Record<string, Value>;
  value: Value;
  onChange(value: Value): void;
}

/** A row of buttons, of which one is pressed. */
export function Switch<Value>({ label, choices, value, onChange }: Props<Value>): JSX.Element {
  return (
    <fieldset class="switch" aria-label={label}>
      {Object.entries(choices).map(([text, its]) => (
        <button key={text} type="button" aria-pressed={its === value} onClick={() => onChange(its)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}
