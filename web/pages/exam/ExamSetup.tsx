import type { JSX } from 'preact';
import { freshSeed, LEVELS } from '../../features/practice/problems/problem-key.ts';
import { Switch } from '../../kit/controls/Switch.tsx';
import { useDraft } from '../../kit/records/use-draft.ts';
import { PageTitle } from '../../kit/routes/PageTitle.tsx';
import { type Choices, examId } from './paper.ts';
import { TOPICS } from './topics.ts';

const LENGTHS = Object.fromEntries([3, 5, 8, 12].map((count) => [count, count]));

/** `last` is the id of the paper begun most recently. */
type Wishes = Omit<Choices, 'seed'> & { last?: string };

export function ExamSetup({ fault }: { fault?: string }): JSX.Element {
  const [draft, setDraft] = useDraft<Wishes>('exam');
  const wishes = draft ?? { codes: ['fa', 'regex', 'cfg'], level: 2, length: 5 };
  const { codes, level, length, last } = wishes;
  const toggle = (code: string): void => {
    const others = codes.filter((other) => other !== code);
    setDraft({ ...wishes, codes: codes.includes(code) ? others : [...others, code] });
  };
  const begin = (): void => {
    if (!codes.length) return;
    const id = examId({ ...wishes, seed: freshSeed() });
    setDraft({ ...wishes, last: id });
    location.hash = `#/practice/${id}`;
  };
  const advice = !codes.length
    ? 'Choose at least one chapter.'
    : codes.length > length && 'With so few questions, some chapters will be left out.';
  return (
    <div class="column">
      <a class="chapter-link" href="#/practice">
        Practice
      </a>
      <PageTitle text="Mock exam" />
      <p class="lead">
        A mixed paper with no help along the way. When you hand it in, it is marked, and you are
        shown where each answer went wrong.
      </p>
      {fault && (
        <p class="is-wrong" role="alert">
          That link leads to no exam. {fault} You can set a new one here.
        </p>
      )}
      <fieldset class="exam-chapters">
        <legend class="field-label">Chapters</legend>
        {TOPICS.map(({ code, chapter }) => (
          <label key={code}>
            <input type="checkbox" checked={codes.includes(code)} onChange={() => toggle(code)} />
            {chapter}
          </label>
        ))}
      </fieldset>
      <div class="exam-sizes">
        <div>
          <span class="field-label">Level</span>
          <Switch
            label="Level"
            choices={LEVELS}
            value={level}
            onChange={(picked) => setDraft({ ...wishes, level: picked })}
          />
        </div>
        <div>
          <span class="field-label">Questions</span>
          <Switch
            label="Questions"
            choices={LENGTHS}
            value={length}
            onChange={(picked) => setDraft({ ...wishes, length: picked })}
          />
        </div>
      </div>
      <div class="exam-actions">
        <button type="button" class="primary" aria-disabled={!codes.length} onClick={begin}>
          Start the exam
        </button>
        <span role="status">{advice}</span>
      </div>
      {last && (
        <p>
          Or go back to <a href={`#/practice/${last}`}>your last paper</a>.
        </p>
      )}
    </div>
  );
}
