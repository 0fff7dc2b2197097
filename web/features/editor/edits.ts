// Telling a lesson's own example from the reader's edit of it.
import type { OptionInfo } from '../../../wasm/index.ts';
import type { Job } from '../../kit/job.ts';

/** An option that is put back as the lesson had it leaves no trace. */
export function withOption(job: Job, original: Job, option: OptionInfo, value: string): Job {
  const isUnsaid = value === (option.choices.length ? option.fallback : '');
  const { [option.name]: _, ...others } = job.options;
  const isLeftOut = isUnsaid && !(option.name in original.options);
  return { ...job, options: isLeftOut ? others : { ...job.options, [option.name]: value } };
}

export const sameJob = (one: Job, other: Job): boolean =>
  one.inputs.every((text, index) => text === other.inputs[index]) &&
  Object.keys({ ...one.options, ...other.options }).every(
    (name) => one.options[name] === other.options[name],
  );
