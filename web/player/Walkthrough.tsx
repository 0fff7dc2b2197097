import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { JobEditor } from '../editor/JobEditor.tsx';
import { useDraft } from '../editor/use-draft.ts';
import { useEngine } from '../engine.ts';
import type { Example, Job } from '../lesson/types.ts';
import { Player } from './Player.tsx';
import { Trouble } from './Trouble.tsx';
import './player.css';

interface Props {
  example: Example;
  heading: ComponentChildren;
  tall: boolean;
  autoplay?: boolean;
}

type Sequel = Job & { title: string };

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
  const computation = useEngine({ ...job, output: 'steps' });
  const { good } = computation;
  const hasQuestions = !good || good.reply.steps?.some(({ question }) => question) === true;
  const asking = wantsTurn && hasQuestions;

  const carryOn = (op: string, title: string): void => {
    const { alphabet } = job.options;
    onCarryOn({
      op,
      title,
      inputs: [good?.reply.text ?? ''],
      options: alphabet ? { alphabet } : {},
    });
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
            <button type="button" aria-pressed={!asking} onClick={() => setWantsTurn(false)}>
              Watch
            </button>
            <button type="button" aria-pressed={asking} onClick={() => setWantsTurn(true)}>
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
        {good ? (
          <Player computed={good} asking={asking} autoplay={autoplay} onCarryOn={carryOn} />
        ) : (
          <Trouble computation={computation} />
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
      {carried.title}
    </span>
  );
  return (
    <Card
      key={id}
      example={{ ...carried, id, turn: false }}
      heading={heading}
      tall
      startEditing={carried.op === 'run'}
      onCarryOn={carryOn}
    />
  );
}
