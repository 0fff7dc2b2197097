import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ForkItem, Offer } from '../../wasm/index.ts';
import { JobEditor } from '../editor/JobEditor.tsx';
import { useDraft } from '../editor/use-draft.ts';
import { useEngine } from '../engine.ts';
import type { Example, Job } from '../lesson/types.ts';
import { firstLeg, longLimit, spacetimeOf } from '../run/legs.ts';
import { RunPlayer } from '../run/RunPlayer.tsx';
import { Player } from './Player.tsx';
import { Trouble } from './Trouble.tsx';
import './player.css';

interface Props {
  example: Example;
  heading: ComponentChildren;
  tall: boolean;
  autoplay?: boolean;
}

type Sequel = Job & Offer;

interface CardProps extends Props {
  startEditing: boolean;
  onCarryOn(job: Sequel): void;
}

function Card({
  example,
  heading,
  tall,
  autoplay,
  startEditing,
  onCarryOn,
}: CardProps): JSX.Element {
  const original: Job = { op: example.op, inputs: example.inputs, options: example.options };
  const [draft, setDraft] = useDraft<Job>(example.id);
  const [wantsTurn, setWantsTurn] = useState(example.turn);
  const [editing, setEditing] = useState(startEditing || draft !== undefined);
  const job = draft ?? original;
  // A fork belongs to the job that offered it: an edit, or a change of mode, leaves it behind.
  const [taken, setTaken] = useState<{ job: string; fork: ForkItem }>();
  const fork = taken?.job === JSON.stringify(job) ? taken.fork : undefined;
  const request = {
    ...job,
    options: { ...job.options, ...fork?.options },
    output: 'steps',
  } as const;
  const computation = useEngine(firstLeg(request));
  const { good } = computation;
  const arrived = JSON.stringify(good?.request) === JSON.stringify(request);
  const setMode = (turn: boolean): void => {
    if (turn) setTaken(undefined);
    setWantsTurn(turn);
  };
  const hasQuestions =
    !good ||
    good.reply.panels?.some(({ kind }) => kind === 'forks') ||
    good.reply.steps?.some(({ question }) => question) === true;
  const asking = wantsTurn && hasQuestions;

  const carryOn = (offer: Offer): void => {
    const { alphabet } = job.options;
    onCarryOn({
      ...offer,
      inputs: [good?.reply.text ?? ''],
      options: alphabet ? { alphabet } : {},
    });
  };
  const playing = good && {
    computed: good,
    asking,
    autoplay,
    onCarryOn: carryOn,
    fork: arrived ? fork : undefined,
    onFork: (next: ForkItem): void => setTaken({ job: JSON.stringify(job), fork: next }),
  };

  return (
    <figure
      class={`card walkthrough${tall ? ' tall' : ''}`}
      aria-label={example.title}
      tabIndex={-1}
    >
      <div class="card-head">
        {heading}
        {hasQuestions && (
          <fieldset class="switch" aria-label="Mode">
            <button type="button" aria-pressed={!asking} onClick={() => setMode(false)}>
              Watch
            </button>
            <button type="button" aria-pressed={asking} onClick={() => setMode(true)}>
              Your turn
            </button>
          </fieldset>
        )}
        <button type="button" aria-expanded={editing} onClick={() => setEditing(!editing)}>
          Edit
        </button>
      </div>
      {editing && (
        <JobEditor
          job={job}
          computation={computation}
          onChange={setDraft}
          onReset={draft && (() => setDraft(undefined))}
        />
      )}
      <div class="player-room">
        {!playing ? (
          <Trouble computation={computation} />
        ) : spacetimeOf(playing.computed.reply) ? (
          <RunPlayer {...playing} limit={longLimit(request)} />
        ) : (
          <Player {...playing} />
        )}
      </div>
    </figure>
  );
}

/** An example, and the chain of further operations that the reader has taken its result through. */
export function Walkthrough(props: Props): JSX.Element {
  const [chain, setChain] = useState<Sequel[]>([]);
  const carried = chain.at(-1);
  const carryOn = (job: Sequel): void => setChain([...chain, job]);
  if (!carried) return <Card key="" {...props} startEditing={false} onCarryOn={carryOn} />;

  const id = JSON.stringify(carried);
  const heading = (
    <span class="card-title">
      <button type="button" class="quiet" onClick={() => setChain(chain.slice(0, -1))}>
        ← Back
      </button>{' '}
      {carried.label}
    </span>
  );
  return (
    <Card
      key={id}
      example={{ ...carried, id, title: carried.label, turn: false }}
      heading={heading}
      tall
      startEditing={carried.needsWord === true}
      onCarryOn={carryOn}
    />
  );
}
