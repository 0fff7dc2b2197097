import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { lazy } from '../../../kit/controls/lazy.tsx';
import type { CardProps } from '../../../kit/job.ts';
import { useDraft } from '../../../kit/records/use-draft.ts';
import { useTabState } from '../../../kit/routes/tab-state.ts';
import type { ProblemKey } from './problem-key.ts';
import './problems.css';

const ProblemCard = lazy(async () => (await import('./ProblemCard.tsx')).ProblemCard);

/** The lesson block. It asks nothing of the engine until it is opened. */
export function ProblemBlock({ example, heading }: CardProps): JSX.Element {
  const { method = 'subset', level = 1, seed = 1 } = example.options;
  const [latest, setLatest] = useDraft<ProblemKey>(example.id);
  const [isOpen, setOpen] = useTabState(`open/${example.id}`, false);
  const [wasOpen] = useState(isOpen);
  // The work on a problem is kept under its seed, which the lesson's address does not hold.
  const [earlier, setEarlier] = useTabState<ProblemKey[]>(`earlier/${example.id}`, []);
  if (isOpen) {
    const shown = latest ?? { method, level: Number(level), seed: Number(seed) };
    const go = (key: ProblemKey | undefined, behind: ProblemKey[]): void => {
      setLatest(key);
      setEarlier(behind);
    };
    return (
      <>
        <ProblemCard
          problemKey={shown}
          onChange={(key) => go(key, [...earlier, shown])}
          takesFocus={!wasOpen}
        />
        {earlier.length > 0 && (
          <button
            type="button"
            class="quiet"
            onClick={() => go(earlier.at(-1), earlier.slice(0, -1))}
          >
            ← The problem before
          </button>
        )}
      </>
    );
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
