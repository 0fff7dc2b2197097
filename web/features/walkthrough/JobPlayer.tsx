// A job in its card: the head, the choice of watching or trying, and the player that suits it.

import type { ComponentChildren, JSX } from 'preact';
import { useContext, useEffect, useRef } from 'preact/hooks';
import type { ForkItem, Offer } from '../../../wasm/index.ts';
import { Player } from '../../figure/player/Player.tsx';
import { KeptAs } from '../../figure/player/use-attempts.ts';
import { firstLeg, longLimit, spacetimeOf } from '../../figure/run/legs.ts';
import { lazy } from '../../kit/controls/lazy.tsx';
import { Switch } from '../../kit/controls/Switch.tsx';
import { Trouble } from '../../kit/controls/Trouble.tsx';
import { type Computation, useEngine } from '../../kit/engine/engine.ts';
import type { Job } from '../../kit/job.ts';
import { useTabState } from '../../kit/routes/tab-state.ts';
import '../../figure/player/player.css';
import '../../figure/run/run.css';

const RunPlayer = lazy(async () => (await import('../../figure/run/RunPlayer.tsx')).RunPlayer);

/** Enough to show the same thing again. */
interface Showing {
  job: Job;
  /** From 0. In a Turing machine's run it is the move. */
  step: number;
  turn: boolean;
}

interface Taken {
  job: string;
  fork: ForkItem;
}

export type Sequel = Job & Offer;

const MODES = { Watch: false, 'Your turn': true };

interface Props {
  job: Job;
  title: string;
  heading: ComponentChildren;
  /** Of the inputs, for an error. */
  names?: string[];
  tall?: boolean;
  autoplay?: boolean;
  /** For a card that replaces the one that had the focus. */
  takesFocus?: boolean;
  /** How it starts. */
  turn?: boolean;
  step?: number;
  onShow?(showing: Showing): void;
  onCarryOn(job: Sequel): void;
  /** Buttons for the head. */
  actions(showing: Showing, computation: Computation): ComponentChildren;
  /** What goes between the head and the figure. */
  children(computation: Computation): ComponentChildren;
}

export function JobPlayer(props: Props): JSX.Element {
  const { job, autoplay, onShow } = props;
  const id = useContext(KeptAs)?.id;
  // A link may open the same card in the other mode, and what plays by itself starts afresh.
  // An owner that is told what shows keeps that itself.
  const keyOf = (what: string): string | undefined =>
    id && !autoplay && !onShow ? `${what}/${props.turn ? 'turn' : 'watch'}/${id}` : undefined;
  const [wantsTurn, setWantsTurn] = useTabState(keyOf('mode'), !!props.turn);
  const [step, setStep] = useTabState(keyOf('step'), props.step);
  // A fork belongs to the job that offered it: an edit, or a change of mode, leaves it behind.
  const [taken, setTaken] = useTabState<Taken | null>(keyOf('fork'), null);
  const fork = taken?.job === JSON.stringify(job) ? taken.fork : undefined;
  const forked = { ...job, options: { ...job.options, ...fork?.options } };
  const request = { ...forked, output: 'steps' } as const;
  const computation = useEngine(firstLeg(request));
  const { good } = computation;
  const arrived = JSON.stringify(good?.request) === JSON.stringify(request);
  const card = useRef<HTMLElement>(null);
  const setMode = (turn: boolean): void => {
    setWantsTurn(turn);
    if (!turn) return;
    setTaken(null);
    requestAnimationFrame(() =>
      card.current?.querySelector('.player')?.scrollIntoView({ block: 'nearest' }),
    );
  };
  const hasQuestions =
    !good ||
    good.reply.panels?.some(({ kind }) => kind === 'forks') ||
    good.reply.steps?.some(({ question }) => question) === true;
  const asking = wantsTurn && hasQuestions;
  const showing: Showing = { job: forked, step: step ?? 0, turn: wantsTurn };
  useEffect(() => void onShow?.(showing), [onShow && JSON.stringify(showing)]);
  useEffect(() => {
    if (props.takesFocus) card.current?.focus({ preventScroll: true });
  }, []);

  const carryOn = (offer: Offer): void => {
    const { alphabet } = job.options;
    props.onCarryOn({
      ...offer,
      inputs: [good?.reply.text ?? ''],
      options: alphabet ? { alphabet } : {},
    });
  };
  const playing = good && {
    computed: good,
    asking,
    autoplay,
    start: step,
    onStep: setStep,
    onCarryOn: carryOn,
    fork: arrived ? fork : undefined,
    onFork: (next: ForkItem): void => setTaken({ job: JSON.stringify(job), fork: next }),
  };

  return (
    <figure
      ref={card}
      class={`card walkthrough${props.tall ? ' tall' : ''}`}
      aria-label={props.title}
      tabIndex={-1}
    >
      <div class="card-head">
        {props.heading}
        {hasQuestions && <Switch label="Mode" choices={MODES} value={asking} onChange={setMode} />}
        {props.actions(showing, computation)}
      </div>
      {props.children(computation)}
      <div class="player-room">
        {!playing ? (
          <Trouble computation={computation} names={props.names} />
        ) : spacetimeOf(playing.computed.reply) ? (
          <RunPlayer {...playing} limit={longLimit(request)} />
        ) : (
          <Player {...playing} />
        )}
      </div>
    </figure>
  );
}
