import type { ComponentType, JSX } from 'preact';
import { rememberLayouts } from '../../figure/diagram/use-layouts.ts';
import { Still } from '../../figure/player/Still.tsx';
import { lazy } from '../../kit/controls/lazy.tsx';
import { Prose } from '../../kit/controls/Prose.tsx';
import type { CardProps } from '../../kit/job.ts';
import { withOwnSigns } from '../../kit/settings/conventions.ts';
import { ExerciseCard } from '../exercise/ExerciseCard.tsx';
import { OpenInWorkbench } from '../library/OpenInWorkbench.tsx';
import { Walkthrough } from '../walkthrough/Walkthrough.tsx';
import { Picker } from './Picker.tsx';
import type { Lesson, Part, PracticeKind } from './types.ts';
import { useOpenProofs } from './use-open-proofs.ts';
import './lesson.css';

/** The parts of practice that a lesson can embed, by the name of their block. */
const CARDS: Record<PracticeKind, ComponentType<CardProps>> = {
  working: lazy(async () => (await import('../practice/working/WorkingCard.tsx')).WorkingCard),
  slip: lazy(async () => (await import('../practice/slips/SlipCard.tsx')).SlipCard),
  pumping: lazy(async () => (await import('../practice/pumping/PumpingCard.tsx')).PumpingCard),
  problem: lazy(async () => (await import('../practice/problems/ProblemBlock.tsx')).ProblemBlock),
};

function PartView({ part, autoplay }: { part: Part; autoplay?: boolean }): JSX.Element {
  switch (part.type) {
    case 'prose':
      return <Prose html={part.html} class="column prose" />;
    case 'figure':
      return (
        <Picker entries={[part.example]} noun="Figure" narrow>
          {(example) => (
            <figure class="card figure">
              <Still job={example} />
              <figcaption>
                {withOwnSigns(example.title)}
                <OpenInWorkbench name={example.title} job={example} />
              </figcaption>
            </figure>
          )}
        </Picker>
      );
    case 'walkthrough':
      return (
        <Picker entries={part.examples} noun="Example">
          {(example, heading) => (
            <Walkthrough
              key={example.id}
              example={example}
              heading={heading}
              tall={part.tall}
              autoplay={autoplay}
            />
          )}
        </Picker>
      );
    case 'exercise':
      return (
        <Picker entries={part.exercises} noun="Exercise">
          {(exercise, heading, next) => (
            <ExerciseCard key={exercise.id} exercise={exercise} heading={heading} onNext={next} />
          )}
        </Picker>
      );
    case 'practice': {
      const Card = CARDS[part.kind];
      return (
        <Picker entries={part.examples} noun="Problem">
          {(example, heading, next) => (
            <Card key={example.id} example={example} heading={heading} onNext={next} />
          )}
        </Picker>
      );
    }
  }
}

export function LessonBody(props: { lesson: Lesson; autoplay?: boolean }): JSX.Element {
  rememberLayouts(props.lesson.layouts);
  useOpenProofs(props.lesson);
  return (
    <>
      {props.lesson.parts.map((part, index) => (
        <PartView key={index} part={part} autoplay={props.autoplay} />
      ))}
    </>
  );
}
