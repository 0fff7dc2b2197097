import { useEffect, useRef, useState } from 'preact/hooks';
import type { Facts, Note } from '../../../wasm/index.ts';
import { callEngine, type Problem } from '../../kit/engine/engine.ts';

export interface Run {
  facts?: Facts;
  /** On how the word was read. */
  notes?: Note[];
  problem?: Problem;
  /** It was made on an earlier text, and is about to be made again. */
  stale: boolean;
}

const TYPING_MS = 120;
const REDRAW_MS = 100;

/** Runs each word, one call at a time, so that the editor's own calls never wait for the list. */
export function useVerdicts(
  text: string,
  alphabet: string,
  words: string[],
): (word: string) => Run | undefined {
  const runs = useRef(new Map<string, Omit<Run, 'stale'> & { model: string }>()).current;
  const [, setDrawnAt] = useState(0);
  const model = JSON.stringify([text, alphabet]);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const runAll = async (): Promise<void> => {
      let drawnAt = performance.now();
      let fault: Problem | undefined;
      for (const word of words) {
        if (runs.get(word)?.model === model) continue;
        const request = { op: 'run', inputs: [text], options: { word, alphabet } };
        const reply = fault
          ? ({ ok: false, error: fault } as const)
          : await callEngine({ ...request, output: 'facts' }, signal);
        if (signal.aborted) return;
        if (reply.ok) {
          const notes = reply.notes.filter(({ input }) => input === undefined);
          runs.set(word, { model, notes, facts: { ...reply.facts, path: undefined } });
        } else runs.set(word, { model, problem: reply.error });
        // Such a fault is the document's, whatever the word.
        if (!reply.ok && 'input' in reply.error) fault = reply.error;
        if (performance.now() - drawnAt < REDRAW_MS) continue;
        drawnAt = performance.now();
        setDrawnAt(drawnAt);
      }
      setDrawnAt(performance.now());
    };
    const timer = setTimeout(runAll, TYPING_MS);
    return (): void => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [model, JSON.stringify(words)]);

  return (word) => {
    const run = runs.get(word);
    return run && { ...run, stale: run.model !== model };
  };
}

export const isOfText = (problem: Problem): boolean =>
  problem.code === 'syntax' && problem.input === 0;
