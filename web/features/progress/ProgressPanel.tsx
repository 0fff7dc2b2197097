import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { tried } from '../../kit/records/shelves.ts';
import { download } from '../../kit/storage/download.ts';
import { counted } from '../../kit/wording.ts';
import { forgetProgress, importProgress, MOST_FILE_BYTES, progressText } from './file.ts';

async function importFrom(file: File): Promise<string> {
  if (file.size > MOST_FILE_BYTES) return 'This is too large to be a file of progress.';
  const outcome = importProgress(await file.text());
  if (!outcome.ok) return outcome.message;
  const damage = outcome.damaged
    ? ` Left out as damaged: ${counted(outcome.damaged, 'record')}.`
    : '';
  const gain = outcome.added
    ? `Added ${counted(outcome.added, 'record')} to what was here.`
    : 'This device already had all of that.';
  return gain + damage;
}

export function ProgressPanel(): JSX.Element {
  const all = tried.entries().map(([, each]) => each);
  const unsolved = all.filter(({ solved }) => !solved).sort((a, b) => b.at - a.at);
  const picker = useRef<HTMLInputElement>(null);
  const [message, setMessage] = useState('');
  /** What was forgotten, until the page is left. */
  const [forgotten, setForgotten] = useState<string>();
  const forgetOrRestore = (): void => {
    setForgotten(forgotten ? undefined : progressText());
    if (forgotten) importProgress(forgotten);
    else forgetProgress();
    setMessage(
      forgotten ? 'Your progress is back.' : 'Forgotten. Your workbench documents are kept.',
    );
  };
  return (
    <section aria-labelledby="progress">
      <h2 id="progress">Your progress</h2>
      <p>
        {all.length
          ? `You have solved ${all.length - unsolved.length} of the ${counted(all.length, 'problem')} that you tried. `
          : 'Nothing tried yet. '}
        {unsolved[0] && <a href={unsolved[0].link}>Go back to the last one you left.</a>} What you
        solve, and every unfinished answer, stays on this device. A file takes it to another.
      </p>
      <div class="actions">
        <button
          type="button"
          onClick={() => download('statewalk-progress.json', progressText(), 'application/json')}
        >
          Save to a file
        </button>
        <button type="button" onClick={() => picker.current?.click()}>
          Add from a file
        </button>
        <button type="button" class="quiet" onClick={forgetOrRestore}>
          {forgotten ? 'Undo' : 'Forget it all'}
        </button>
        <input
          ref={picker}
          type="file"
          accept=".json,application/json"
          hidden
          onChange={async ({ currentTarget: input }) => {
            const file = input.files?.[0];
            if (file) setMessage(await importFrom(file).catch(() => 'The file could not be read.'));
            input.value = '';
          }}
        />
      </div>
      <p role="status">{message}</p>
    </section>
  );
}
