// Which methods need another look.
import type { Tried } from '../../kit/records/stored.ts';

export interface Weakness {
  method: string;
  /** Of the latest problems: how many there were, and how many had a wrong answer. */
  problems: number;
  missed: number;
  /** The latest that had one. */
  last: Tried;
}

const LATEST = 5;
const CLEAN_IN_A_ROW = 2;

/** The worst first. One slip is not a weakness, and two clean problems in a row end one. */
export function weaknesses(all: Tried[]): Weakness[] {
  const newestFirst = all.toSorted((a, b) => b.at - a.at);
  return [...new Set(newestFirst.map(({ method }) => method))]
    .flatMap((method) => {
      const latest = newestFirst.filter((each) => each.method === method).slice(0, LATEST);
      const missed = latest.filter(({ misses }) => misses > 0);
      const misses = missed.reduce((sum, each) => sum + each.misses, 0);
      const [last] = missed;
      if (!last || misses < 2 || latest.indexOf(last) >= CLEAN_IN_A_ROW) return [];
      return [{ method, problems: latest.length, missed: missed.length, last }];
    })
    .sort((a, b) => b.missed - a.missed);
}
