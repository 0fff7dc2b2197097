import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { keysFor } from '../../features/editor/keys.ts';
import { Remarks } from '../../features/editor/Remarks.tsx';
import { TextEditor } from '../../features/editor/TextEditor.tsx';
import { listed } from '../../features/library/library.ts';
import type { Desk } from '../../features/library/shelves.ts';
import { useEngine } from '../../kit/engine/engine.ts';

interface Props {
  id: string;
  desk: Desk;
  alphabet: string;
  onChange(changes: Desk): void;
}

/** Another document, or a text that is not worth one. */
export function SecondInput({ id, desk, alphabet, onChange }: Props): JSX.Element {
  const [menuId, remarksId] = [useId(), useId()];
  const others = listed().filter(([each]) => each !== id);
  const [chosen = '', other] = others.find(([each]) => each === desk.other) ?? [];
  const text = other?.text ?? desk.typed ?? '';
  const reading = useEngine(
    text.trim()
      ? { op: 'parse', inputs: [text], options: { alphabet }, output: 'facts' }
      : undefined,
  );
  return (
    <div class="second-input">
      <label class="field-label" for={menuId}>
        With
      </label>
      <select
        id={menuId}
        value={chosen}
        onChange={(event) => onChange({ other: event.currentTarget.value || undefined })}
      >
        <option value="">something typed here</option>
        {others.map(([each, { name }]) => (
          <option key={each} value={each}>
            {name}
          </option>
        ))}
      </select>
      {!other && (
        <TextEditor
          label="Second input"
          text={text}
          placeholder="Expression, grammar or machine"
          keys={keysFor(reading.good?.reply.facts.kind ?? 'regex')}
          error={reading.problem}
          describedBy={remarksId}
          onChange={(typed) => onChange({ typed })}
        />
      )}
      <Remarks id={remarksId} computation={reading} figureless />
    </div>
  );
}
