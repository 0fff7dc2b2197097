// What needs saying above the editor: how a file was read, what another tab has done, and that
// work is not being saved.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { addressOf } from '../../features/library/library.ts';
import type { Desk } from '../../features/library/shelves.ts';
import type { Content, WorkDocument } from '../../kit/document/document.ts';
import { storageTrouble } from '../../kit/storage/shelf.ts';
import { saveFile } from './files.ts';
import type { News } from './session.ts';

interface ReadingProps {
  desk: Desk;
  content: Content;
  onTake(reading: Partial<Content>): void;
  onDismiss(): void;
}

export function FileReading({
  desk,
  content,
  onTake,
  onDismiss,
}: ReadingProps): JSX.Element | null {
  const { warnings = [], alternatives = [] } = desk;
  if (!warnings.length && !alternatives.length) return null;
  return (
    <section class="bench-banner" aria-label="How the file was read">
      {warnings.map((warning, index) => (
        <p key={index}>{warning}</p>
      ))}
      <div class="actions">
        {alternatives.map(({ label, text, positions = content.positions }) => (
          <button
            key={label}
            type="button"
            aria-pressed={text === content.text}
            onClick={() => onTake({ text, positions })}
          >
            {label}
          </button>
        ))}
        <button type="button" class="quiet" onClick={onDismiss}>
          Dismiss
        </button>
      </div>
      {alternatives.some(({ text }) => text === content.text) && (
        <p role="status">It is now read that way. Undo brings back the reading before.</p>
      )}
    </section>
  );
}

export function OtherTab({ news, onKeep }: { news?: News; onKeep(): void }): JSX.Element | null {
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
      {news.what === 'deleted' && <p>This document has been deleted.</p>}
      <div class="actions">
        {news.what === 'deleted' ? (
          <button type="button" onClick={onKeep}>
            Bring it back
          </button>
        ) : (
          <button type="button" class="quiet" onClick={() => setDismissed(news)}>
            Dismiss
          </button>
        )}
      </div>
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
          ? 'This browser’s storage is full, so your latest changes last only until the page closes. Delete a document that you no longer need, and they are saved.'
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
