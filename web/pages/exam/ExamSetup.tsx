import type { JSX } from 'preact';
import { freshSeed, LEVELS } from '../../features/practice/problems/problem-key.ts';
import { Switch } from '../../kit/controls/Switch.tsx';
import { useDraft } from '../../kit/records/use-draft.ts';
import { PageTitle } from '../../kit/routes/PageTitle.tsx';
import { type Choices, examId } from './choices.ts';
import { ExamInProgress, Papers } from './Papers.tsx';
import { sit } from './sittings.ts';
import { TOPICS } from './topics.ts';

const LENGTHS = Object.fromEntries([3, 5, 8, 12].map((count) => [count, count]));

type Wishes = Omit<Choices, 'seed'>;

export function ExamSetup({ fault }: { fault?: string }): JSX.Element {
  const [draft, setDraft] = useDraft<Wishes>('exam');
  const wishes = draft ?? { codes: ['fa', 'regex', 'cfg'], level: 2, length: 5 };
  const { codes, level, length } = wishes;
  const toggle = (code: string): void => {
    const others = codes.filter((other) => other !== code);
    setDraft({ ...wishes, codes: codes.includes(code) ? others : [...others, code] });
  };
  const begin = (): void => {
    if (codes.length) sit(examId({ ...wishes, seed: freshSeed() }));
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
      <ExamInProgress />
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
      <Papers />
    </div>
  );
}
