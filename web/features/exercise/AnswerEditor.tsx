import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { lazy } from '../../kit/controls/lazy.tsx';
import type { Drawn } from '../../kit/document/document.ts';
import type { Computation } from '../../kit/engine/engine.ts';
import { type Exercise, gradingOf } from '../../kit/job.ts';
import { BUILDS, kindOf } from '../../kit/kinds/kinds.ts';
import type { EditorView } from '../machine-editor/editing/props.ts';
import '../editor/editor.css';

const UndoableEditor = lazy(
  async () => (await import('../machine-editor/UndoableEditor.tsx')).UndoableEditor,
);

export interface Answer extends Drawn {
  view: EditorView;
  unfinished?: unknown;
  history?: unknown;
}

export function symbolsOf({ options: { alphabet } }: Exercise): string[] {
  return /[, ]/.test(alphabet) ? alphabet.split(/[, ]+/) : [...alphabet];
}

// An exercise that takes an answer of any kind begins as an empty text.
export const isDrawn = ({ options }: Exercise): boolean =>
  BUILDS.has(options.build) && kindOf(options.build).shownAs === 'diagram';

const starterText = ({ options }: Exercise): string =>
  BUILDS.has(options.build) ? kindOf(options.build).starter(options) : '';

export function blankAnswer(exercise: Exercise): Answer {
  const text = starterText(exercise);
  const accepting = /^accept (\w+)$/m.exec(text)?.[1];
  return {
    text,
    // Far enough apart for the states that will come between them.
    positions: accepting ? { q0: [0, 0], [accepting]: [270, 0] } : {},
    view: isDrawn(exercise) ? 'diagram' : 'text',
  };
}

interface Props {
  exercise: Exercise;
  answer: Answer;
  /** The state that a hint is about. */
  highlight?: string;
  /** Of checking it. */
  outcome?: Computation;
  onChange(answer: Answer): void;
  /** Names an entry that is to be seen, but is not in the answer's text. */
  onPending(name?: string): void;
}

export function AnswerEditor(props: Props): JSX.Element {
  const { exercise, answer, highlight, outcome, onChange } = props;
  const { build, alphabet } = exercise.options;
  const kind = kindOf(build);
  // The editor may change the view and the text in one go.
  const latest = useRef(answer);
  latest.current = answer;
  const change = (changes: Partial<Answer>): void => {
    latest.current = { ...latest.current, ...changes };
    onChange(latest.current);
  };
  return (
    <UndoableEditor
      value={answer}
      history={answer.history}
      onChange={change}
      view={answer.view}
      onViewChange={(view) => change({ view })}
      unfinished={answer.unfinished}
      onUnfinished={(unfinished) => change({ unfinished })}
      onPending={props.onPending}
      role={{ ...gradingOf(exercise, answer.text), outcome }}
      label="Your answer"
      alphabet={alphabet}
      build={build}
      highlight={highlight}
      placeholder={kind.shownAs === 'diagram' ? undefined : kind.placeholder}
      keys={symbolsOf(exercise)}
      isUntouched={answer.text === starterText(exercise)}
    />
  );
}
