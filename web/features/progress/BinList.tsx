import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Binned, bin, emptyBin, undo } from '../../kit/storage/bin.ts';
import { dateAndTime } from '../../kit/wording.ts';
import { ALL_WORK } from './file.ts';
import './bin-list.css';

/** Every deed that can still be undone, wherever it was done. */
export function BinList(): JSX.Element {
  const entries = bin.entries().reverse();
  const [undone, setUndone] = useState<Binned>();
  const [isEmptying, setEmptying] = useState(false);
  return (
    <>
      {entries.length > 0 && (
        <details class="bin-list" onToggle={() => setEmptying(false)}>
          <summary>Deleted or replaced ({entries.length})</summary>
          <ul class="bare-list">
            {entries.map(([id, entry]) => (
              <li key={id}>
                <span id={`binned-${id}`}>
                  {entry.isRedo ? `Work done after: ${entry.label}` : entry.label}
                  <span class="field-label">{dateAndTime(entry.at)}</span>
                </span>
                <button
                  type="button"
                  aria-describedby={`binned-${id}`}
                  onClick={() => {
                    undo(id);
                    setUndone(entry);
                  }}
                >
                  Bring back
                </button>
              </li>
            ))}
          </ul>
          <div class="actions">
            <button type="button" class="quiet" onClick={() => setEmptying(!isEmptying)}>
              {isEmptying ? 'Keep them' : 'Empty this list'}
            </button>
            {isEmptying && (
              <button type="button" onClick={emptyBin}>
                Delete them for good
              </button>
            )}
          </div>
        </details>
      )}
      <p aria-live="polite">
        {undone && (
          <>Brought back. {undone.scope !== ALL_WORK && <a href={undone.link}>Go to it.</a>}</>
        )}
      </p>
    </>
  );
}
