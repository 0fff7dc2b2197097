import { practice } from 'virtual:practice';
import type { JSX } from 'preact';
import { OwnLanguage } from '../../features/practice/pumping/OwnLanguage.tsx';
import { SetOf } from '../../features/practice/pumping/Powers.tsx';
import { lemmaOf, PumpingCard } from '../../features/practice/pumping/PumpingCard.tsx';
import type { Lemma } from '../../features/practice/pumping/position.ts';
import { NotFound, PageTitle } from '../../kit/routes/PageTitle.tsx';
import type { SectionProps } from '../../kit/routes/route.ts';

const HOME = '#/practice/pumping';
const games = practice.filter(({ kind }) => kind === 'pumping');

function Languages({ lemma }: { lemma: Lemma }): JSX.Element {
  const listed = games.filter(({ example }) => lemmaOf(example.options) === lemma);
  return (
    <section>
      <h2>The {lemma} lemma</h2>
      <p>
        New to it? <a href={`#/lesson/${listed[0]?.lesson}`}>Read the {lemma} lesson first.</a>
      </p>
      <ul class="bare-list pump-list">
        {listed.map(({ example: { id, title, inputs } }) => (
          <li key={id}>
            <a href={`${HOME}/${id}`}>{title}</a>
            <SetOf text={inputs[0] ?? ''} />
          </li>
        ))}
      </ul>
    </section>
  );
}

export function PumpingPage({ path: [id] }: SectionProps): JSX.Element {
  if (!id) {
    return (
      <div class="column">
        <PageTitle text="The pumping game" />
        <p>
          The opponent claims that a language can be pumped. You pick a word, the opponent splits
          it, and you pump it out of the language. Take care: sometimes the claim is true. Pick a
          language, or <a href={`${HOME}/own`}>type your own</a>.
        </p>
        <Languages lemma="regular" />
        <Languages lemma="context-free" />
      </div>
    );
  }
  const index = games.findIndex(({ example }) => example.id === id);
  const [example, next] = [games[index]?.example, games[index + 1]?.example];
  if (!example && id !== 'own') return <NotFound />;
  const goOn = (): void => location.assign(`${HOME}/${next?.id}`);
  return (
    <>
      <div class="column">
        <PageTitle text={example?.title ?? 'Pump your own language'} />
        <p>
          <a href={HOME}>← All the languages</a>
        </p>
      </div>
      {example ? (
        <div class="block wide">
          <PumpingCard
            key={id}
            example={example}
            heading={<span class="card-title">The {lemmaOf(example.options)} lemma</span>}
            onNext={next && goOn}
          />
        </div>
      ) : (
        <OwnLanguage />
      )}
    </>
  );
}
