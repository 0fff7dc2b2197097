import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { TextInput } from '../../kit/controls/TextInput.tsx';
import type { Content, TestWord } from '../../kit/document/document.ts';
import {
  asWord,
  MOST_TESTS,
  passes,
  readTestWords,
  withTests,
} from '../../kit/document/test-words.ts';
import { conventions } from '../../kit/settings/conventions.ts';
import { counted } from '../../kit/wording.ts';
import { TestRow } from './TestRow.tsx';
import { isOfText, type Run, useVerdicts } from './use-verdicts.ts';
import './test-words.css';

function Summary({ tests, runs }: { tests: TestWord[]; runs: (Run | undefined)[] }): JSX.Element {
  if (runs.some((run) => run?.problem && isOfText(run.problem)))
    return <>They run once the text can be read.</>;
  const marks = tests.flatMap((test, index) => {
    const facts = runs[index]?.facts;
    return test.expected || test.tape !== undefined ? [facts && passes(test, facts)] : [];
  });
  const [right, wrong] = [true, false].map((mark) => marks.filter((each) => each === mark).length);
  if (wrong) return <b class="is-wrong">{`✗ ${wrong} of ${marks.length} not as expected`}</b>;
  if (right && right === marks.length) return <b class="is-right">{`✓ ${right} as expected`}</b>;
  return <>{right ? `${right} of ${marks.length} as expected` : ''}</>;
}

interface Props {
  content: Content;
  hasTape: boolean;
  /** What is in the field for new words. */
  entry: string;
  onEntry(entry: string): void;
  onChange(tests: TestWord[], kind?: string): void;
  /** The list before the last edit. */
  before?: TestWord[];
  onWatch(word: string): void;
}

export function TestWords(props: Props): JSX.Element {
  const { content, hasTape, entry, before = [], onEntry, onChange, onWatch } = props;
  const { text, alphabet, tests } = content;
  const field = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLUListElement>(null);
  const [leftOut, setLeftOut] = useState(0);
  const words = tests.map(({ word }) => word);
  const removed = before.length - tests.length;
  const runs = words.map(useVerdicts(text, alphabet, words));

  const addTo = (kept: TestWord[], added: TestWord[]): void => {
    const all = withTests(kept, added);
    setLeftOut(Math.max(all.length - MOST_TESTS, 0));
    onChange(all.slice(0, MOST_TESTS));
  };
  const add = (typed: string): void => {
    addTo(tests, typed.trim() ? readTestWords(typed) : [{ word: '' }]);
    onEntry('');
    requestAnimationFrame(() => list.current?.scrollTo(0, list.current.scrollHeight));
  };
  // A field of one line would run the pasted lines together.
  const paste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\n\t]/.test(pasted)) return;
    event.preventDefault();
    add(`${entry}\n${pasted}`);
  };
  const removeAll = (kept: TestWord[]): void => {
    onChange(kept);
    if (!kept.length || !matchMedia('(pointer: coarse)').matches) field.current?.focus();
  };

  return (
    <section class="card test-words" aria-labelledby="test-words-title">
      <div class="card-head">
        <h2 id="test-words-title" class="card-title">
          Test words
        </h2>
        <span role="status">
          <Summary tests={tests} runs={runs} />
        </span>
      </div>
      {tests.length ? (
        <div class="test-columns field-label" aria-hidden="true">
          <span>Word</span>
          <span>Expected</span>
          <span>Result</span>
        </div>
      ) : (
        <p class="field-label">
          Words listed here run again whenever you edit. Add one, or paste a list with one on each
          line: <code>abb accept</code>
          {hasTape && (
            <>
              , or with the tape it should leave, <code>011 -&gt; 100</code>
            </>
          )}
          .
        </p>
      )}
      <ul ref={list} class="bare-list">
        {tests.map((test, index) => (
          <TestRow
            key={index}
            test={test}
            number={index + 1}
            run={runs[index]}
            hasTape={hasTape}
            onChange={(changed, kind) =>
              onChange(tests.with(index, changed), kind && `${kind} ${index}`)
            }
            onRemove={() => removeAll(tests.toSpliced(index, 1))}
            onSplit={(pieces) =>
              addTo(
                tests.toSpliced(index, 1),
                pieces.map((piece) => ({ ...test, word: asWord(piece) })),
              )
            }
            onWatch={() => onWatch(test.word)}
          />
        ))}
      </ul>
      {leftOut > 0 && (
        <p class="field-label" role="alert">
          The list holds {MOST_TESTS} words, so the last {leftOut} were left out.
        </p>
      )}
      <form
        onSubmit={(event) => {
          event.preventDefault();
          add(entry);
        }}
      >
        <TextInput
          ref={field}
          aria-label="Words to add"
          placeholder={`ab, aab, ${conventions.value.emptyWord}`}
          value={entry}
          onText={onEntry}
          onPaste={paste}
        />
        <button type="submit">Add</button>
        {tests.length > 3 && (
          <button type="button" class="quiet" onClick={() => removeAll([])}>
            Clear
          </button>
        )}
      </form>
      {removed > 0 && (
        <p class="tests-removed field-label">
          Removed {counted(removed, 'word')}.
          <button type="button" class="quiet" onClick={() => onChange(before)}>
            Put {removed > 1 ? 'them' : 'it'} back
          </button>
        </p>
      )}
    </section>
  );
}
