import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Remark } from '../../../wasm/index.ts';
import { VERBATIM } from '../../kit/controls/fields.ts';
import { SymbolKeys } from '../../kit/controls/SymbolKeys.tsx';
import './editor.css';

/** The text before an error, and the text at it. Columns count code points. */
export function splitAt(text: string, { line = 0, column = 1, length = 1 }: Remark): string[] {
  const lines = text.split('\n');
  const characters = [...(lines[line - 1] ?? '')];
  const before = [...lines.slice(0, line - 1), characters.slice(0, column - 1).join('')];
  return [before.join('\n'), characters.slice(column - 1, column - 1 + length).join('') || ' '];
}

interface Props {
  label: string;
  text: string;
  keys: string[];
  placeholder?: string;
  error?: Remark;
  /** The id of the element that says what is wrong. */
  describedBy: string;
  onChange(text: string): void;
}

export function TextEditor(props: Props): JSX.Element {
  const { label, text, error } = props;
  const field = useRef<HTMLTextAreaElement>(null);
  const underlay = useRef<HTMLDivElement>(null);
  const [before, marked] = error?.line ? splitAt(text, error) : [];
  const lines = (text || props.placeholder || '').split('\n').length;
  const keepInStep = (): void => {
    const { scrollLeft = 0, scrollTop = 0 } = field.current ?? {};
    underlay.current?.style.setProperty('translate', `${-scrollLeft}px ${-scrollTop}px`);
  };
  return (
    <div class="text-editor">
      <div class="text-field">
        <div ref={underlay} class="underlay" aria-hidden="true">
          {before}
          {marked && <mark>{marked}</mark>}
        </div>
        <textarea
          ref={field}
          aria-label={label}
          aria-invalid={error !== undefined}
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
