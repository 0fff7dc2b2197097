// What the page has to say whichever part of it is open.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { acceptUpdate, hasInstallFailed, installTrouble } from '../../kit/offline/version.ts';
import { route } from '../../kit/routes/route.ts';
import { storageTrouble } from '../../kit/storage/store.ts';

function UpdateOffer(): JSX.Element | null {
  const accept = acceptUpdate.value;
  if (!accept) return null;
  return (
    <aside class="card notice" aria-label="Update">
      <span role="status">A new version is ready.</span>
      <button type="button" class="primary" onClick={accept}>
        Reload
      </button>
      <button
        type="button"
        onClick={() => {
          acceptUpdate.value = undefined;
        }}
      >
        Later
      </button>
    </aside>
  );
}

function OfflineWarning(): JSX.Element | null {
  const [isDismissed, setDismissed] = useState(false);
  if (!hasInstallFailed.value || isDismissed) return null;
  return (
    <aside class="card notice" aria-label="Offline use">
      <span role="status">Offline use is unavailable for now. {installTrouble.value}</span>
      <button type="button" onClick={() => setDismissed(true)}>
        OK
      </button>
    </aside>
  );
}

function StorageWarning(): JSX.Element | null {
  const [isDismissed, setDismissed] = useState(false);
  const [trouble, shown] = [storageTrouble.value, route.value];
  // The workbench says so itself, beside the document that it concerns.
  const isSaid = shown.page === 'workbench' && shown.path[0] !== 'shared';
  if (!trouble || isDismissed || isSaid) return null;
  return (
    <aside class="card notice" aria-label="Storage">
      <span role="alert">
        This browser’s storage is {trouble === 'full' ? 'full' : 'turned off'}, so new progress
        lasts until the page closes. <a href="#/practice">Practice</a> can save it to a file.
      </span>
      <button type="button" onClick={() => setDismissed(true)}>
        OK
      </button>
    </aside>
  );
}

export function Notices(): JSX.Element {
  return (
    <div class="notices">
      <UpdateOffer />
      <OfflineWarning />
      <StorageWarning />
    </div>
  );
}
