import type { JSX } from 'preact';
import { isAtRisk } from '../../kit/storage/lasting.ts';
import { storageTrouble } from '../../kit/storage/store.ts';

async function save(): Promise<void> {
  try {
    (await import('./file.ts')).saveEverything();
  } catch {
    location.hash = '#/practice'; // which says that it could not be fetched
  }
}

/** At the foot of every page. Most browsers refuse at first, so it covers nothing. */
export function AtRisk(): JSX.Element | null {
  if (!isAtRisk.value || storageTrouble.value) return null;
  return (
    <footer class="column at-risk">
      <p>
        This browser has not promised to keep your work, and may delete it after some days unused.
      </p>
      <button type="button" onClick={save}>
        Save everything to a file
      </button>
    </footer>
  );
}
