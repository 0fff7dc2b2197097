import type { JSX } from 'preact';
import { Sentence } from '../pumping/Powers.tsx';
import type { Step } from './solution.ts';

/** Spans, since it may stand in a button. Signs keep their typed width, so that tables stay aligned. */
export function Lines({ text }: { text: string }): JSX.Element {
  const parts = text.split(/(->|∅)/);
  return (
    <span class="slip-lines">
      {parts.map((part, index) =>
        index % 2 ? (
          <span key={index} class="slip-sign" style={{ width: `${part.length}ch` }}>
            {part.replace('->', '→')}
          </span>
        ) : (
          part
        ),
      )}
    </span>
  );
}

export function Written({ step: { say, shown } }: { step: Step }): JSX.Element {
  return (
    <span>
      <Sentence rich={say} /> {shown && <Lines text={shown} />}
    </span>
  );
}
