import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Remark } from '../../wasm/index.ts';
import { isGrammar, keysFor } from '../editor/keys.ts';
import { Remarks } from '../editor/Remarks.tsx';
import { TextEditor } from '../editor/TextEditor.tsx';
import type { Computation } from '../engine.ts';
import type { Exercise } from '../lesson/types.ts';
import { conventions } from '../settings/conventions.ts';
import { GridEditor } from './GridEditor.tsx';
import { emptyGrid, type Grid, gridOf, gridText, placeInGrid } from './grid.ts';

export interface Answer {
  text: string;
  /** Present while it is being edited as a table; `text` is then made from it. */
  grid?: Grid;
}

const isTabular = ({ options }: Exercise): boolean => ['dfa', 'nfa'].includes(options.build);

export function symbolsOf({ options: { alphabet } }: Exercise): string[] {
  return /[, ]/.test(alphabet) ? alphabet.split(/[, ]+/) : [...alphabet];
}

const fromGrid = (grid: Grid): Answer => ({
  grid,
  text: gridText(grid, conventions.peek().emptyWord),
});

/** The lines that every answer needs, so that the student can begin with the moves or bodies. */
function starterText({ options: { build, acceptBy } }: Exercise): string {
  if (build === 'tm')
    return 'tm\nstart q0\nblank B\naccept done\n// q0, read -> state, write, move\n';
  if (build !== 'pda') return isGrammar(build) ? 'S -> ' : '';
  const accept = acceptBy === 'empty' ? 'by empty stack' : 'qf';
  return `pda\nstart q0\nstack Z0\naccept ${accept}\n// state, read, pop -> state, push\n`;
}

export function blankAnswer(exercise: Exercise): Answer {
  if (!isTabular(exercise)) return { text: starterText(exercise) };
  const symbols = symbolsOf(exercise);
  return fromGrid(emptyGrid(exercise.options.build === 'nfa' ? [...symbols, ''] : symbols));
}

function placeholderFor(build: string): string | undefined {
  if (isGrammar(build)) return 'S -> … | …\n\n';
  return build === 'regex' ? 'An expression' : undefined;
}

interface Props {
  exercise: Exercise;
  answer: Answer;
  /** The engine's reading of the answer. */
  reading: Computation;
  /** Nothing has been entered, so there is nothing to remark on. */
  blank: boolean;
  onChange(answer: Answer): void;
}

export function AnswerEditor({ exercise, answer, reading, blank, onChange }: Props): JSX.Element {
  const remarksId = useId();
  const { build } = exercise.options;
  const error: Remark | undefined = reading.problem;
  const model = error ? undefined : reading.good?.reply.model;
  const toTable = (): void => {
    if (answer.grid) return;
    if (!answer.text.trim()) onChange(blankAnswer(exercise));
    else if (model?.kind === 'fa') onChange(fromGrid(gridOf(model, build === 'nfa')));
  };
  const toText = (): void => {
    if (answer.grid) onChange({ text: (model && reading.good?.reply.text) || answer.text });
  };
  return (
    <div class="answer-editor">
      {isTabular(exercise) && (
        <fieldset class="switch" aria-label="Write it as">
          <button
            type="button"
            aria-pressed={!!answer.grid}
            aria-disabled={!answer.grid && !!answer.text.trim() && model?.kind !== 'fa'}
            onClick={toTable}
          >
            Table
          </button>
          <button type="button" aria-pressed={!answer.grid} onClick={toText}>
            Text
          </button>
        </fieldset>
      )}
      {answer.grid ? (
        <GridEditor
          grid={answer.grid}
          wrong={error && placeInGrid(answer.text, error)}
          onChange={(grid) => onChange(fromGrid(grid))}
        />
      ) : (
        <TextEditor
          label="Your answer"
          text={answer.text}
          placeholder={placeholderFor(build)}
          keys={[...new Set([...symbolsOf(exercise), ...keysFor(build)])]}
          error={blank ? undefined : error}
          describedBy={remarksId}
          onChange={(text) => onChange({ text })}
        />
      )}
      {!blank && <Remarks id={remarksId} computation={reading} placeless={!!answer.grid} />}
    </div>
  );
}
