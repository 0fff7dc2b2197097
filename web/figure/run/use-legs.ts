// The long work on a run, a leg at a time: taking it further, and searching along it.
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Request, Success } from '../../../wasm/index.ts';
import { type Computed, callEngine } from '../../kit/engine/engine.ts';
import { joined, type Leg, legOf, nextLeg, withOptions } from './legs.ts';

export interface Progress {
  done: number;
  of: number;
  cancel(): void;
}

export interface Legs {
  legs: Leg[];
  progress?: Progress;
  /** Why the last task came to nothing. */
  notice?: string;
  dismiss(): void;
  extend(limit: number): void;
  /** Finds the first move after `from` that `what` names, as the engine's option `seek` does. */
  seek(what: string, from: number, onFound: (move: number) => void): void;
}

type Ask = (request: Request, done: number, of: number) => Promise<Success | undefined>;

/** `limit` is how far to take the run unbidden, if that is beyond the first leg. */
export function useLegs(origin: Computed, limit?: number): Legs {
  const start = useMemo(() => [legOf(origin.request, origin.reply)], [origin, limit]);
  const [grown, setGrown] = useState({ start, legs: start });
  const legs = grown.start === start ? grown.legs : start;
  const [status, setStatus] = useState<Pick<Legs, 'progress' | 'notice'>>({});
  const running = useRef<AbortController | undefined>(undefined);

  const cancel = (): void => {
    running.current?.abort();
    setStatus({});
  };

  /** One task at a time. It gives its notice, if it has one. */
  const perform = async (task: (ask: Ask) => Promise<string | undefined>): Promise<void> => {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    let problem: string | undefined;
    const notice = await task(async (request, done, of) => {
      if (signal.aborted) return undefined;
      setStatus({ progress: { done, of, cancel } });
      const outcome = await callEngine(request, signal);
      if (!outcome.ok) problem = outcome.error.message;
      return outcome.ok && !signal.aborted ? outcome : undefined;
    });
    if (!signal.aborted) setStatus({ notice: problem ?? notice });
  };

  const extend = (to: number): void =>
    void perform(async (ask) => {
      let all = legs;
      for (let leg = all.at(-1); leg?.checkpoint && leg.last < to; leg = all.at(-1)) {
        const request = nextLeg(leg, to);
        const reply = await ask(request, leg.last, to);
        if (!reply) break;
        all = joined(all, legOf(request, reply));
        setGrown({ start, legs: all });
        if (reply.facts.reached) break;
      }
      return undefined;
    });

  const seek: Legs['seek'] = (what, from, onFound) =>
    void perform(async (ask) => {
      const moves = legs.at(-1)?.last ?? 0;
      for (const leg of legs.filter(({ last }) => last > from)) {
        const request = withOptions(leg.request, { from, seek: what });
        const reply = await ask({ ...request, output: 'facts' }, Math.max(from, leg.first), moves);
        const found = reply?.facts.found;
        if (!reply) return undefined;
        if (typeof found !== 'number' || found > leg.last) continue;
        onFound(found);
        return undefined;
      }
      return legs.at(-1)?.checkpoint
        ? 'It does not get there in the moves made so far.'
        : 'It does not get there in the rest of the run.';
    });

  useEffect(() => {
    if (limit && !start[0]?.reached) extend(limit);
    return cancel;
  }, [start]);

  const dismiss = (): void => setStatus((now) => (now.notice ? {} : now));
  return { legs, ...status, dismiss, extend, seek };
}
