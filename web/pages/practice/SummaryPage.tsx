import { chapters } from 'virtual:course';
import type { JSX } from 'preact';
import { LessonBody } from '../../features/lesson/LessonBody.tsx';
import { useLesson } from '../../features/lesson/use-lesson.ts';
import { NotFetched } from '../../kit/controls/lazy.tsx';
import { NotFound, PageTitle } from '../../kit/routes/PageTitle.tsx';
import type { SectionProps } from '../../kit/routes/route.ts';
import { withOwnSigns } from '../../kit/settings/conventions.ts';
import './summary.css';

export function SummaryPage({ path: [id] }: SectionProps): JSX.Element {
  const entry = chapters.find(({ summary }) => summary.id === id)?.summary;
  const sheet = useLesson(entry);
  if (!entry) return <NotFound />;
  return (
    <article class="summary-sheet">
      <header class="column">
        <a class="chapter-link" href="#/practice">
          Practice
        </a>
        <PageTitle text={withOwnSigns(entry.title)} />
        <p class="lead">{withOwnSigns(entry.summary)}</p>
        <button type="button" onClick={() => print()}>
          Print
        </button>
      </header>
      {sheet === 'failed' ? <NotFetched /> : sheet && <LessonBody lesson={sheet} />}
    </article>
  );
}
