import { useEffect, useRef, useState } from 'preact/hooks';
import type { Step } from '../../../wasm/index.ts';

export const SPEEDS = [0.5, 1, 2, 4];

export interface Playback {
  index: number;
  /** These lie beyond the steps at hand, when those are a window on a longer run. */
  first: number;
  last: number;
  playing: boolean;
  speed: number;
  /** Also pauses. An infinite index is that end. */
  goTo(index: number): void;
  toggle(): void;
  setSpeed(speed: number): void;
}

/** Long enough to read the sentence. */
const dwellMs = (step?: Step): number => 1100 + 24 * (step?.say.length ?? 0);

export function usePlayback(steps: Step[], start = 0): Playback {
  const [wanted, setWanted] = useState(start);
  const [playing, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const last = steps.length - 1;
  // Someone who edits at the end wants to see each new result, however many steps it takes.
  const before = useRef({ steps, atEnd: false });
  const staysAtEnd = before.current.steps !== steps && before.current.atEnd;
  const index = staysAtEnd ? last : Math.min(wanted, last);
  if (staysAtEnd) setWanted(last);
  before.current = { steps, atEnd: index === last && last > 0 };

  useEffect(() => {
    if (index === last) setPlaying(false);
    if (!playing || index === last) return undefined;
    const timer = setTimeout(() => setWanted(index + 1), dwellMs(steps[index]) / speed);
    return (): void => clearTimeout(timer);
  }, [playing, index, speed, steps, last]);

  return {
    index,
    first: 0,
    last,
    playing,
    speed,
    setSpeed,
    goTo(target): void {
      setPlaying(false);
      setWanted(Math.max(0, Math.min(target, last)));
    },
    toggle(): void {
      if (!playing) setWanted(index === last ? 0 : index + 1);
      setPlaying(!playing);
    },
  };
}
