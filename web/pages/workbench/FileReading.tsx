import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { addressOf, create } from '../../features/library/library.ts';
import { nearestReading, type Reading, reread } from '../../features/library/readings.ts';
import type { Desk } from '../../features/library/shelves.ts';
import type { Drawn, WorkDocument } from '../../kit/document/document.ts';

interface Props {
  desk: Desk;
  stored: WorkDocument;
  onTake(reading: Drawn): void;
  onDesk(changes: Desk): void;
}

/** How a file was read, and a switch for each other way to read it. */
export function FileReading({ desk, stored, onTake, onDesk }: Props): JSX.Element | null {
  const [copy, setCopy] = useState<string>();
  const { warnings = [], alternatives = [], opened } = desk;
  if (!warnings.length && !alternatives.length) return null;

  // Without the first reading, which older desks lack, edits cannot be told from the file.
  const current = opened
    ? nearestReading(stored.text, [opened, ...alternatives])
    : alternatives.find(({ text }) => text === stored.text);
  const chosen = alternatives.find((reading) => reading === current);
  const take = (reading: Reading): void => {
    const drawn = current && reread(stored, current, reading);
    const { text, positions = {} } = reading;
    if (drawn) onTake(drawn);
    const name = `${stored.name} (other reading)`;
    setCopy(drawn ? undefined : create(name, { ...stored, text, positions }));
  };
  const dismiss = (): void =>
    onDesk({ warnings: undefined, alternatives: undefined, opened: undefined });
  return (
    <section class="bench-banner" aria-label="How the file was read">
      {warnings.map((warning, index) => (
        <p key={index}>{warning}</p>
      ))}
      <div class="actions">
        {alternatives.map((reading) => (
          <button
            key={reading.label}
            type="button"
            aria-pressed={reading === current}
            onClick={() => take(reading === current && opened ? opened : reading)}
          >
            {reading.label}
          </button>
        ))}
        <button type="button" class="quiet" onClick={dismiss}>
          Dismiss
        </button>
      </div>
      {copy ? (
        <p role="status">
          So that no edit is lost, this document is unchanged.{' '}
          <a href={addressOf(copy)}>The other reading is a new document.</a>
        </p>
      ) : (
        chosen && (
          <p role="status">
            You chose “{chosen.label}” instead.{opened && ' Press it again for the first reading.'}
          </p>
        )
      )}
    </section>
  );
}
