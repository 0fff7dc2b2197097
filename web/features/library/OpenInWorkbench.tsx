import type { JSX } from 'preact';
import type { Visitor } from './open.ts';

/** The one part of the workbench that a lesson loads. */
export function OpenInWorkbench(visitor: Visitor): JSX.Element {
  const open = async (): Promise<void> => {
    try {
      (await import('./open.ts')).show(visitor);
    } catch {
      location.hash = '#/workbench'; // which says that it could not be fetched
    }
  };
  return (
    <button type="button" class="quiet to-workbench" aria-label="Open in workbench" onClick={open}>
      <span>Open in </span>workbench
    </button>
  );
}
