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

/** `signed` puts the lesson's text into the reader's notation. */
export function solutionOf(
  { facts, working }: Success,
  signed: (text: string) => string,
): Solution {
  const { steps: all, why, moral } = working as Pick<Solution, 'steps' | 'why' | 'moral'>;
  const prose = (rich: Rich): Rich =>
    rich.map((span) => (typeof span === 'string' ? signed(span) : [span[0], signed(span[1])]));
  const [task, ...steps] = all.map(({ say, shown }) => ({ say: prose(say), shown: signed(shown) }));
  const slip = Number(facts.step) - 1;
  return { task, steps, slip, witness: facts.witness, why: prose(why), moral: prose(moral) };
}
