import type { JSX } from 'preact';
import { useOperations } from '../../kit/engine/use-operations.ts';
import { BUILDS } from '../../kit/kinds/kinds.ts';
import { tried } from '../../kit/records/shelves.ts';
import { withOwnSigns } from '../../kit/settings/conventions.ts';
import { lessonNamed } from '../lesson/lessons.ts';
import { lessonOfLink } from '../lesson/moved-blocks.ts';
import { methodNamed } from '../practice/problems/methods.ts';
import { type Weakness, weaknesses } from './review.ts';

/** For the methods that are neither generated nor an operation's. */
const TITLES: Record<string, string> = {
  ...Object.fromEntries([...BUILDS].map(([build, { skill }]) => [`build-${build}`, skill])),
  'pump-regular': 'The pumping lemma',
  'pump-context-free': 'The context-free pumping lemma',
  simplify: 'Simplifying an expression',
  convert: 'Converting a machine',
};

function tally({ problems, missed, last }: Weakness): string {
  if (problems === 1) return `${last.misses} wrong answers in your last problem.`;
  return `Wrong answers in ${missed} of your last ${problems} problems.`;
}

function Entry({ weakness, title }: { weakness: Weakness; title: string }): JSX.Element {
  const generated = methodNamed(weakness.method);
  const lessonId = generated?.lesson ?? lessonOfLink(weakness.last.link);
  const lesson = lessonNamed(lessonId);
  return (
    <li>
      <b>{withOwnSigns(title)}</b>
      <span>{tally(weakness)}</span>
      <div class="links">
        {generated && <a href={`#/practice/problem/${generated.method}`}>A fresh problem</a>}
        <a href={weakness.last.link}>The one you missed</a>
        {lesson && <a href={`#/lesson/${lesson.id}`}>The lesson</a>}
      </div>
    </li>
  );
}

export function Review(): JSX.Element | null {
  const weak = weaknesses(tried.entries().map(([, each]) => each));
  const operations = useOperations(weak.length > 0);
  if (!weak.length) return null;
  const titleOf = (method: string): string =>
    methodNamed(method)?.title ??
    (Object.hasOwn(TITLES, method) ? TITLES[method] : undefined) ??
    operations?.find(({ name }) => name === method)?.title ??
    method;
  return (
    <section class="review" aria-labelledby="review">
      <h2 id="review">Review these first</h2>
      <ol class="bare-list">
        {weak.map((each) => (
          <Entry key={each.method} weakness={each} title={titleOf(each.method)} />
        ))}
      </ol>
    </section>
  );
}
