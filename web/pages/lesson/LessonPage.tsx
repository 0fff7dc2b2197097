import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { LessonBody } from '../../features/lesson/LessonBody.tsx';
import { LESSONS } from '../../features/lesson/lessons.ts';
import { lessonHolding } from '../../features/lesson/moved-blocks.ts';
import { blocksOf, type Lesson, type LessonEntry } from '../../features/lesson/types.ts';
import { useLesson } from '../../features/lesson/use-lesson.ts';
import { useKeptPlace } from '../../features/progress/place.tsx';
import { NotFetched } from '../../kit/controls/lazy.tsx';
import { NotFound, PageTitle } from '../../kit/routes/PageTitle.tsx';
import { replaceRoute } from '../../kit/routes/route.ts';
import { openingPlace } from '../../kit/routes/scroll.ts';
import { withOwnSigns } from '../../kit/settings/conventions.ts';
import { afterPaint } from '../../kit/styles/await-fonts.ts';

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
  const [isWhole, setWhole] = useState(() => openingPlace().length > 0);
  useLayoutEffect(() => afterPaint(() => setWhole(true)), []);
  return (
    <>
      <LessonBody lesson={isWhole ? lesson : { ...lesson, parts: lesson.parts.slice(0, 1) }} />
      {isWhole && (
        <nav class="column neighbours" aria-label="Other lessons">
          <Neighbour entry={LESSONS[index - 1]} word="Before this" />
          <Neighbour entry={LESSONS[index + 1]} word="Up next" />
        </nav>
      )}
    </>
  );
}

const hasBlock = ({ parts }: Lesson, block?: string): boolean =>
  parts.some((part) => blocksOf(part).some(({ id }) => id === block));

export function LessonPage({ id, block }: { id: string; block?: string }): JSX.Element {
  const index = LESSONS.findIndex((entry) => entry.id === id);
  const entry = LESSONS[index];
  const lesson = useLesson(entry);
  useKeptPlace(typeof lesson === 'object' ? id : undefined);
  const isHere = entry && (typeof lesson !== 'object' || hasBlock(lesson, block));
  const movedTo = isHere ? undefined : lessonHolding(block);
  useLayoutEffect(() => {
    if (movedTo) replaceRoute(`#/lesson/${movedTo}/${block}`);
  }, [movedTo, block]);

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
