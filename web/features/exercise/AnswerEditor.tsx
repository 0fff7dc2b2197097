import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { lazy } from '../../kit/controls/lazy.tsx';
import type { Drawn } from '../../kit/document/document.ts';
import type { Exercise } from '../../kit/job.ts';
import { isGrammar } from '../editor/keys.ts';
import type { EditKind, EditorView } from '../machine-editor/props.ts';
import '../editor/editor.css';

const MachineEditor = lazy(
  async () => (await import('../machine-editor/MachineEditor.tsx')).MachineEditor,
);

export interface Answer extends Drawn {
  view: EditorView;
  unfinished?: unknown;
}

export function symbolsOf({ options: { alphabet } }: Exercise): string[] {
  return /[, ]/.test(alphabet) ? alphabet.split(/[, ]+/) : [...alphabet];
}

export const isDrawn = ({ options }: Exercise): boolean =>
  ['dfa', 'nfa', 'pda', 'tm'].includes(options.build);

/** The lines that every answer needs, so that the student can begin with the moves or bodies. */
function starterText(exercise: Exercise): string {
  const { build, acceptBy } = exercise.options;
  if (!isDrawn(exercise)) return isGrammar(build) ? 'S -> ' : '';
  if (build === 'tm')
    return 'tm\nstart q0\nblank B\naccept done\n// q0, read -> state, write, move\n';
  if (build !== 'pda') return 'start q0\naccept\n// state, symbol -> state\n';
  const accept = acceptBy === 'empty' ? 'by empty stack' : 'qf';
  return `pda\nstart q0\nstack Z0\naccept ${accept}\n// state, read, pop -> state, push\n`;
}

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

function placeholderFor(build: string): string | undefined {
  if (isGrammar(build)) return 'S -> … | …\n\n';
  return build === 'regex' ? 'An expression' : undefined;
}

interface Props {
  exercise: Exercise;
  answer: Answer;
  /** The state that a hint is about. */
  highlight?: string;
  onChange(answer: Answer): void;
}

export function AnswerEditor({ exercise, answer, highlight, onChange }: Props): JSX.Element {
  const { build, alphabet } = exercise.options;
  const past = useRef<{ value: Drawn; kind?: EditKind }[]>([]);
  // The editor may change the view and the text in one go.
  const latest = useRef(answer);
  latest.current = answer;
  const change = (changes: Partial<Answer>): void => {
    latest.current = { ...latest.current, ...changes };
    onChange(latest.current);
  };
  const edit = (value: Drawn, kind?: EditKind): void => {
    const { text, positions } = latest.current;
    if (!kind || kind !== past.current.at(-1)?.kind)
      past.current.push({ value: { text, positions }, kind });
    change(value);
  };
  const undo = (): void => {
    const last = past.current.pop();
    if (last) change(last.value);
  };
  return (
    <MachineEditor
      value={answer}
      onChange={edit}
      view={answer.view}
      onViewChange={(view) => change({ view })}
      unfinished={answer.unfinished}
      onUnfinished={(unfinished) => change({ unfinished })}
      label="Your answer"
      alphabet={alphabet}
      build={build}
      highlight={highlight}
      placeholder={placeholderFor(build)}
      keys={symbolsOf(exercise)}
      isUntouched={answer.text === starterText(exercise)}
      tools={
        <button type="button" class="quiet" aria-disabled={!past.current.length} onClick={undo}>
          Undo
        </button>
      }
    />
  );
}
