// The field in which a label or a name is typed, next to the thing that it belongs to.
import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { VERBATIM } from '../../../kit/controls/fields.ts';
import { SymbolKeys } from '../../../kit/controls/SymbolKeys.tsx';
import { editingOf } from '../../../kit/kinds/kinds.ts';
import { conventions } from '../../../kit/settings/conventions.ts';
import { Choices } from '../editing/Choices.tsx';
import { emptyLabel } from '../editing/labels.ts';
import { formName, type Subject, type Typing } from '../editing/unfinished.ts';
import { type Beside, useBeside } from './use-beside.ts';
import type { Typist } from './use-typing.ts';

interface Help {
  example?: string;
  /** One move to a line. */
  hasLines?: boolean;
  keys?: string[];
}

export function labelHelp({ sketch, allowsEmptyMoves }: Subject): Help {
  const { label, hasLines } = editingOf(sketch.kind);
  const { example, keys } = label(sketch, conventions.value);
  const isOffered = (key: string): boolean =>
    allowsEmptyMoves || key !== conventions.value.emptyWord;
  return { example, hasLines, keys: keys.filter(isOffered) };
}

export function labelHint({ sketch, allowsEmptyMoves }: Subject): string {
  const { emptyWord } = conventions.value;
  const isPossible = typeof emptyLabel(sketch, allowsEmptyMoves, emptyWord) === 'string';
  return isPossible ? `An empty label makes a move on ${emptyWord}.` : '';
}

interface Props extends Help {
  typing: Typing;
  typist: Typist;
  beside: Beside;
}

export function InPlaceForm({ typing, typist, hasLines, keys, ...props }: Props): JSX.Element {
  const { text = typing.initial, error, choices } = typing;
  const form = useRef<HTMLFormElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const isClosed = useRef(false);
  const [fieldId, errorId] = [useId(), useId()];
  const rows = Math.min(text.split('\n').length, 4);
  const style = useBeside(form, props.beside, `${rows} ${error}`);
  useLayoutEffect(() => {
    // After a reload, it would pull the page to itself.
    if (!typing.isRestored) field.current?.focus({ preventScroll: true });
    // A name is mostly replaced, and a label added to.
    field.current?.setSelectionRange(typing.ends ? text.length : 0, text.length);
    // Being taken off the page costs it the focus, which is not the student leaving it.
    return (): void => {
      isClosed.current = true;
    };
  }, []);

  return (
    <form
      ref={form}
      class="in-place"
      style={style}
      onSubmit={(event) => {
        event.preventDefault();
        typist.done();
      }}
      onFocusOut={({ currentTarget, relatedTarget }) => {
        // Without a target, a phone's keyboard was put away, or another window came up.
        const isLeft = relatedTarget && !currentTarget.contains(relatedTarget as Node);
        if (isLeft && !isClosed.current) void typist.leave();
      }}
      // The field keeps the focus, and a phone its keyboard.
      onMouseDown={(event) => event.target !== field.current && event.preventDefault()}
      onKeyDown={(event) => event.key === 'Escape' && typist.cancel()}
    >
      <div class="in-place-row">
        <label class="field-label" for={fieldId}>
          {formName(typing)}
        </label>
        {hasLines && (
          <button
            type="button"
            class="quiet another-move"
            onClick={() => {
              typist.type(`${text.trimEnd()}\n`);
              field.current?.focus();
            }}
          >
            Another move
          </button>
        )}
      </div>
      <div class="in-place-row">
        <textarea
          id={fieldId}
          ref={field}
          value={text}
          rows={rows}
          wrap="off"
          placeholder={props.example}
          enterkeyhint="done"
          aria-invalid={!!error && !choices}
          aria-describedby={errorId}
          onInput={(event) => typist.type(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.isComposing || (event.shiftKey && hasLines)) return;
            event.preventDefault();
            if (!event.repeat) typist.done();
          }}
          {...VERBATIM}
        />
        <button type="submit" class="primary">
          Done
        </button>
        <button type="button" aria-label="Cancel" title="Cancel" onClick={typist.cancel}>
          ×
        </button>
      </div>
      <p id={errorId} class={choices ? undefined : 'is-wrong'} role="alert">
        {error}
      </p>
      <Choices choices={choices} onChoose={typist.done} />
      {keys && !choices?.length && <SymbolKeys keys={[...new Set(keys)]} field={field} />}
    </form>
  );
}
