import type { JSX } from 'preact';
import type { Computation } from '../engine/engine.ts';

/** Stands in for a figure that has nothing to show: it is loading, or it says why not. */
export function Trouble({ computation }: { computation: Computation }): JSX.Element {
  const { problem, cancel, retry } = computation;
  const mayPass = problem?.code === 'unavailable' || problem?.code === 'cancelled';
  return (
    <div class="trouble">
      {problem && <p role="alert">{problem.message}</p>}
      {mayPass && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
      {cancel && <Working cancel={cancel} />}
    </div>
  );
}

export function Working({ cancel }: { cancel(): void }): JSX.Element {
  return (
    <p class="working" role="status">
      Working…{' '}
      <button type="button" class="quiet" onClick={cancel}>
        Cancel
      </button>
    </p>
  );
}
