import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { ForkItem, Offer, Question, Request, Step } from '../../../wasm/index.ts';
import type { Computed } from '../../kit/engine/engine.ts';
import { justBefore, Timeline } from '../scene/timeline.ts';
import { itemsOf, type Mark } from '../scene/view.ts';
import { AnswerForm } from './AnswerForm.tsx';
import { pickedValues } from './answer-text.ts';
import { Controls, type Scale } from './Controls.tsx';
import { Narration } from './Narration.tsx';
import { SteadyStage } from './Stage.tsx';
import { useKeyboardRoom } from './use-keyboard-room.ts';
import { type Playback, usePlayback } from './use-playback.ts';
import { usePlayerKeys } from './use-player-keys.ts';
import { type Turn, useTurn } from './use-turn.ts';

function marksFor(step: Step, question?: Question, hinted?: boolean): Map<string, Mark> {
  const lists: [Mark, (string | undefined)[]][] = question
    ? [
        ['read', [...(hinted ? step.read : []), question.subject]],
        ['asked', [question.target]],
      ]
    : [
        ['read', step.read],
        ['made', step.made],
        ['removed', step.removed],
      ];
  return new Map(lists.flatMap(([mark, ids]) => ids.flatMap((id) => (id ? [[id, mark]] : []))));
}

function picksFor({ attempt, choices }: Turn): Map<string, boolean> {
  const picked = pickedValues(attempt.text, choices);
  return new Map(choices.flatMap(({ items, value }) => items.map((id) => [id, picked.has(value)])));
}

/** The ending is left out: it takes its room from the figure when it comes. */
const longestSentence = (steps: Step[]): string =>
  steps.slice(0, -1).reduce((most, { say }) => (say.length > most.length ? say : most), '');

/** Steers a player whose steps are only a window on something longer. */
export interface Pilot {
  /** What was asked, whichever window is showing. */
  problem: Request;
  playback: Playback;
  scale: Scale;
  /** Further controls. */
  tools: ComponentChildren;
  toFirstQuestion(): void;
}

/** These would give the answers away. */
const FOR_WATCHING = ['forks', 'spacetime'];

export interface PlayerProps {
  computed: Computed;
  asking: boolean;
  autoplay?: boolean;
  /** The step to begin at. Here and in `onStep`, a Turing machine's run counts moves. */
  start?: number;
  onStep?(step: number): void;
  onCarryOn(offer: Offer): void;
  /** The fork that led to `computed`, if one did. */
  fork?: ForkItem;
  onFork(fork: ForkItem): void;
}

export function Player(props: PlayerProps & { pilot?: Pilot }): JSX.Element | null {
  const { computed, asking, autoplay, onCarryOn, fork, onFork, pilot } = props;
  const { reply } = computed;
  const steps = useMemo(() => reply.steps ?? [], [reply]);
  const timeline = useMemo(() => new Timeline(steps), [steps]);
  const ownPlayback = usePlayback(steps, props.start);
  const playback = pilot?.playback ?? ownPlayback;
  const { index, last, goTo } = playback;
  const turn = useTurn(computed, index);
  const root = useRef<HTMLDivElement>(null);
  const height = useKeyboardRoom(root);
  const longest = useMemo(() => longestSentence(steps), [steps]);
  const [unbidden, setUnbidden] = useState(false);
  usePlayerKeys(root, asking ? { ...playback, toggle: () => {} } : playback);

  const firstQuestion = Math.max(
    steps.findIndex((each) => each.question),
    0,
  );
  const toFirstQuestion = pilot?.toFirstQuestion ?? ((): void => goTo(firstQuestion));
  const problem = asking && JSON.stringify(pilot?.problem ?? computed.request);
  const keepsStart = useRef(!!props.start);
  useLayoutEffect(() => {
    if (problem && !keepsStart.current) (pilot?.toFirstQuestion ?? (() => goTo(turn.firstOpen)))();
    keepsStart.current = false;
  }, [problem]);
  const position = pilot?.scale.value ?? index;
  useEffect(() => void props.onStep?.(position), [position]);
  const forkAtStart = useRef(fork).current;
  useLayoutEffect(() => {
    if (fork && fork !== forkAtStart) goTo(fork.step);
  }, [fork]);
  useEffect(() => {
    if (!autoplay || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    setUnbidden(true);
    playback.toggle();
  }, [autoplay]);
  useEffect(() => {
    if (!playback.playing && index > 0) setUnbidden(false);
  }, [playback.playing, index]);

  const step = steps[index];
  if (!step) return null;
  const question = asking && !turn.attempt.outcome ? step.question : undefined;
  const ended = index === last && !question;
  const panels = (reply.panels ?? []).filter(({ kind }) => !asking || !FOR_WATCHING.includes(kind));
  const again = (): void => {
    turn.restart();
    toFirstQuestion();
  };
  const tap = (id: string): void => {
    const choice = turn.choices.find(({ items }) => items.includes(id));
    if (choice) turn.pick(choice);
    const offered = panels.flatMap((panel) => itemsOf(timeline.at(panel.id, index), 'fork'));
    const taken = offered.find((each) => each.id === id);
    if (taken) onFork({ ...taken }); // a copy, so that taking the same fork again counts
  };
  // The foot stays under the finger, and the figure comes out from behind it.
  const uncover = (): void => {
    const bottomOf = (part?: Element | null): number => part?.getBoundingClientRect().bottom ?? 0;
    const covered = bottomOf(root.current) - bottomOf(root.current?.lastElementChild);
    if (covered > 1) scrollBy(0, covered);
  };

  return (
    <div
      ref={root}
      class={`player${asking ? ' asking' : ''}${height ? ' typing' : ''}`}
      style={{ height: height && `${height}px` }}
      onFocusIn={({ target }) => (target as Element).matches(':focus-visible') && uncover()}
    >
      <SteadyStage
        settled={[timeline, index, asking, ended, turn.attempt]}
        panels={panels}
        timeline={timeline}
        moment={question ? justBefore(index) : index}
        marks={marksFor(step, question, turn.attempt.hinted)}
        picks={question ? picksFor(turn) : new Map()}
        isLast={ended}
        onTap={tap}
      />
      <div class="player-foot" onClickCapture={uncover}>
        <div class="dock">
          <div class="telling">
            <Narration
              step={step}
              longest={asking || ended ? undefined : longest}
              question={question}
              turn={asking ? turn : undefined}
              ending={ended ? reply : undefined}
              silent={unbidden}
            />
            {ended && !!reply.next?.length && (
              <fieldset class="keys carry-on" aria-label="Carry on with the result">
                {reply.next.map((offer) => (
                  <button key={offer.op} type="button" onClick={() => onCarryOn(offer)}>
                    {offer.label} →
                  </button>
                ))}
              </fieldset>
            )}
          </div>
          {asking && (
            <AnswerForm
              question={question}
              turn={turn}
              onward={
                ended
                  ? { label: 'Again', go: again }
                  : { label: 'Continue', go: () => goTo(index + 1) }
              }
            />
          )}
        </div>
        <Controls steps={steps} playback={playback} turn={asking} scale={pilot?.scale} />
        {pilot?.tools}
      </div>
    </div>
  );
}
