// The operation that is open on the document, in the lessons' own player.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Offer } from '../../../wasm/index.ts';
import { OptionField, optionsFor } from '../../features/editor/JobEditor.tsx';
import { Remarks } from '../../features/editor/Remarks.tsx';
import { create, draftId, goTo } from '../../features/library/library.ts';
import type { Desk, Task } from '../../features/library/shelves.ts';
import { JobPlayer } from '../../features/walkthrough/JobPlayer.tsx';
import { KeptAs } from '../../figure/player/use-attempts.ts';
import type { WorkDocument } from '../../kit/document/document.ts';
import type { Computation } from '../../kit/engine/engine.ts';
import { withOwnSigns } from '../../kit/settings/conventions.ts';
import { OfferMenu } from './Offers.tsx';
import { SecondInput } from './SecondInput.tsx';
import type { Session } from './session.ts';
import { isComparison, type OpenJob } from './use-job.ts';
import { Comparison, Membership } from './Verdicts.tsx';

/** The other options of `grade` say what an exercise demands. */
const FOR_COMPARING = ['computes', 'domain'];

interface Props {
  id: string;
  stored: WorkDocument;
  session: Session;
  kind?: string;
  offers: Offer[];
  desk: Desk;
  task: Task;
  open: OpenJob;
  onDesk(changes: Desk): void;
  /** Changes the task that is open, where `onChoose` begins another. */
  onTask(changes: Partial<Task>): void;
  onChoose(op: string | undefined): void;
  onWatch(word: string): void;
}

export function TaskCard(props: Props): JSX.Element {
  const { id, stored, offers, desk, task, onTask, onChoose } = props;
  const { job, operation, names, ownInput, isBehind } = props.open;
  const waiting = job.inputs.some((text) => !text.trim());
  const secondInput = 1 - ownInput;
  const title = withOwnSigns(operation.title);
  const options = optionsFor(operation, props.kind).filter(
    ({ name }) => job.op !== 'grade' || FOR_COMPARING.includes(name),
  );
  // A Turing machine's forms have so many fields that they would push the verdict off a phone.
  const alwaysShown = 2 - job.inputs.length;
  const further = options.slice(alwaysShown);
  const [unfolded, setUnfolded] = useState(further.some(({ name }) => task.options[name]));
  const folded = further.length > 1 && !unfolded;
  const { picks: _, ...chosen } = task.options; // a PDA's branch belongs to one word
  const setOptions = (changed: Task['options']): void => {
    onTask({ options: changed });
    props.onDesk({ chosen: { ...desk.chosen, [task.op]: changed } });
  };

  const keepResult = (text: string, next?: Task): void => {
    const { group } = offers.find(({ op }) => op === task.op) ?? {};
    const tests = group === 'convert' || group === 'simplify' ? stored.tests : [];
    const name = `${stored.name} (${title})`;
    goTo(
      create(
        name,
        { text, alphabet: stored.alphabet, tests },
        { task: next, arrival: next && 'task' },
      ),
    );
  };

  const heading = (
    <div class="card-title picker">
      <OfferMenu offers={offers} op={task.op} title={title} onChoose={onChoose} />
      <button type="button" class="quiet" onClick={() => onChoose(undefined)}>
        Close
      </button>
    </div>
  );
  const form = (computation: Computation): JSX.Element | false =>
    (options.length > 0 || job.inputs.length > 1) && (
      <div class="job-options task-form">
        {job.inputs.length > 1 && (
          <SecondInput
            id={id}
            desk={desk}
            session={props.session}
            role={{ ...job, input: secondInput, outcome: waiting ? undefined : computation }}
            onOther={(other) => props.onDesk({ other })}
          />
        )}
        {options.slice(0, folded ? alwaysShown : undefined).map((option) => (
          <OptionField
            key={option.name}
            option={option}
            value={task.options[option.name]}
            onChange={(value) => setOptions({ ...chosen, [option.name]: value })}
          />
        ))}
        {further.length > 1 && (
          <button type="button" class="quiet" onClick={() => setUnfolded(folded)}>
            {folded ? 'More options' : 'Fewer options'}
          </button>
        )}
      </div>
    );
  const outcome = (computation: Computation): JSX.Element | undefined => {
    const { good, problem, cancel } = computation;
    if (!good || waiting) return undefined;
    const remarks = <Remarks computation={computation} names={names} boxed={[secondInput]} />;
    if (problem || cancel) return remarks;
    const found = { reply: good.reply, isStale: isBehind || computation.isStale };
    const verdict = isComparison(job.op) ? (
      <Comparison {...found} names={names} onWatch={props.onWatch} />
    ) : (
      <Membership {...found} word={task.options.word} />
    );
    return (
      <>
        {!task.turn && verdict}
        {good.reply.notes.some(({ input }) => input === undefined) && remarks}
      </>
    );
  };

  return (
    <div class={waiting ? 'task-card waiting' : 'task-card'}>
      <KeptAs.Provider value={{ id: draftId(id, job.op), isEdited: true }}>
        <JobPlayer
          job={job}
          title={title}
          heading={heading}
          names={names}
          tall
          turn={task.turn}
          step={task.step}
          onShow={({ step, turn }) => onTask({ step, turn })}
          onCarryOn={({ op, inputs: [text = ''] }) => keepResult(text, { op, options: {} })}
          actions={(_, { good, problem }) => {
            const result = !problem && good?.reply.text;
            return (
              result && (
                <button
                  type="button"
                  title="Open the result as a new document"
                  onClick={() => keepResult(result)}
                >
                  Open the result
                </button>
              )
            );
          }}
        >
          {(computation) => (
            <>
              {form(computation)}
              {outcome(computation)}
            </>
          )}
        </JobPlayer>
      </KeptAs.Provider>
    </div>
  );
}
