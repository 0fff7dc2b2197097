import type { JSX, RefObject } from 'preact';

type Field = HTMLInputElement | HTMLTextAreaElement;

function insert(field: Field, text: string): void {
  const end = field.value.length;
  field.setRangeText(text, field.selectionStart ?? end, field.selectionEnd ?? end, 'end');
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Signs that are hard to reach on a phone's keyboard. They go in at the field's caret. */
export function SymbolKeys(props: { keys: string[]; field: RefObject<Field | null> }): JSX.Element {
  return (
    <fieldset class="keys" aria-label="Symbols">
      {props.keys.map((key) => (
        <button
          key={key}
          type="button"
          onMouseDown={(event) => event.preventDefault()} // the field keeps the focus
          onClick={() => props.field.current && insert(props.field.current, key)}
        >
          {key}
        </button>
      ))}
    </fieldset>
  );
}
