import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Remark } from '../../../../wasm/index.ts';
import { VERBATIM } from '../../../kit/controls/fields.ts';
import { withOwnSigns } from '../../../kit/settings/conventions.ts';
import { keysFor } from '../../editor/keys.ts';
import { TextEditor } from '../../editor/TextEditor.tsx';
import { type Method, type Sheet, workingKeys } from './methods.ts';

/** A long text scrolls, and its mark may be out of sight. */
function scrollToMark(frame: HTMLElement | null): void {
  const mark = frame?.querySelector('mark');
  const field = mark?.closest('.text-field')?.querySelector('textarea');
  if (!mark || !field) return;
  const end = mark.offsetLeft + Math.min(mark.offsetWidth, field.clientWidth * 0.8);
  field.scrollTo(
    end > field.clientWidth ? end - field.clientWidth * 0.9 : 0,
    mark.offsetTop - field.clientHeight / 2,
  );
}

interface Props {
  method: Method;
  sheet: Sheet;
  given?: ComponentChildren;
  /** Of the problem, as `parse` names it. */
  kind?: string;
  /** Input 0 is the problem, and 1 the working. */
  marked?: Remark;
  describedBy: string;
  onChange(sheet: Sheet): void;
}

export function SheetEditor(props: Props): JSX.Element {
  const { method, sheet, kind, marked, describedBy, onChange } = props;
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => scrollToMark(frame.current), [marked?.line, marked?.column]);
  const field = (name: 'word' | 'alphabet', label: string): JSX.Element => (
    <label>
      <span class="field-label">{label}</span>
      <input
        type="text"
        value={sheet[name] ?? ''}
        placeholder={sheet.problem ? undefined : method.sample[name]}
        onInput={(event) => onChange({ ...sheet, [name]: event.currentTarget.value })}
        {...VERBATIM}
      />
    </label>
  );
  return (
    <div ref={frame} class="working-sheet">
      {props.given ?? (
        <div>
          <span class="field-label">{method.given}</span>
          <TextEditor
            label={method.given}
            text={sheet.problem}
            keys={keysFor(kind)}
            placeholder={method.sample.problem}
            error={marked?.input === 0 ? marked : undefined}
            describedBy={describedBy}
            onChange={(problem) => onChange({ ...sheet, problem })}
          />
          {method.needsWord && field('word', 'The word')}
          {method.needsAlphabet && field('alphabet', 'The alphabet, if it has more symbols')}
        </div>
      )}
      <div>
        <span class="field-label">Your working</span>
        <TextEditor
          label="Your working"
          text={sheet.working}
          keys={workingKeys(method, kind)}
          placeholder={
            sheet.problem ? '\n\n\n' : `// A sample, with a slip\n${method.sample.working}`
          }
          error={marked?.input === 1 ? marked : undefined}
          describedBy={describedBy}
          onChange={(working) => onChange({ ...sheet, working })}
        />
        <p class="field-label writing-tip">{withOwnSigns(method.how)}</p>
      </div>
    </div>
  );
}
