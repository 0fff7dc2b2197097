// Where an answer is written. They say how it is read, and never whether it is right.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { ModelBox } from '../../features/editor/ModelBox.tsx';
import { useBox } from '../../features/editor/use-box.ts';
import { type Answer, AnswerEditor, blankAnswer } from '../../features/exercise/AnswerEditor.tsx';
import type { Generated } from '../../features/practice/problems/use-problem.ts';
import { methodNamed, workingKeys } from '../../features/practice/working/methods.ts';
import { starterOf } from '../../features/practice/working/starters.ts';
import type { Exercise } from '../../kit/job.ts';
import { withOwnUnions } from '../../kit/settings/conventions.ts';
import { checkingOf } from './marking.ts';

interface DesignProps {
  exercise: Exercise;
  answer?: Partial<Answer>;
  onChange(answer: Answer): void;
  onPending(name?: string): void;
}

export function DesignSpace({ exercise, answer, ...handlers }: DesignProps): JSX.Element {
  const blank = useMemo(() => blankAnswer(exercise), [exercise]);
  return (
    <div class="exercise-work exam-space">
      <AnswerEditor exercise={exercise} answer={{ ...blank, ...answer }} {...handlers} />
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
  const layout = layoutFor(problem, method);
  const box = useBox(text, { ...checkingOf(problem, method, text), input: 1 }, text === layout);
  const check = methodNamed(method);
  return (
    <div class="working-space exam-space">
      <span class="field-label">{withOwnUnions(check?.how ?? '')}</span>
      <ModelBox
        label="Your answer"
        box={box}
        keys={workingKeys(check, problem.model?.kind)}
        placeholder={'\n\n'}
        onChange={(written) => onChange({ text: written })}
      />
      {layout && !text.trim() && (
        <button type="button" class="quiet" onClick={() => onChange({ text: layout })}>
          Lay it out for me
        </button>
      )}
    </div>
  );
}
