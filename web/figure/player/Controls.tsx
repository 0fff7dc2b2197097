import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Step } from '../../../wasm/index.ts';
import { type Playback, SPEEDS } from './use-playback.ts';

const ICONS = {
  first: 'M6 5v14M18 6l-7 6 7 6',
  previous: 'M15 5l-8 7 8 7',
  next: 'M9 5l8 7-8 7',
  last: 'M18 5v14M6 6l7 6-7 6',
  play: 'M8 5.5v13l10-6.5z',
  pause: 'M8.5 6v12M15.5 6v12',
};

interface ButtonProps {
  icon: keyof typeof ICONS;
  label: string;
  spent?: boolean;
  primary?: boolean;
  onClick(): void;
}

function IconButton({ icon, label, spent, primary, onClick }: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={`icon to-${icon}${primary ? ' primary' : ''}`}
      aria-label={label}
      title={label}
      aria-disabled={spent}
      onClick={onClick}
    >
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </button>
  );
}

const MOST_TICKS = 16;

/** What the slider spans. */
export interface Scale {
  min: number;
  max: number;
  value: number;
  text: string;
  goTo(value: number): void;
}

interface Props {
  steps: Step[];
  playback: Playback;
  turn: boolean;
  /** In place of the steps. */
  scale?: Scale;
}

export function Controls(props: Props): JSX.Element {
  const { steps, turn } = props;
  const { index, first, last, playing, speed, goTo, toggle, setSpeed } = props.playback;
  const phaseStarts = useMemo(
    () => [...steps.keys()].filter((at) => at > 0 && steps[at]?.phase !== steps[at - 1]?.phase),
    [steps],
  );
  const text = `Step ${index + 1} of ${last + 1}`;
  const scale = props.scale ?? { min: 0, max: last, value: index, text, goTo };
  const [atStart, atEnd] = [index === first, index === last];
  return (
    <div class="controls">
      <IconButton icon="first" label="First step" spent={atStart} onClick={() => goTo(-Infinity)} />
      <IconButton
        icon="previous"
        label="Previous step"
        spent={atStart}
        onClick={() => goTo(index - 1)}
      />
      {!turn && (
        <IconButton
          icon={playing ? 'pause' : 'play'}
          label={playing ? 'Pause' : 'Play'}
          onClick={toggle}
        />
      )}
      <IconButton
        icon="next"
        label="Next step"
        spent={atEnd}
        primary={!turn}
        onClick={() => goTo(index + 1)}
      />
      <IconButton icon="last" label="Last step" spent={atEnd} onClick={() => goTo(Infinity)} />
      <div class="scrubber">
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={scale.text}
          min={scale.min}
          max={scale.max}
          value={scale.value}
          onInput={(event) => scale.goTo(event.currentTarget.valueAsNumber)}
        />
        <div class="ticks">
          {!props.scale &&
            phaseStarts.length <= MOST_TICKS &&
            phaseStarts.map((at) => <span key={at} style={{ left: `${(100 * at) / last}%` }} />)}
        </div>
        <span class="position">
          {scale.text}
          {/* A phase may be named for its outcome, which would answer the question. */}
          {!turn && !props.scale && <span class="phase">, {steps[index]?.phase}</span>}
        </span>
      </div>
      {!turn && (
        <select
          aria-label="Speed"
          value={speed}
          onChange={(event) => setSpeed(Number(event.currentTarget.value))}
        >
          {SPEEDS.map((value) => (
            <option key={value} value={value}>
              {value}×
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
