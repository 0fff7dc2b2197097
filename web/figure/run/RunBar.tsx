import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { VERBATIM } from '../../kit/controls/fields.ts';
import { numberText } from '../../kit/wording.ts';
import type { Traveller } from '../views/travel.ts';
import type { Progress } from './use-legs.ts';

const NOTICEABLE_MS = 250;

/** It lies over the bar, once the work has gone on for long enough to notice. */
function Busy({ done, of, cancel }: Progress): JSX.Element | null {
  const [noticeable, setNoticeable] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setNoticeable(true), NOTICEABLE_MS);
    return (): void => clearTimeout(timer);
  }, []);
  if (!noticeable) return null;
  return (
    <div class="run-progress">
      <progress aria-label="Moves made" value={done} max={of} />
      <span>{numberText(done)} moves</span>
      <button type="button" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}

interface Props {
  travel: Traveller;
  states: string[];
  progress?: Progress;
  notice?: string;
  /** Absent once the run has a verdict. */
  onKeepGoing?(): void;
}

export function RunBar({ travel, states, progress, notice, onKeepGoing }: Props): JSX.Element {
  const [chosen, setChosen] = useState('');
  const [typed, setTyped] = useState('');
  const state = states.includes(chosen) ? chosen : (states[0] ?? '');
  const digits = typed.replace(/[\s,]/g, '');
  const isMove = /^\d+$/.test(digits);
  const jump = (event: Event): void => {
    event.preventDefault();
    if (isMove) travel.goTo(Number(digits));
  };
  return (
    <div class={travel.position > travel.moves ? 'run-bar at-end' : 'run-bar'}>
      <span class="run-until">
        <button type="button" onClick={() => travel.seek(state)}>
          Run until
        </button>
        <select
          aria-label="State to run until"
          value={state}
          onChange={(event) => setChosen(event.currentTarget.value)}
        >
          {states.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </span>
      <form onSubmit={jump}>
        <input
          type="text"
          inputMode="numeric"
          aria-label="Go to move"
          aria-invalid={digits !== '' && !isMove}
          placeholder="Move"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
          {...VERBATIM}
        />
        <button type="submit">Go</button>
      </form>
      {onKeepGoing && (
        <button type="button" class="primary" onClick={onKeepGoing}>
          Keep going
        </button>
      )}
      <p class="run-notice" role="status">
        {notice}
      </p>
      {progress && <Busy {...progress} />}
    </div>
  );
}
