import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { KeptAs } from '../../figure/player/use-attempts.ts';
import { lazy } from '../../kit/controls/lazy.tsx';
import type { Computation } from '../../kit/engine/engine.ts';
import { type Example, inputNames, type Job } from '../../kit/job.ts';
import { useDraft } from '../../kit/records/use-draft.ts';
import { useTabState } from '../../kit/routes/tab-state.ts';
import { signsFor, withOwnSigns } from '../../kit/settings/conventions.ts';
import { undoably } from '../../kit/storage/bin.ts';
import { afterPaint } from '../../kit/styles/await-fonts.ts';
import { sameJob } from '../editor/edits.ts';
import { OpenInWorkbench } from '../library/OpenInWorkbench.tsx';
import { JobPlayer, type Sequel } from './JobPlayer.tsx';

const fetchEditor = async () => (await import('../editor/JobEditor.tsx')).JobEditor;
const JobEditor = lazy(fetchEditor);

interface Props {
  example: Example;
  heading: ComponentChildren;
  tall?: boolean;
  autoplay?: boolean;
}

interface CardProps extends Props {
  startEditing: boolean;
  takesFocus: boolean;
  onCarryOn(job: Sequel): void;
}

/**
 * With the editor closed, nothing else would say that the figure is not of the text as typed, or how
 * its word was read.
 */
function Caveats(props: {
  computation: Computation;
  isEdited: boolean;
  onEdit(): void;
}): JSX.Element | null {
  const { good, problem } = props.computation;
  if (problem && props.isEdited) {
    return (
      <div class="remarks" role="alert">
        <p class="is-warning">
          {good
            ? `This is the last version that worked, not your edit. ${problem.message}`
            : 'Your edit cannot be shown.'}{' '}
          <button type="button" class="quiet" onClick={props.onEdit}>
            Mend it
          </button>
        </p>
      </div>
    );
  }
  const notes = good?.reply.notes.filter(({ input }) => input === undefined) ?? [];
  return notes.length ? (
    <div class="remarks" role="status">
      <p class="is-warning">{notes.map(({ message }) => message).join(' ')}</p>
    </div>
  ) : null;
}

function Card({ example, startEditing, ...rest }: CardProps): JSX.Element {
  const original: Job = { op: example.op, inputs: example.inputs, options: example.options };
  const title = withOwnSigns(example.title);
  const [draft, setDraft] = useDraft<Job>(example.id);
  const isEdited = !!draft && !sameJob(draft, original);
  const [editing, setEditing] = useTabState(`editing/${example.id}`, startEditing || isEdited);
  const job = isEdited ? draft : original;
  const reset = (): void => {
    const label = `Reset your edit of “${title}”`;
    undoably({ label, scope: example.id }, () => setDraft(undefined));
  };
  const inOwnSigns = (shown: Job): Job => ({
    ...shown,
    inputs: shown.inputs.map((text) =>
      original.inputs.includes(text) ? signsFor(text)(text) : text,
    ),
  });
  // The first paint does without the editor, yet Edit should not have to wait for it.
  useEffect(() => afterPaint(() => void fetchEditor().catch(() => {})), []);
  return (
    <KeptAs.Provider value={{ id: example.id, isEdited }}>
      <JobPlayer
        {...rest}
        job={job}
        title={title}
        names={inputNames(job)}
        turn={example.turn}
        actions={(showing) => (
          <>
            <button type="button" aria-expanded={editing} onClick={() => setEditing(!editing)}>
              Edit
            </button>
            <OpenInWorkbench name={title} {...showing} job={inOwnSigns(showing.job)} />
          </>
        )}
      >
        {(computation) =>
          editing ? (
            <JobEditor
              job={job}
              original={original}
              id={example.id}
              computation={computation}
              onChange={(changed) => setDraft(sameJob(changed, original) ? undefined : changed)}
              onReset={isEdited ? reset : undefined}
            />
          ) : (
            <Caveats
              computation={computation}
              isEdited={isEdited}
              onEdit={() => setEditing(true)}
            />
          )
        }
      </JobPlayer>
    </KeptAs.Provider>
  );
}

/** An example, and the chain of further operations that the reader has taken its result through. */
export function Walkthrough(props: Props): JSX.Element {
  const [followed, setChain] = useTabState<Sequel[] | null>(`chain/${props.example.id}`, null);
  const [restored] = useState(followed);
  const takesFocus = followed !== restored;
  const chain = followed ?? [];
  const carried = chain.at(-1);
  const carryOn = (job: Sequel): void => setChain([...chain, job]);
  if (!carried) {
    return (
      <Card key="" {...props} startEditing={false} takesFocus={takesFocus} onCarryOn={carryOn} />
    );
  }

  const id = `${props.example.id}/${JSON.stringify(carried)}`;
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
      example={{ ...carried, id, title: carried.label }}
      heading={heading}
      tall
      takesFocus={takesFocus}
      startEditing={carried.needsWord === true}
      onCarryOn={carryOn}
    />
  );
}
