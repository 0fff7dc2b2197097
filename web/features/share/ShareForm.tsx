import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Switch } from '../../kit/controls/Switch.tsx';
import { useTabState } from '../../kit/routes/tab-state.ts';
import { ExerciseForm } from './ExerciseForm.tsx';
import { LinkBox } from './LinkBox.tsx';
import type { ShareProps } from './ShareMenu.tsx';
import './share.css';

const FORMS = { 'As it is': false, 'As an exercise': true };

function Include(props: { text: string; on: boolean; onChange(on: boolean): void }): JSX.Element {
  return (
    <label class="link-part">
      <input
        type="checkbox"
        checked={props.on}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.text}
    </label>
  );
}

function DocumentLink({ name, drawn, job, step, tests, alphabet }: ShareProps): JSX.Element {
  const [withJob, setWithJob] = useState(true);
  const [withTests, setWithTests] = useState(true);
  const parts = { ...(withJob && { job, step }), ...(withTests && { tests }) };
  return (
    <>
      <p>
        Whoever opens the link gets a copy of their own. All of it is in the link itself: nothing is
        uploaded, and your later changes do not reach them.
      </p>
      {job && (
        <Include
          text={`Open with the walkthrough${step ? `, at step ${step + 1}` : ''}`}
          on={withJob}
          onChange={setWithJob}
        />
      )}
      {!!tests?.length && (
        <Include text="Include the test words" on={withTests} onChange={setWithTests} />
      )}
      <LinkBox shared={{ type: 'document', name, drawn, alphabet, ...parts }} />
    </>
  );
}

export function ShareForm(props: ShareProps): JSX.Element {
  const [asExercise, setAsExercise] = useTabState(`sharing/${props.draftId}`, false);
  return (
    <>
      <Switch label="What to share" choices={FORMS} value={asExercise} onChange={setAsExercise} />
      {asExercise ? (
        <ExerciseForm
          draftId={props.draftId}
          name={props.name}
          reference={props.drawn.text}
          alphabet={props.alphabet}
        />
      ) : (
        <DocumentLink {...props} />
      )}
    </>
  );
}
