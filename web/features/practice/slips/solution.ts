// A worked solution, as `find-slip` gives it back.
import type { Rich, Success } from '../../../../wasm/index.ts';

export interface Step {
  say: Rich;
  shown: string;
}

export interface Solution {
  task?: Step;
  steps: Step[];
  /** The index of the wrong step. */
  slip: number;
  witness?: string;
  why: Rich;
  moral: Rich;
}

export function solutionOf({ facts, working }: Success): Solution {
  const { steps: all, why, moral } = working as Pick<Solution, 'steps' | 'why' | 'moral'>;
  const [task, ...steps] = all;
  return { task, steps, slip: Number(facts.step) - 1, witness: facts.witness, why, moral };
}
