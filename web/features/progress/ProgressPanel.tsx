import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { tried } from '../../kit/records/shelves.ts';
import { UndoButton } from '../../kit/storage/UndoButton.tsx';
import { counted } from '../../kit/wording.ts';
import { BinList } from './BinList.tsx';
import { ALL_WORK, addFromFile, forgetProgress, saveEverything } from './file.ts';

export function ProgressPanel(): JSX.Element {
  const all = tried.entries().map(([, each]) => each);
  const unsolved = all.filter(({ solved }) => !solved).sort((a, b) => b.at - a.at);
  const picker = useRef<HTMLInputElement>(null);
  const [message, setMessage] = useState('');
  const forget = (): void => {
    forgetProgress();
    setMessage('Forgotten. Your workbench documents are kept.');
  };
  return (
    <section aria-labelledby="progress">
      <h2 id="progress">Your progress</h2>
      <p>
        {all.length
          ? `You have solved ${all.length - unsolved.length} of the ${counted(all.length, 'problem')} that you tried. `
          : 'Nothing tried yet. '}
        {unsolved[0] && <a href={unsolved[0].link}>Go back to the last one you left.</a>} What you
        solve, your unfinished answers and your workbench documents stay on this device. One file
        holds them all, to keep safe or to take to another.
      </p>
      <div class="actions">
        <button type="button" onClick={saveEverything}>
          Save to a file
        </button>
        <button type="button" onClick={() => picker.current?.click()}>
          Add from a file
        </button>
        <button type="button" class="quiet" onClick={forget}>
          Forget it all
        </button>
        <UndoButton
          scope={ALL_WORK}
          onDone={() => setMessage('Your progress is back as it was.')}
        />
        <input
          ref={picker}
          type="file"
          accept=".json,application/json"
          hidden
          onChange={async ({ currentTarget: input }) => {
            const file = input.files?.[0];
            if (file) setMessage(await addFromFile(file));
            input.value = '';
          }}
        />
      </div>
      <p role="status">{message}</p>
      <BinList />
    </section>
  );
}
