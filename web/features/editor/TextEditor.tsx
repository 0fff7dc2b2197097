import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { VERBATIM } from '../../kit/controls/fields.ts';
import { SymbolKeys } from '../../kit/controls/SymbolKeys.tsx';
import { type Place, piecesOf } from './places.ts';
import './editor.css';

/** A fault, or else only a doubt about how the text was meant. */
export type Mark = Place & { isDoubt?: boolean };

interface MarkedProps {
  text: string;
  marks: Mark[];
  /** Leaves out what follows the last mark, which may be huge. */
  isCut?: boolean;
}

export function MarkedText({ text, marks, isCut }: MarkedProps): JSX.Element {
  const pieces = piecesOf(text, marks).slice(0, isCut ? -1 : undefined);
  return (
    <>
      {pieces.map((piece, index) =>
        piece.mark ? (
          <mark key={index} class={piece.mark.isDoubt ? 'doubt' : undefined}>
            {piece.text}
          </mark>
        ) : (
          piece.text
        ),
      )}
    </>
  );
}

interface Props {
  label: string;
  text: string;
  keys: string[];
  placeholder?: string;
  marks: Mark[];
  /** The id of the element that says how it was read. */
  describedBy: string;
  onChange(text: string): void;
}

export function TextEditor(props: Props): JSX.Element {
  const { label, text, marks } = props;
  const field = useRef<HTMLTextAreaElement>(null);
  const underlay = useRef<HTMLDivElement>(null);
  // The box does not shrink at the first key, which would move the keys from under the finger.
  const lines = Math.max(...[text, props.placeholder ?? ''].map((each) => each.split('\n').length));
  const keepInStep = (): void => {
    const { scrollLeft = 0, scrollTop = 0 } = field.current ?? {};
    underlay.current?.style.setProperty('translate', `${-scrollLeft}px ${-scrollTop}px`);
  };
  return (
    <div class="text-editor">
      <div class="text-field">
        <div ref={underlay} class="underlay" aria-hidden="true">
          <MarkedText text={text} marks={marks} isCut />
        </div>
        <textarea
          ref={field}
          aria-label={label}
          aria-invalid={marks.some(({ isDoubt }) => !isDoubt)}
          aria-describedby={props.describedBy}
          value={text}
          placeholder={props.placeholder}
          rows={Math.min(lines + 1, 12)}
          wrap="off"
          onInput={(event) => props.onChange(event.currentTarget.value)}
          onScroll={keepInStep}
          {...VERBATIM}
        />
      </div>
      <SymbolKeys keys={props.keys} field={field} />
    </div>
  );
}
