import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { keysFor } from '../editor/keys.ts';
import { Remarks } from '../editor/Remarks.tsx';
import { TextEditor } from '../editor/TextEditor.tsx';
import { useEngine } from '../engine.ts';
import type { MachineEditorProps } from './props.ts';

export type { EditKind, EditorView, MachineEditorProps } from './props.ts';

/** One document, as text, table or diagram. It brings its own switch between them, and its remarks. */
export function MachineEditor(props: MachineEditorProps): JSX.Element {
  const { value, alphabet, onChange } = props;
  const remarksId = useId();
  const reading = useEngine(
    value.text.trim() ? { op: 'parse', inputs: [value.text], options: { alphabet } } : undefined,
  );
  return (
    <div class="machine-editor">
      <TextEditor
        label={props.label ?? 'Text'}
        text={value.text}
        keys={keysFor(reading.good?.reply.facts.kind ?? props.build)}
        placeholder={props.placeholder}
        error={reading.problem}
        describedBy={remarksId}
        onChange={(text) => onChange({ ...value, text }, 'typing')}
      />
      <Remarks id={remarksId} computation={reading} />
    </div>
  );
}
