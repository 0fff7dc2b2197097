import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { METHODS, methodNamed } from '../../features/practice/problems/methods.ts';
import { ProblemCard } from '../../features/practice/problems/ProblemCard.tsx';
import {
  freshSeed,
  levelOrSeedFault,
  type ProblemKey,
  problemLink,
} from '../../features/practice/problems/problem-key.ts';
import { PageTitle } from '../../kit/routes/PageTitle.tsx';
import { replaceRoute, type SectionProps } from '../../kit/routes/route.ts';

function MethodList({ fault }: { fault?: string }): JSX.Element {
  const chapters = [...new Set(METHODS.map(({ chapter }) => chapter))];
  return (
    <div class="column contents">
      <PageTitle text={fault ? 'There is no such problem' : 'Endless problems'} />
      <p class="lead">{fault} Choose a method to get a new problem.</p>
      {chapters.map((chapter) => (
        <section key={chapter}>
          <h2>{chapter}</h2>
          <ol class="bare-list">
            {METHODS.filter((entry) => entry.chapter === chapter).map(({ method, title }) => (
              <li key={method}>
                <a href={`#/practice/problem/${method}`}>{title}</a>
              </li>
            ))}
          </ol>
        </section>
      ))}
    </div>
  );
}

function goTo(key: ProblemKey): void {
  location.hash = problemLink(key);
}

/** `METHOD/LEVEL/SEED`, and perhaps the view to open on. */
export function ProblemPage({ path: [name, level, seed, view] }: SectionProps): JSX.Element | null {
  const method = methodNamed(name);
  const fault = name && !method ? `No method is called “${name}”.` : levelOrSeedFault(level, seed);
  const key = { method: name ?? '', level: Number(level || 1), seed: Number(seed) };
  useLayoutEffect(() => {
    if (method && !fault && !seed) replaceRoute(problemLink({ ...key, seed: freshSeed() }));
  });
  if (!method || fault) return <MethodList fault={fault} />;
  if (!seed) return null;
  return (
    <>
      <div class="column">
        <PageTitle text={method.title} />
      </div>
      <div class="block wide problem-page">
        <ProblemCard problemKey={key} view={view} onChange={goTo} />
      </div>
      <p class="column">
        Go on to <a href={`#/practice/problem/${key.method}/${key.level}`}>another problem</a>,{' '}
        <a href={`#/lesson/${method.lesson}`}>read the lesson</a>, or{' '}
        <a href="#/practice/exam">sit a mock exam</a>.
      </p>
    </>
  );
}
