import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../../wasm/background.ts';
import type { Sketch } from '../../../wasm/index.ts';
import { VERBATIM } from '../../kit/controls/fields.ts';
import { editingOf } from '../../kit/kinds/kinds.ts';
import { ask } from './editing/use-machine.ts';
import { readHeading } from './rewriting/grid.ts';

export function NewColumn(props: { sketch: Sketch; onAdd(left: string): void }): JSX.Element {
  const [text, setText] = useState('');
  const [error, setError] = useState('');
  const heading = editingOf(props.sketch.kind).table.heading(props.sketch);
  async function add(event: Event): Promise<void> {
    event.preventDefault();
    try {
      if (!text.trim()) throw new Error(`Type its heading first: ${heading}.`);
      props.onAdd(await readHeading(ask, props.sketch, text));
      setText('');
      setError('');
    } catch (cause) {
      setError(messageOf(cause));
    }
  }
  return (
    <form class="new-column" onSubmit={add}>
      <input
        type="text"
        aria-label="Heading of a new column"
        aria-invalid={!!error}
        placeholder={heading}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
        {...VERBATIM}
      />
      <button type="submit">Add column</button>
      <span class="is-wrong" role="alert">
        {error}
      </span>
    </form>
  );
}
