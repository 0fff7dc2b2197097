import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { VERBATIM } from '../../kit/controls/fields.ts';
import { conventions } from '../../kit/settings/conventions.ts';
import { Walkthrough } from '../walkthrough/Walkthrough.tsx';

interface Props {
  text: string;
  word: string;
  alphabet: string;
  /** What ought to happen, like "should leave 00". */
  duty?: string;
}

/** The student's answer at work on one word. */
export function AnswerRun({ text, word, alphabet, duty }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    frame.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  const title = `${word || conventions.value.emptyWord} ${duty ?? 'on your answer'}`;
  const job = { op: 'run', inputs: [text], options: { word, alphabet } };
  return (
    <div ref={frame} class="witness-run">
      <Walkthrough
        example={{ ...job, id: JSON.stringify(job), title, turn: false }}
        heading={<span class="card-title">{title}</span>}
        tall={false}
        autoplay
      />
    </div>
  );
}

export function TrialForm({ onRun }: { onRun(word: string): void }): JSX.Element {
  const [word, setWord] = useState('');
  return (
    <form
      class="trial-form"
      onSubmit={(event) => {
        event.preventDefault();
        onRun(word.trim());
      }}
    >
      <input
        type="text"
        aria-label="An input to try"
        placeholder="Try an input"
        value={word}
        onInput={(event) => setWord(event.currentTarget.value)}
        {...VERBATIM}
      />
      <button type="submit">Run</button>
    </form>
  );
}
