import type { JSX } from 'preact';
import type { Rich } from '../../../../wasm/index.ts';
import { withOwnSigns } from '../../../kit/settings/conventions.ts';
import { Sentence } from '../pumping/Powers.tsx';
import type { Step } from './solution.ts';

export function Prose({ rich }: { rich: Rich }): JSX.Element {
  const signed: Rich = rich.map((span) =>
    typeof span === 'string' ? span : [span[0], withOwnSigns(span[1])],
  );
  return <Sentence rich={signed} />;
}

/** Spans, since it may stand in a button. Signs keep their typed width, so that tables stay aligned. */
export function Lines({ text }: { text: string }): JSX.Element {
  const parts = withOwnSigns(text).split(/(->|∅)/);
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
      <Prose rich={say} /> {shown && <Lines text={shown} />}
    </span>
  );
}
