import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { TextInput } from '../../kit/controls/TextInput.tsx';
import { conventions } from '../../kit/settings/conventions.ts';
import { Watch } from '../walkthrough/Watch.tsx';

interface Props {
  text: string;
  word: string;
  alphabet: string;
  /** What ought to happen, like "should leave 00". */
  duty?: string;
}

/** The student's answer at work on one word. */
export function AnswerRun({ text, word, alphabet, duty }: Props): JSX.Element {
  const title = `${word || conventions.value.emptyWord} ${duty ?? 'on your answer'}`;
  const job = { op: 'run', inputs: [text], options: { word, alphabet } };
  return <Watch job={job} title={title} autoplay />;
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
      <TextInput
        aria-label="An input to try"
        placeholder="Try an input"
        value={word}
        onText={setWord}
      />
      <button type="submit">Run</button>
    </form>
  );
}
