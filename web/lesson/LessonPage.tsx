import { chapters } from 'virtual:course';
import type { JSX } from 'preact';
import { useKeptPlace } from '../progress/place.tsx';
import { withOwnSigns } from '../settings/conventions.ts';
import { NotFetched } from '../shell/lazy.tsx';
import { NotFound, PageTitle } from '../shell/PageTitle.tsx';
import { LessonBody } from './LessonBody.tsx';
import type { LessonEntry } from './types.ts';
import { useLesson } from './use-lesson.ts';

const entries = chapters.flatMap(({ title, lessons }) =>
  lessons.map((lesson) => ({ ...lesson, chapter: title })),
);

function Neighbour({ entry, word }: { entry?: LessonEntry; word: string }): JSX.Element {
  if (!entry) return <span />;
  return (
    <a href={`#/lesson/${entry.id}`}>
      <small>{word}</small> {withOwnSigns(entry.title)}
    </a>
  );
}

export function LessonPage({ id }: { id: string }): JSX.Element {
  const index = entries.findIndex((entry) => entry.id === id);
  const entry = entries[index];
  const lesson = useLesson(entry);
  useKeptPlace(typeof lesson === 'object' ? id : undefined);

  if (!entry) return <NotFound />;
  return (
    <article>
      <header class="column">
        <a class="chapter-link" href="#/">
          {entry.chapter}
        </a>
        <PageTitle text={withOwnSigns(entry.title)} />
      </header>
      {lesson === 'failed' && <NotFetched />}
      {typeof lesson === 'object' && (
        <>
          <LessonBody lesson={lesson} />
          <nav class="column neighbours" aria-label="Other lessons">
            <Neighbour entry={entries[index - 1]} word="Before this" />
            <Neighbour entry={entries[index + 1]} word="Up next" />
          </nav>
        </>
      )}
    </article>
  );
}
