// The form for changing an example. The engine says which inputs and options there are.

import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { OperationInfo, OptionInfo, Remark } from '../../../wasm/index.ts';
import { TextInput } from '../../kit/controls/TextInput.tsx';
import type { Computation } from '../../kit/engine/engine.ts';
import { useOperations } from '../../kit/engine/use-operations.ts';
import { useReading } from '../../kit/engine/use-reading.ts';
import type { Job } from '../../kit/job.ts';
import { withOwnSigns } from '../../kit/settings/conventions.ts';
import { keysFor } from './keys.ts';
import { Remarks } from './Remarks.tsx';
import { TextEditor } from './TextEditor.tsx';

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
  untouched: boolean;
  error?: Remark;
  describedBy: string;
  onChange(text: string): void;
}

function InputField({ text, untouched, ...rest }: InputProps): JSX.Element {
  const { kind, restyled } = useReading(text);
  return (
    <div>
      <span class="field-label">{rest.label}</span>
      <TextEditor {...rest} text={untouched ? restyled : text} keys={keysFor(kind)} />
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
  computation: Computation;
  onChange(job: Job): void;
  /** Absent while the job is still the lesson's own. */
  onReset?(): void;
}

export function JobEditor({ job, computation, onChange, onReset }: Props): JSX.Element {
  const remarksId = useId();
  const operations = useOperations();
  const operation = operations?.find(({ name }) => name === job.op);
  // While the text is being typed and cannot be read, this is the kind that it last had.
  const { kind } = useReading(job.inputs[0] ?? '');
  const options = optionsFor(operation, kind);
  const error: Remark | undefined = computation.problem;
  return (
    <div class="job-editor">
      <div class="job-inputs">
        {job.inputs.map((text, index) => (
          <InputField
            key={index}
            label={withOwnSigns(operation?.inputs[index] ?? 'Input')}
            text={text}
            untouched={!onReset}
            error={error?.input === index ? error : undefined}
            describedBy={remarksId}
            onChange={(changed) => onChange({ ...job, inputs: job.inputs.with(index, changed) })}
          />
        ))}
      </div>
      <div class="job-side">
        <Remarks id={remarksId} computation={computation} />
        <div class="job-options">
          {[...options, ALPHABET].map((option) => (
            <OptionField
              key={option.name}
              option={option}
              value={job.options[option.name]}
              onChange={(value) =>
                onChange({ ...job, options: { ...job.options, [option.name]: value } })
              }
            />
          ))}
          <button type="button" aria-disabled={!onReset} onClick={onReset}>
            Reset
          </button>
        </div>
      </div>
    </div>
  );
}
