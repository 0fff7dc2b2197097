import { practice } from 'virtual:practice';
import type { JSX } from 'preact';
import { lessonNamed } from '../../features/lesson/lessons.ts';
import { SlipCard } from '../../features/practice/slips/SlipCard.tsx';
import { isSolved } from '../../kit/records/record.ts';
import { NotFound, PageTitle } from '../../kit/routes/PageTitle.tsx';
import type { SectionProps } from '../../kit/routes/route.ts';
import { withOwnSigns } from '../../kit/settings/conventions.ts';

const HOME = '#/practice/slips';
const slips = practice.filter(({ kind }) => kind === 'slip');

const lessonTitle = (id: string): string => withOwnSigns(lessonNamed(id)?.title ?? '');

function Chapter({ title }: { title: string }): JSX.Element {
  return (
    <section>
      <h2>{title}</h2>
      <ul class="bare-list slip-list">
        {slips
          .filter(({ chapter }) => chapter === title)
          .map(({ lesson, example }) => (
            <li key={example.id}>
              <a href={`${HOME}/${example.id}`}>{withOwnSigns(example.title)}</a>
              {isSolved(example.id) && (
                <b class="is-right" role="img" aria-label="solved">
                  {' ✓'}
                </b>
              )}
              <small>{lessonTitle(lesson)}</small>
            </li>
          ))}
      </ul>
    </section>
  );
}

export function SlipsPage({ path: [id] }: SectionProps): JSX.Element {
  if (!id) {
    const found = slips.filter(({ example }) => isSolved(example.id)).length;
    return (
      <div class="column">
        <PageTitle text="Find the slip" />
        <p>
          Each of these worked solutions has one mistake, of a kind that costs marks. Read it as an
          examiner would, and pick the step where it goes wrong.
          {found > 0 && ` You have found ${found} of ${slips.length}.`}
        </p>
        {[...new Set(slips.map(({ chapter }) => chapter))].map((title) => (
          <Chapter key={title} title={title} />
        ))}
      </div>
    );
  }
  const index = slips.findIndex(({ example }) => example.id === id);
  const [slip, next] = [slips[index], slips[index + 1]];
  if (!slip) return <NotFound />;
  return (
    <>
      <div class="column">
        <PageTitle text={withOwnSigns(slip.example.title)} />
        <p>
          <a href={HOME}>← All the slips</a> · From{' '}
          <a href={`#/lesson/${slip.lesson}`}>{lessonTitle(slip.lesson)}</a>
        </p>
      </div>
      <div class="block wide">
        <SlipCard
          key={id}
          example={slip.example}
          heading={<span class="card-title">Find the slip</span>}
          onNext={next && ((): void => location.assign(`${HOME}/${next.example.id}`))}
        />
      </div>
    </>
  );
}
