import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { keysFor } from '../../features/editor/keys.ts';
import { ModelBox } from '../../features/editor/ModelBox.tsx';
import { Reading } from '../../features/editor/Reading.tsx';
import { type Role, useBox } from '../../features/editor/use-box.ts';
import { listed } from '../../features/library/library.ts';
import type { Desk } from '../../features/library/shelves.ts';
import type { Session } from './session.ts';

interface Props {
  id: string;
  desk: Desk;
  session: Session;
  role: Role;
  onOther(other: string | undefined): void;
}

/** Another document, or a text that is not worth one. */
export function SecondInput({ id, desk, session, role, onOther }: Props): JSX.Element {
  const menuId = useId();
  const others = listed().filter(([each]) => each !== id);
  const [chosen = '', other] = others.find(([each]) => each === desk.other) ?? [];
  const box = useBox(other?.text ?? desk.typed ?? '', role);
  return (
    <div class="second-input">
      <label class="field-label" for={menuId}>
        With
      </label>
      <select
        id={menuId}
        value={chosen}
        onChange={(event) => onOther(event.currentTarget.value || undefined)}
      >
        <option value="">something typed here</option>
        {others.map(([each, { name }]) => (
          <option key={each} value={each}>
            {name}
          </option>
        ))}
      </select>
      {!other && session.previous?.typed !== undefined && (
        <button
          type="button"
          class="quiet"
          title="Put back what was typed over"
          onClick={() => session.undo()}
        >
          Put back
        </button>
      )}
      {other ? (
        <Reading box={box} name={other.name} />
      ) : (
        <ModelBox
          box={box}
          label="Second input"
          name="Second input"
          placeholder="Expression, grammar or machine"
          keys={keysFor(box.kind ?? 'regex')}
          startsOpen={false}
          onChange={(typed) => session.typeSecond(typed)}
        />
      )}
    </div>
  );
}
