import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Visitor } from './open.ts';

/** The one part of the workbench that a lesson loads. */
export function OpenInWorkbench(visitor: Visitor): JSX.Element {
  // A second press, while the code is on its way, must not make a second document.
  const isOpening = useRef(false);
  const open = async (): Promise<void> => {
    if (isOpening.current) return;
    isOpening.current = true;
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
