// Plays a Turing machine's run, however long. The player sees one window of steps at a time, while
// the slider, the picture and the bar span the whole run.
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { counted, numberText } from '../../kit/wording.ts';
import { type Pilot, Player, type PlayerProps } from '../player/Player.tsx';
import { Travel, type Traveller } from '../views/travel.ts';
import { MOST_MOVES, spacetimeOf } from './legs.ts';
import { RunBar } from './RunBar.tsx';
import { useLegs } from './use-legs.ts';
import { useWindow } from './use-window.ts';

/** Moves are alike, so one need not stay long enough for its sentence to be read. */
const DWELL_MS = 1000;
const LEAST_FURTHER = 1000;

/** A step may cover many moves. From a position inside it, go on the way that the reader was going. */
function stepAt(positions: number[], position: number, backwards: boolean): number {
  if (backwards)
    return Math.max(
      0,
      positions.findLastIndex((each) => each <= position),
    );
  const step = positions.findIndex((each) => each >= position);
  return step < 0 ? positions.length - 1 : step;
}

export function RunPlayer(props: PlayerProps & { limit?: number }): JSX.Element {
  const { computed: origin, limit } = props;
  const { legs, progress, notice, dismiss, extend, seek } = useLegs(origin, limit);
  const moves = legs.at(-1)?.last ?? 0;
  const [start, end] = [legs[0]?.first ?? 0, moves + 1];
  // Infinity is the verdict, wherever an edit or more moves may take that.
  const [aim, setAim] = useState({ at: props.start ?? 0, backwards: false });
  const [playing, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const wanted = Math.max(start, Math.min(aim.at, end));
  const { computed, positions, arrived, problem } = useWindow(origin, legs, wanted);
  const index = stepAt(positions, wanted, aim.backwards);
  const position = arrived ? (positions[index] ?? 0) : wanted;

  const aimAt = (at: number): void =>
    setAim({ at: at >= end ? Number.POSITIVE_INFINITY : at, backwards: at < position });
  const goTo = (at: number): void => {
    setPlaying(false);
    dismiss();
    aimAt(at);
  };
  useEffect(() => {
    if (position === end) setPlaying(false);
    if (!playing || !arrived || position === end) return undefined;
    const timer = setTimeout(() => aimAt(position + 1), DWELL_MS / speed);
    return (): void => clearTimeout(timer);
  }, [playing, position, arrived, speed, end]);

  const travel: Traveller = {
    rows: useMemo(() => legs.flatMap(({ rows }) => rows), [legs]),
    moves,
    position,
    whereabouts:
      position === end
        ? `End: ${counted(moves, 'move')}`
        : `Move ${numberText(position)} of ${numberText(moves)}`,
    goTo,
    seek(what): void {
      setPlaying(false);
      seek(what, position, aimAt);
    },
  };
  const keepGoing = (): void => {
    goTo(end);
    extend(Math.min(Math.max(10 * moves, moves + LEAST_FURTHER), MOST_MOVES));
  };

  const pilot: Pilot = {
    problem: origin.request,
    toFirstQuestion: () => goTo(start + 1),
    playback: {
      index,
      first: position === start ? index : -1,
      last: position === end && arrived ? index : positions.length,
      playing,
      speed,
      setSpeed,
      goTo: (step) => goTo(position + step - index),
      toggle(): void {
        if (!playing) aimAt(position === end ? start : position + 1);
        setPlaying(!playing);
      },
    },
    scale: { min: start, max: end, value: position, text: travel.whereabouts, goTo },
    tools: (
      <RunBar
        travel={travel}
        states={spacetimeOf(origin.reply)?.states ?? []}
        progress={progress}
        notice={problem ?? notice}
        onKeepGoing={legs.at(-1)?.checkpoint ? keepGoing : undefined}
      />
    ),
  };
  return (
    <Travel.Provider value={travel}>
      <Player {...props} computed={computed} pilot={pilot} />
    </Travel.Provider>
  );
}
