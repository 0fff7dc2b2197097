import { chapters, expectHome, home } from 'virtual:course';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { LessonBody } from '../../features/lesson/LessonBody.tsx';
import { lessonOfLink } from '../../features/lesson/moved-blocks.ts';
import { CarryOn } from '../../features/progress/place.tsx';
import { tried } from '../../kit/records/shelves.ts';
import { PageTitle } from '../../kit/routes/PageTitle.tsx';
import { withOwnSigns } from '../../kit/settings/conventions.ts';

function Solved({ count }: { count: number }): JSX.Element | null {
  return count ? <small class="solved">✓ {count} solved</small> : null;
}

export function Home(): JSX.Element {
  useLayoutEffect(expectHome, []);
  const solvedIn = tried.entries().map(([, { solved, link }]) => solved && lessonOfLink(link));
  return (
    <div class="home">
      <div class="column">
        <PageTitle text={home.title} tab="Statewalk: a visual tutor for automata theory" />
        <p class="lead">{home.summary}</p>
        <CarryOn />
      </div>
      <LessonBody lesson={home} autoplay />
      <nav class="column contents" aria-label="Lessons">
        {chapters.map(({ title, lessons }, index) => (
          <section key={title}>
            <h2>
              <span class="chapter-number">{index + 1}</span> {title}
            </h2>
            <ol class="bare-list">
              {lessons.map((lesson) => (
                <li key={lesson.id}>
                  <a href={`#/lesson/${lesson.id}`}>{withOwnSigns(lesson.title)}</a>
                  <Solved count={solvedIn.filter((id) => id === lesson.id).length} />
                  <span>{withOwnSigns(lesson.summary)}</span>
                </li>
              ))}
            </ol>
          </section>
        ))}
      </nav>
    </div>
  );
}
