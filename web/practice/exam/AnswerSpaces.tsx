// Where an answer is written. They say when it cannot be read, and never whether it is right.
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { keysFor } from '../../editor/keys.ts';
import { Remarks } from '../../editor/Remarks.tsx';
import { TextEditor } from '../../editor/TextEditor.tsx';
import { useEngine } from '../../engine.ts';
import { type Answer, AnswerEditor, blankAnswer } from '../../exercise/AnswerEditor.tsx';
import type { Exercise } from '../../lesson/types.ts';
import { Picture } from '../../player/Still.tsx';
import type { Generated } from '../problems/use-problem.ts';
import { checkingOf } from './marking.ts';

interface DesignProps {
  exercise: Exercise;
  answer?: Answer;
  onChange(answer: Answer): void;
}

export function DesignSpace({ exercise, answer, onChange }: DesignProps): JSX.Element {
  const shown = answer ?? blankAnswer(exercise);
  const options = { alphabet: exercise.options.alphabet };
  const reading = useEngine(
    answer?.text.trim()
      ? { op: 'parse', inputs: [answer.text], options, output: 'steps' }
      : undefined,
  );
  return (
    <div class="exercise-work exam-space">
      <AnswerEditor
        exercise={exercise}
        answer={shown}
        reading={reading}
        blank={!answer}
        onChange={onChange}
      />
      {reading.good && (
        <div class="still">
          <Picture reply={reading.good.reply} />
        </div>
      )}
    </div>
  );
}

interface WorkingProps {
  problem: Generated;
  method: string;
  text: string;
  onChange(answer: Answer): void;
}

export function WorkingSpace({ problem, method, text, onChange }: WorkingProps): JSX.Element {
  const remarksId = useId();
  const { problem: fault, retry } = useEngine(
    text.trim() ? checkingOf(problem, method, text) : undefined,
  );
  return (
    <div class="answer-editor exam-space">
      <TextEditor
        label="Your answer"
        text={text}
        keys={keysFor(
          method === 'to-regex' ? 'regex' : problem.kind === 'grammar' ? 'grammar' : 'fa',
        )}
        error={fault}
        describedBy={remarksId}
        onChange={(written) => onChange({ text: written })}
      />
      <Remarks id={remarksId} computation={{ problem: fault, retry }} />
    </div>
  );
}
