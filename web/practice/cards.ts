// The parts of practice that a lesson can embed, by the name of their block.
import type { ComponentChildren, ComponentType } from 'preact';
import type { Example, PracticeKind } from '../lesson/types.ts';
import { lazy } from '../shell/lazy.tsx';

export interface CardProps {
  example: Example;
  heading: ComponentChildren;
  onNext?(): void;
}

export const CARDS: Record<PracticeKind, ComponentType<CardProps>> = {
  working: lazy(async () => (await import('./working/WorkingCard.tsx')).WorkingCard),
  slip: lazy(async () => (await import('./slips/SlipCard.tsx')).SlipCard),
  pumping: lazy(async () => (await import('./pumping/PumpingCard.tsx')).PumpingCard),
  problem: lazy(async () => (await import('./problems/ProblemBlock.tsx')).ProblemBlock),
};
