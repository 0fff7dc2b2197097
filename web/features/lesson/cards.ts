// The parts of practice that a lesson can embed, by the name of their block.
import type { ComponentType } from 'preact';
import { lazy } from '../../kit/controls/lazy.tsx';
import type { CardProps } from '../../kit/job.ts';
import type { PracticeKind } from './types.ts';

export const CARDS: Record<PracticeKind, ComponentType<CardProps>> = {
  working: lazy(async () => (await import('../practice/working/WorkingCard.tsx')).WorkingCard),
  slip: lazy(async () => (await import('../practice/slips/SlipCard.tsx')).SlipCard),
  pumping: lazy(async () => (await import('../practice/pumping/PumpingCard.tsx')).PumpingCard),
  problem: lazy(async () => (await import('../practice/problems/ProblemBlock.tsx')).ProblemBlock),
};
