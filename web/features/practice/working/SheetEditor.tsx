import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { VERBATIM } from '../../../kit/controls/fields.ts';
import { withOwnUnions } from '../../../kit/settings/conventions.ts';
import { keysFor } from '../../editor/keys.ts';
import { ModelBox } from '../../editor/ModelBox.tsx';
import type { Place } from '../../editor/places.ts';
import { type Role, useBox } from '../../editor/use-box.ts';
import { inOwnSigns, type Method, type Sheet, workingKeys } from './methods.ts';

/** A long text scrolls, and its mark may be out of sight. */
function scrollToMark(frame: HTMLElement | null): void {
  const mark = frame?.querySelector<HTMLElement>('mark:not(.doubt)');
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
  /** The request that checks the sheet. */
  role: Role;
  /** The working is still an empty layout. */
  isUntouched: boolean;
  slip?: Place;
  onChange(sheet: Sheet): void;
}

export function SheetEditor(props: Props): JSX.Element {
  const { method, sheet, kind, role, slip, onChange } = props;
  const problem = useBox(props.given ? '' : sheet.problem, role);
  const working = useBox(sheet.working, { ...role, input: 1 }, props.isUntouched);
  const sample = inOwnSigns(method.sample);
  const frame = useRef<HTMLDivElement>(null);
  const marked = problem.error ?? working.error ?? slip;
  useEffect(() => {
    // Not from under the caret.
    if (!frame.current?.querySelector('textarea:focus')) scrollToMark(frame.current);
  }, [marked?.line, marked?.column]);
  const field = (name: 'word' | 'alphabet', label: string): JSX.Element => (
    <label>
      <span class="field-label">{label}</span>
      <input
        type="text"
        value={sheet[name] ?? ''}
        placeholder={sheet.problem ? undefined : sample[name]}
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
          <ModelBox
            box={problem}
            label={method.given}
            name="The problem"
            keys={keysFor(kind)}
            placeholder={sample.problem}
            onChange={(text) => onChange({ ...sheet, problem: text })}
          />
          {method.needsWord && field('word', 'The word')}
          {method.needsAlphabet && field('alphabet', 'The alphabet, if it has more symbols')}
        </div>
      )}
      <div>
        <span class="field-label">Your working</span>
        <ModelBox
          box={working}
          label="Your working"
          name="Your working"
          keys={workingKeys(method, kind)}
          placeholder={sheet.problem ? '\n\n\n' : `// A sample, with a slip\n${sample.working}`}
          slip={slip}
          onChange={(text) => onChange({ ...sheet, working: text })}
        />
        <p class="field-label writing-tip">{withOwnUnions(method.how)}</p>
      </div>
    </div>
  );
}
