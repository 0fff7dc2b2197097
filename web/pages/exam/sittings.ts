// Each go at a paper is a sitting, with drafts of its own: whether it is handed in at its id, and
// below that its answers and its score. The first sitting's id is the paper's.
import { drafts } from '../../kit/records/shelves.ts';

export interface Sitting {
  /** As `examId` gives it. */
  paper: string;
  number: number;
  isHandedIn: boolean;
  /** Whether anything was written. */
  isBegun: boolean;
  /** Once it has been marked. */
  score?: string;
  /** When it was last worked on. */
  at: number;
}

type Named = Pick<Sitting, 'paper' | 'number'>;

export const sittingId = ({ paper, number }: Named): string =>
  number > 1 ? `${paper}/${number}` : paper;

export const sittingLink = (sitting: Named): string => `#/practice/${sittingId(sitting)}`;

/** The latest first. */
export function sittings(): Sitting[] {
  const found = new Map<string, Sitting>();
  for (const [id, { at, content }] of drafts.entries()) {
    const [, paper, number = '1', part] =
      /^(exam\/[a-z-]+\/\d+\/\d+\/\d+)(?:\/(\d+))?(?:\/(.+))?$/.exec(id) ?? [];
    if (!paper) continue;
    const key = `${paper}/${number}`;
    const sitting = found.get(key) ?? {
      paper,
      number: Number(number),
      isHandedIn: false,
      isBegun: false,
      at,
    };
    if (!part) sitting.isHandedIn = content === true;
    else if (part === 'score') sitting.score = `${content}`;
    else sitting.isBegun = true;
    found.set(key, { ...sitting, at: Math.max(sitting.at, at) });
  }
  return [...found.values()].sort((a, b) => b.at - a.at);
}

/** Opens a blank copy, unless one is open already. */
export function sit(paper: string): void {
  const own = sittings().filter((each) => each.paper === paper);
  const number = Math.max(0, ...own.map((each) => each.number)) + 1;
  const sitting = own.find(({ isHandedIn }) => !isHandedIn) ?? { paper, number };
  drafts.set(sittingId(sitting), { at: Date.now(), content: false });
  location.hash = sittingLink(sitting);
}
