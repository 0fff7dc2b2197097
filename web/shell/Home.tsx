import { chapters, home } from 'virtual:course';
import type { JSX } from 'preact';
import { LessonBody } from '../lesson/LessonBody.tsx';
import { withOwnSigns } from '../settings/conventions.ts';
import { PageTitle } from './PageTitle.tsx';

export function Home(): JSX.Element {
  return (
    <div class="home">
      <div class="column">
        <PageTitle text={home.title} tab="Statewalk: a visual tutor for automata theory" />
        <p class="lead">{home.summary}</p>
      </div>
      <LessonBody lesson={home} autoplay />
      <nav class="column contents" aria-label="Lessons">
        {chapters.map(({ title, lessons }, index) => (
          <section key={title}>
            <h2>
              <span class="chapter-number">{index + 1}</span> {title}
            </h2>
            <ol>
              {lessons.map((lesson) => (
                <li key={lesson.id}>
                  <a href={`#/lesson/${lesson.id}`}>{withOwnSigns(lesson.title)}</a>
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
