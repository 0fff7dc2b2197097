import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { lazy } from '../../../kit/controls/lazy.tsx';
import type { CardProps } from '../../../kit/job.ts';
import { useDraft } from '../../../kit/records/use-draft.ts';
import type { ProblemKey } from './problem-key.ts';
import './problems.css';

const ProblemCard = lazy(async () => (await import('./ProblemCard.tsx')).ProblemCard);

/** The lesson block. It asks nothing of the engine until it is opened. */
export function ProblemBlock({ example, heading }: CardProps): JSX.Element {
  const { method = 'subset', level = 1, seed = 1 } = example.options;
  const [latest, setLatest] = useDraft<ProblemKey>(example.id);
  const [isOpen, setOpen] = useState(false);
  if (isOpen) {
    const first = { method, level: Number(level), seed: Number(seed) };
    return <ProblemCard problemKey={latest ?? first} onChange={setLatest} takesFocus />;
  }
  return (
    <div class="card problem-opener">
      {heading}
      <button type="button" class="primary" onClick={() => setOpen(true)}>
        Give me a problem
      </button>
    </div>
  );
}
