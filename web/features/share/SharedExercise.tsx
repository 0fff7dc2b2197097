import type { JSX } from 'preact';
import { useEngine } from '../../kit/engine/engine.ts';
import { PageTitle } from '../../kit/routes/PageTitle.tsx';
import { ExerciseCard } from '../exercise/ExerciseCard.tsx';
import type { LinkError } from './envelope.ts';
import { exerciseOf, flawIn, selfCheck } from './exercise.ts';
import type { SharedTask } from './link.ts';
import './share.css';

/** The whole page for a link that holds an exercise. */
export function SharedExercise({ shared, id }: { shared: SharedTask; id: string }): JSX.Element {
  const { good, problem } = useEngine(selfCheck(shared));
  const flaw = problem?.message ?? (good && flawIn(good.reply));
  return (
    <>
      <div class="column shared-exercise">
        <PageTitle text={shared.title} />
        <p class="lead">
          An exercise that someone shared with you. Your answer is checked on this device, and is
          sent to nobody.
        </p>
        {flaw && (
          <p class="is-wrong" role="alert">
            This exercise may not be marked properly, so tell whoever set it. {flaw}
          </p>
        )}
      </div>
      <div class="block wide shared-exercise">
        <ExerciseCard
          key={id}
          exercise={exerciseOf(shared, id)}
          heading={<span class="card-title">Your task</span>}
        />
      </div>
    </>
  );
}

/** The whole page for a link that cannot be read. */
export function BrokenLink({ error }: { error: LinkError }): JSX.Element {
  return (
    <div class="column">
      <PageTitle text="This link does not open" />
      <p role="alert">{error.message}</p>
      <p>
        Your own work is untouched. <a href="#/workbench">Go to the workbench.</a>
      </p>
    </div>
  );
}
