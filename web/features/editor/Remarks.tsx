import type { JSX } from 'preact';
import type { Remark } from '../../../wasm/index.ts';
import { Working } from '../../kit/controls/Trouble.tsx';
import type { Computation } from '../../kit/engine/engine.ts';

const placeOf = ({ line, column }: Remark): string =>
  line ? `Line ${line}, column ${column}: ` : '';

interface Props {
  id: string;
  computation: Computation;
  /** Without places, for text that the reader does not see. */
  placeless?: boolean;
  figureless?: boolean;
}

/** What is wrong with the text; or else how it was read, wherever that involved a choice. */
export function Remarks({ id, computation, placeless, figureless }: Props): JSX.Element {
  const { problem, good, cancel } = computation;
  const notes = problem ? [] : (good?.reply.notes ?? []);
  return (
    <div id={id} class="remarks">
      {problem && (
        <p class="is-wrong" role="alert">
          {!placeless && <b>{placeOf(problem)}</b>}
          {problem.message}
        </p>
      )}
      {problem && good && !figureless && <p>The figure shows the last version that worked.</p>}
      {notes.map((note, index) => (
        <p key={index} class={note.kind}>
          {!placeless && note.kind === 'warning' && placeOf(note)}
          {note.message}
        </p>
      ))}
      {cancel && <Working cancel={cancel} />}
    </div>
  );
}
