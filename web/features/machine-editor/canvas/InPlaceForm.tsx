// The field in which a label or a name is typed, next to the thing that it belongs to.
import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import type { Size } from '../../../figure/diagram/shape.ts';
import { VERBATIM } from '../../../kit/controls/fields.ts';
import { SymbolKeys } from '../../../kit/controls/SymbolKeys.tsx';

const WIDTH = 300;
/** It leaves the label, and the states beside it, in sight. */
const GAP = 44;

interface Props {
  label: string;
  text: string;
  example?: string;
  /** One move to a line. */
  hasLines?: boolean;
  keys: string[];
  error?: string;
  /** Not after a reload, when it would pull the page to itself. */
  takesFocus: boolean;
  /** In the diagram's frame: where it is centred, and the heights that it leaves in sight. */
  x: number;
  clearOf: number[];
  room: Size;
  onType(text: string): void;
  /** `isLeft` if the focus has gone elsewhere. */
  onDone(text: string, isLeft: boolean): void;
  onCancel(): void;
}

export function InPlaceForm(props: Props): JSX.Element {
  const { text, room, error, hasLines, onType, onDone, onCancel } = props;
  const field = useRef<HTMLTextAreaElement>(null);
  const isClosed = useRef(false);
  const sent = useRef<string | undefined>(undefined);
  const [fieldId, errorId] = [useId(), useId()];
  useLayoutEffect(() => {
    if (props.takesFocus) field.current?.focus();
    // A name is mostly replaced, and a label added to.
    field.current?.setSelectionRange(props.keys.length ? text.length : 0, text.length);
    // Being taken off the page costs it the focus, which is not the student leaving it.
    return (): void => {
      isClosed.current = true;
    };
  }, []);
  // The reason pushes the buttons down.
  useLayoutEffect(() => {
    if (error && document.activeElement === field.current)
      field.current?.form?.scrollIntoView({ block: 'nearest' });
  }, [error]);

  const send = (isLeft: boolean): void => {
    if (isLeft && (isClosed.current || sent.current === text)) return;
    sent.current = text;
    onDone(text, isLeft);
  };
  const width = Math.min(WIDTH, room.width - 8);
  const left = Math.max(4, Math.min(room.width - width - 4, props.x - width / 2));
  const heights = props.clearOf.map((y) => Math.max(0, Math.min(room.height, y)));
  const [upper, lower] = [Math.min(...heights), Math.max(...heights)];
  const edge =
    upper < room.height / 2 + 20
      ? { top: `${lower + GAP}px` }
      : { bottom: `${room.height - upper + GAP}px` };
  return (
    <form
      class="in-place"
      style={{ left: `${left}px`, width: `${width}px`, ...edge }}
      onSubmit={(event) => {
        event.preventDefault();
        send(false);
      }}
      onFocusOut={({ currentTarget, relatedTarget }) => {
        const isLeft = document.hasFocus() && !currentTarget.contains(relatedTarget as Node | null);
        if (isLeft) send(true);
      }}
      // Safari gives a pressed button no focus, which would look like leaving the form.
      onMouseDown={(event) => event.target !== field.current && event.preventDefault()}
      onKeyDown={(event) => event.key === 'Escape' && onCancel()}
    >
      <label class="field-label" for={fieldId}>
        {props.label}
      </label>
      <textarea
        id={fieldId}
        ref={field}
        value={text}
        rows={Math.min(text.split('\n').length, 6)}
        wrap="off"
        placeholder={props.example}
        enterkeyhint="done"
        aria-invalid={!!error}
        aria-describedby={errorId}
        onInput={(event) => onType(event.currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.isComposing || (event.shiftKey && hasLines)) return;
          event.preventDefault();
          send(false);
        }}
        {...VERBATIM}
      />
      <p id={errorId} class="is-wrong" role="alert">
        {error}
      </p>
      {props.keys.length > 0 && <SymbolKeys keys={[...new Set(props.keys)]} field={field} />}
      <div class="in-place-buttons">
        {hasLines && (
          <button
            type="button"
            class="quiet"
            onClick={() => {
              onType(`${text.trimEnd()}\n`);
              field.current?.focus();
            }}
          >
            Another move
          </button>
        )}
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
        <button type="submit" class="primary">
          Done
        </button>
      </div>
    </form>
  );
}
