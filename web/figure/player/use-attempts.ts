// The student's attempts at the questions of one walkthrough.
import { createContext } from 'preact';
import { useContext, useRef, useState } from 'preact/hooks';
import type { Rich } from '../../../wasm/index.ts';
import { useDraft } from '../../kit/records/use-draft.ts';
import { inAnySigns } from '../../kit/settings/conventions.ts';

export interface Attempt {
  text: string;
  misses: number;
  /** Why the last answer was wrong. */
  why?: Rich;
  hinted?: boolean;
  outcome?: 'right' | 'shown';
}

/** By step. */
export type Attempts = Record<number, Attempt>;

interface Kept {
  problem: string;
  attempts: Attempts;
  /** Of the problems that the card held before it was edited, the latest first. */
  earlier?: Kept[];
}

const MOST_EARLIER = 8;

/** Around a walkthrough whose attempts are kept on the device, and count as progress. */
export const KeptAs = createContext<{ id: string; isEdited: boolean } | undefined>(undefined);

/** Attempts belong to one problem; a change of notation alone keeps them. */
export function useAttempts(
  problem: string,
): [Attempts, (change: (before: Attempts) => Attempts) => Attempts] {
  const id = useContext(KeptAs)?.id;
  const [lasting, fleeting] = [useDraft<Kept>(`${id}/turn`), useState<Kept>()];
  const [kept, keep] = id ? lasting : fleeting;
  const latest = useRef(kept); // an answer's verdict comes after later changes
  latest.current = kept;
  const allIn = (record?: Kept): Kept[] =>
    record ? [{ ...record, earlier: undefined }, ...(record.earlier ?? [])] : [];
  const isThis = (each: Kept): boolean => inAnySigns(each.problem) === inAnySigns(problem);
  const attemptsIn = (record?: Kept): Attempts => allIn(record).find(isThis)?.attempts ?? {};
  return [
    attemptsIn(kept),
    (change): Attempts => {
      const earlier = allIn(latest.current)
        .filter((each) => !isThis(each))
        .slice(0, MOST_EARLIER);
      latest.current = { problem, attempts: change(attemptsIn(latest.current)), earlier };
      keep(latest.current);
      return latest.current.attempts;
    },
  ];
}
