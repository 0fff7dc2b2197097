import type { JSX } from 'preact';
import type { Choice } from '../rewriting/meanings.ts';

/** What an entry may have meant, a tap for each. */
export function Choices(props: {
  choices?: Choice[];
  onChoose(choice: Choice): void;
}): JSX.Element | null {
  if (!props.choices?.length) return null;
  return (
    <span class="meanings">
      {props.choices.map((choice) => (
        <button key={choice.label} type="button" onClick={() => props.onChoose(choice)}>
          {choice.label}
        </button>
      ))}
    </span>
  );
}
