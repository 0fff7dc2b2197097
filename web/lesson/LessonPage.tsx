import { chapters } from 'virtual:course';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { useKeptPlace } from '../progress/place.tsx';
import { withOwnSigns } from '../settings/conventions.ts';
import { afterPaint } from '../shell/await-fonts.ts';
import { NotFetched } from '../shell/lazy.tsx';
import { NotFound, PageTitle } from '../shell/PageTitle.tsx';
import { route } from '../shell/route.ts';
import { LessonBody } from './LessonBody.tsx';
import type { Lesson, LessonEntry } from './types.ts';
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

/** Laying out a whole lesson takes a slow phone a while, so its opening is painted first. */
function Contents({ lesson, index }: { lesson: Lesson; index: number }): JSX.Element {
  const current = route.peek();
  const [isWhole, setWhole] = useState(current.page === 'lesson' && !!current.block);
  useLayoutEffect(() => afterPaint(() => setWhole(true)), []);
  return (
    <>
      <LessonBody lesson={isWhole ? lesson : { ...lesson, parts: lesson.parts.slice(0, 1) }} />
      {isWhole && (
        <nav class="column neighbours" aria-label="Other lessons">
          <Neighbour entry={entries[index - 1]} word="Before this" />
          <Neighbour entry={entries[index + 1]} word="Up next" />
        </nav>
      )}
    </>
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
      {typeof lesson === 'object' && <Contents lesson={lesson} index={index} />}
    </article>
  );
}
