import type { JSX } from 'preact';
import { LEVEL_NAMES } from './problem-key.ts';

export function LevelSwitch(props: { level: number; onChange(level: number): void }): JSX.Element {
  return (
    <fieldset class="switch" aria-label="Level">
      {LEVEL_NAMES.map((name, index) => (
        <button
          key={name}
          type="button"
          aria-pressed={props.level === index + 1}
          onClick={() => props.onChange(index + 1)}
        >
          {name}
        </button>
      ))}
    </fieldset>
  );
}
