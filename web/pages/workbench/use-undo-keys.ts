import { useEffect } from 'preact/hooks';
import type { Session } from './session.ts';

/** These fields hold text that is not the document's, so they keep the browser's own undo. */
const OWN_UNDO = ':is(.walkthrough, form, dialog) :is(input, textarea)';

export function useUndoKeys(session: Session): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || event.altKey || !['y', 'z'].includes(key)) return;
      const field = event.target as HTMLInputElement;
      // An empty field for new words or labels has just made an edit.
      const isOwn = field.matches(OWN_UNDO) && (field.value || !field.closest('.bench-work'));
      const putsBack = field.closest('.second-input') && session.previous?.typed !== undefined;
      if (event.defaultPrevented || (isOwn && !putsBack)) return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) session.redo();
      else session.undo();
    };
    document.addEventListener('keydown', onKey);
    return (): void => document.removeEventListener('keydown', onKey);
  }, [session]);
}
