import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';

interface Props {
  children: ComponentChildren;
  /** Drops whatever saved work the part depends on. */
  onStartAfresh?(): void;
}

/** Keeps a part that cannot be drawn, as from a damaged draft, from taking the page with it. */
export function Guard({ children, onStartAfresh }: Props): JSX.Element {
  const [error, retry] = useErrorBoundary((cause) => console.error(cause));
  if (!error) return <>{children}</>;
  const startAfresh = (): void => {
    onStartAfresh?.();
    retry();
  };
  return (
    <p class="column" role="alert">
      This part could not be shown.{' '}
      <button type="button" onClick={startAfresh}>
        {onStartAfresh ? 'Start it afresh' : 'Try again'}
      </button>
    </p>
  );
}
