// What needs saying above the editor: what another tab has done, and that work is not being saved.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { addressOf } from '../../features/library/library.ts';
import type { WorkDocument } from '../../kit/document/document.ts';
import { storageTrouble } from '../../kit/storage/store.ts';
import { saveFile } from './files.ts';
import type { News } from './session.ts';

export function OtherTab({ news }: { news?: News }): JSX.Element | null {
  const [dismissed, setDismissed] = useState<News>();
  if (!news || news === dismissed) return null;
  return (
    <div class="bench-banner" role="status">
      {news.what === 'changed' && (
        <p>
          This document was edited in another tab. You see that version; Undo brings back yours.
        </p>
      )}
      {news.what === 'clashed' && (
        <p>
          Another tab edited this document at the same time.{' '}
          <a href={addressOf(news.copy)}>Its version is kept as a copy.</a>
        </p>
      )}
      <button type="button" class="quiet" onClick={() => setDismissed(news)}>
        Dismiss
      </button>
    </div>
  );
}

/** Without a document it is for the list, where each has its own menu. */
export function StorageTrouble({ stored }: { stored?: WorkDocument }): JSX.Element | null {
  if (!storageTrouble.value) return null;
  return (
    <div class="bench-banner" role="alert">
      <p>
        {storageTrouble.value === 'full'
          ? 'This browser’s storage is full, so your latest changes last only until the page closes. Delete a document that you no longer need, and they are saved. There may be no room to undo that later.'
          : 'This browser stores nothing for Statewalk, so your work lasts only until the page closes.'}
      </p>
      {stored && (
        <button type="button" onClick={() => saveFile(stored)}>
          Save to a file
        </button>
      )}
    </div>
  );
}
