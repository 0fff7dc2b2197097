import type { JSX } from 'preact';
import { TextInput } from '../../kit/controls/TextInput.tsx';
import { type TestWord, VERDICTS } from '../../kit/document/document.ts';
import { passes } from '../../kit/document/test-words.ts';
import { conventions } from '../../kit/settings/conventions.ts';
import { numberText } from '../../kit/wording.ts';
import { isOfText, type Run } from './use-verdicts.ts';

const OUTCOMES = { accept: 'accepted', reject: 'rejected', loops: 'loops', undecided: 'runs on' };
const LONGEST_TAPE = 200;

interface Props {
  test: TestWord;
  number: number;
  run?: Run;
  hasTape: boolean;
  onChange(test: TestWord, kind?: string): void;
  onRemove(): void;
  onSplit(words: string[]): void;
  onWatch(): void;
}

function Tapes({ test, number, run, onChange }: Props): JSX.Element {
  const { emptyWord } = conventions.value;
  const { verdict, tape = '', moves = 0, configurations } = run?.facts ?? {};
  const left = tape.length > LONGEST_TAPE ? `${tape.slice(0, LONGEST_TAPE)}…` : tape;
  return (
    <div class="test-tape">
      <span aria-hidden="true">should leave</span>
      <TextInput
        aria-label={`Expected tape ${number}`}
        placeholder="any tape"
        value={test.tape === '' ? emptyWord : (test.tape ?? '')}
        onText={(text) => onChange({ ...test, tape: text || undefined }, 'tape')}
      />
      <span>
        {verdict === 'undecided' && `no halt in ${numberText(moves)} moves`}
        {verdict === 'loops' && (configurations ? 'never accepts' : 'never halts')}
        {(verdict === 'accept' || verdict === 'reject') && (
          <>leaves {left ? <code>{left}</code> : 'it blank'}</>
        )}
      </span>
    </div>
  );
}

function Notes({ test, run, onSplit }: Props): JSX.Element | null {
  if (!run?.notes?.length) return null;
  const pieces = test.word.trim().split(/\s+/);
  const isJoined = pieces.length > 1 && run.notes.some(({ kind }) => kind === 'reading');
  return (
    <p class="test-notes">
      {run.notes.map(({ kind, message }) => (
        <span key={message} class={`is-${kind}`}>
          {message}{' '}
        </span>
      ))}
      {isJoined && (
        <button type="button" class="quiet" onClick={() => onSplit(pieces)}>
          Split at the spaces
        </button>
      )}
    </p>
  );
}

export function TestRow(props: Props): JSX.Element {
  const { test, number, run, hasTape, onChange } = props;
  const { emptyWord } = conventions.value;
  const verdict = run?.facts?.verdict;
  const passed = run?.facts && passes(test, run.facts);
  const [tone, sign, judgement] =
    passed === undefined
      ? ['', '', '']
      : passed
        ? ['is-right', '✓ ', ', as expected']
        : ['is-wrong', '✗ ', ', not as expected'];
  // It halted as it should, so “✗ accepted” would blame the wrong thing.
  const isTapeWrong =
    passed === false && verdict !== 'loops' && (test.expected ?? verdict) === verdict;
  const outcome = isTapeWrong ? 'wrong tape' : verdict ? OUTCOMES[verdict] : '';
  const word = test.word || emptyWord;
  return (
    <li class={run?.stale ? 'stale' : undefined}>
      <TextInput
        aria-label={`Word ${number}`}
        placeholder={emptyWord}
        value={test.word}
        onText={(text) => onChange({ ...test, word: text }, 'word')}
      />
      <select
        aria-label={`Expected verdict ${number}`}
        value={test.expected ?? ''}
        onChange={({ currentTarget: { value } }) =>
          onChange({ ...test, expected: VERDICTS.find((each) => each === value) })
        }
      >
        <option value="">any</option>
        {VERDICTS.filter((each) => each !== 'loops' || hasTape || each === test.expected).map(
          (each) => (
            <option key={each}>{each}</option>
          ),
        )}
      </select>
      <button
        type="button"
        class={`test-result ${tone}`}
        aria-label={`${word}: ${outcome || 'no result'}${judgement}. Watch it run`}
        title="Watch it run"
        onClick={props.onWatch}
      >
        {sign}
        {outcome || '…'}
      </button>
      <button type="button" class="quiet" aria-label={`Remove ${word}`} onClick={props.onRemove}>
        ×
      </button>
      {hasTape && <Tapes {...props} />}
      <Notes {...props} />
      {run?.problem && !isOfText(run.problem) && <p class="is-wrong">{run.problem.message}</p>}
    </li>
  );
}
