// The form for changing an example. The engine says which inputs and options there are.

import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { OperationInfo, OptionInfo } from '../../../wasm/index.ts';
import { TextInput } from '../../kit/controls/TextInput.tsx';
import type { Computation } from '../../kit/engine/engine.ts';
import { useOperations } from '../../kit/engine/use-operations.ts';
import { useReading } from '../../kit/engine/use-reading.ts';
import type { Job } from '../../kit/job.ts';
import { signsFor, withOwnSigns } from '../../kit/settings/conventions.ts';
import { UndoButton } from '../../kit/storage/UndoButton.tsx';
import { withOption } from './edits.ts';
import { keysFor } from './keys.ts';
import { ModelBox } from './ModelBox.tsx';
import { Remarks } from './Remarks.tsx';
import { type Role, useBox } from './use-box.ts';

export const ALPHABET: OptionInfo = {
  name: 'alphabet',
  label: 'Alphabet',
  fallback: '',
  choices: [],
};

/** An option without a label is set by the walkthrough's own buttons. */
export const optionsFor = (operation: OperationInfo | undefined, kind?: string): OptionInfo[] =>
  (operation?.options ?? []).filter(
    ({ label, onlyFor }) => label && (!onlyFor || onlyFor === kind),
  );

interface InputProps {
  label: string;
  text: string;
  /** The lesson's text, which is shown in the reader's notation. */
  original: string;
  role: Role;
  onChange(text: string): void;
}

function InputField({ label, text, original, role, onChange }: InputProps): JSX.Element {
  const reading = useReading(original);
  // The engine may be long in coming.
  const restyled = reading.kind ? reading.restyled : signsFor(original)(original);
  const box = useBox(text === original ? restyled : text, role);
  return (
    <div>
      <span class="field-label">{label}</span>
      <ModelBox
        box={box}
        label={label}
        name={role.inputs?.length === 1 ? undefined : label}
        keys={keysFor(box.kind)}
        startsOpen={false} // the walkthrough draws it
        onChange={(changed) => onChange(changed === restyled ? original : changed)}
      />
    </div>
  );
}

interface OptionProps {
  option: OptionInfo;
  value?: string;
  onChange(value: string): void;
}

export function OptionField({ option, value, onChange }: OptionProps): JSX.Element {
  const id = useId();
  return (
    <div class="option">
      <label class="field-label" for={id}>
        {withOwnSigns(option.label)}
      </label>
      {option.choices.length ? (
        <select
          id={id}
          value={value ?? option.fallback}
          onChange={(event) => onChange(event.currentTarget.value)}
        >
          {option.choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {withOwnSigns(choice.label)}
            </option>
          ))}
        </select>
      ) : (
        <TextInput
          id={id}
          value={value ?? ''}
          placeholder={option === ALPHABET ? 'as used' : option.fallback}
          onText={onChange}
        />
      )}
    </div>
  );
}

interface Props {
  job: Job;
  original: Job;
  /** Of the example, for undoing a reset. */
  id: string;
  computation: Computation;
  onChange(job: Job): void;
  /** Absent while the job is still the lesson's own. */
  onReset?(): void;
}

export function JobEditor(props: Props): JSX.Element {
  const { job, original, computation, onChange, onReset } = props;
  const operations = useOperations();
  const operation = operations?.find(({ name }) => name === job.op);
  // While the text is being typed and cannot be read, this is the kind that it last had.
  const { kind } = useReading(job.inputs[0] ?? '');
  const options = optionsFor(operation, kind);
  const labels = job.inputs.map((_, index) => withOwnSigns(operation?.inputs[index] ?? 'Input'));
  return (
    <div class="job-editor">
      <div class="job-inputs">
        {job.inputs.map((text, index) => (
          <InputField
            key={index}
            label={labels[index] ?? ''}
            text={text}
            original={original.inputs[index] ?? ''}
            role={{ ...job, input: index, outcome: computation }}
            onChange={(changed) => onChange({ ...job, inputs: job.inputs.with(index, changed) })}
          />
        ))}
      </div>
      <div class="job-side">
        <Remarks
          computation={computation}
          names={labels.map((label) => `“${label}”`)}
          boxed={[...labels.keys()]}
        />
        <div class="job-options">
          {[...options, ALPHABET].map((option) => (
            <OptionField
              key={option.name}
              option={option}
              value={job.options[option.name]}
              onChange={(value) => onChange(withOption(job, original, option, value))}
            />
          ))}
          <button type="button" aria-disabled={!onReset} onClick={onReset}>
            Reset
          </button>
          <UndoButton scope={props.id} />
        </div>
      </div>
    </div>
  );
}
