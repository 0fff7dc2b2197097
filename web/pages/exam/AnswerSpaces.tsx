// Where an answer is written. They say when it cannot be read, and never whether it is right.
import type { JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { Remarks } from '../../features/editor/Remarks.tsx';
import { TextEditor } from '../../features/editor/TextEditor.tsx';
import { type Answer, AnswerEditor, blankAnswer } from '../../features/exercise/AnswerEditor.tsx';
import type { Generated } from '../../features/practice/problems/use-problem.ts';
import { methodNamed, workingKeys } from '../../features/practice/working/methods.ts';
import { starterOf } from '../../features/practice/working/starters.ts';
import { useEngine } from '../../kit/engine/engine.ts';
import type { Exercise } from '../../kit/job.ts';
import { withOwnSigns } from '../../kit/settings/conventions.ts';
import { checkingOf } from './marking.ts';

interface DesignProps {
  exercise: Exercise;
  answer?: Partial<Answer>;
  onChange(answer: Answer): void;
}

export function DesignSpace({ exercise, answer, onChange }: DesignProps): JSX.Element {
  const blank = useMemo(() => blankAnswer(exercise), [exercise]);
  return (
    <div class="exercise-work exam-space">
      <AnswerEditor exercise={exercise} answer={{ ...blank, ...answer }} onChange={onChange} />
    </div>
  );
}

/** The empty table or lines that the method's working goes into, if it has any. */
export const layoutFor = ({ model }: Generated, method: string): string | undefined =>
  model?.kind === 'fa' ? starterOf(methodNamed(method))?.(model) : undefined;

interface WorkingProps {
  problem: Generated;
  method: string;
  text: string;
  onChange(answer: Pick<Answer, 'text'>): void;
}

export function WorkingSpace({ problem, method, text, onChange }: WorkingProps): JSX.Element {
  const remarksId = useId();
  const layout = layoutFor(problem, method);
  const { problem: fault, retry } = useEngine(
    text.trim() && text !== layout ? checkingOf(problem, method, text) : undefined,
  );
  const check = methodNamed(method);
  return (
    <div class="working-space exam-space">
      <span class="field-label">{withOwnSigns(check?.how ?? '')}</span>
      <TextEditor
        label="Your answer"
        text={text}
        keys={workingKeys(check, problem.model?.kind)}
        placeholder={'\n\n'}
        error={fault}
        describedBy={remarksId}
        onChange={(written) => onChange({ text: written })}
      />
      <Remarks id={remarksId} computation={{ problem: fault, retry }} />
      {layout && !text.trim() && (
        <button type="button" class="quiet" onClick={() => onChange({ text: layout })}>
          Lay it out for me
        </button>
      )}
    </div>
  );
}
