import type { JSX } from 'preact';
import { describe, readChoices } from './choices.ts';
import { type Sitting, sittingLink, sittings } from './sittings.ts';

function titleOf({ paper, number }: Sitting): string {
  return `Paper ${paper.split('/').at(-1)}${number > 1 ? `, sitting ${number}` : ''}`;
}

function summaryOf({ paper, at }: Sitting): string {
  const choices = readChoices(paper.split('/').slice(1));
  const day = new Date(at).toLocaleDateString('en-GB', { day: 'numeric', month: 'long' });
  return typeof choices === 'string' ? day : `${describe(choices)} ${day}.`;
}

/** A blank paper stops counting once another is begun. */
const worthListing = (): Sitting[] =>
  sittings().filter(({ isBegun, isHandedIn }, at) => isBegun || isHandedIn || at === 0);

export function ExamInProgress(): JSX.Element | null {
  const open = worthListing().find(({ isHandedIn }) => !isHandedIn);
  if (!open) return null;
  return (
    <p>
      You have a mock exam in progress:{' '}
      <a href={sittingLink(open)}>go back to {titleOf(open).toLowerCase()}</a>.
    </p>
  );
}

export function Papers({ most }: { most?: number }): JSX.Element | null {
  const all = worthListing();
  if (!all.length) return null;
  return (
    <section class="contents" aria-labelledby="papers">
      <h2 id="papers">Your mock exams</h2>
      <ol class="bare-list">
        {all.slice(0, most).map((sitting) => (
          <li key={sittingLink(sitting)}>
            <a href={sittingLink(sitting)}>
              {titleOf(sitting)}:{' '}
              {sitting.isHandedIn ? (sitting.score ?? 'handed in') : 'in progress'}
            </a>
            <span>{summaryOf(sitting)}</span>
          </li>
        ))}
        {most && all.length > most && (
          <li>
            <a href="#/practice/exam">All {all.length}</a>
          </li>
        )}
      </ol>
    </section>
  );
}
