// What names a generated problem, and how that is written in an address.

export interface ProblemKey {
  method: string;
  level: number;
  seed: number;
}

export const LEVELS = { Easy: 1, Medium: 2, Hard: 3 };

export const problemId = ({ method, level, seed }: ProblemKey): string =>
  `problem/${method}/${level}/${seed}`;

export const problemLink = (key: ProblemKey): string => `#/practice/${problemId(key)}`;

/** Short enough to read out to a class. */
export const SEED_RANGE = 100_000;

export const freshSeed = (): number => Math.floor(Math.random() * SEED_RANGE);

/** A sentence on what is wrong with these parts of an address, if anything. Either may be absent. */
export function levelOrSeedFault(level?: string, seed?: string): string | undefined {
  if (level && !/^[123]$/.test(level))
    return `The level is 1, 2 or 3, but this link has “${level}”.`;
  if (seed && !/^\d{1,9}$/.test(seed)) {
    return `The seed is a whole number of up to nine digits, but this link has “${seed}”.`;
  }
  return undefined;
}
