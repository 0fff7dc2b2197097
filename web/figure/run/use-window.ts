// The steps around one position of a run, fetched when those at hand do not reach it.
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type Computed, callEngine } from '../../kit/engine/engine.ts';
import { type Leg, legAt, positionsOf, windowAt } from './legs.ts';

export interface RunWindow {
  computed: Computed;
  /** Of each step. */
  positions: number[];
  /** Whether it holds the position that was wanted. */
  arrived: boolean;
  /** Why it is not the window that was wanted. */
  problem?: string;
}

export function useWindow(origin: Computed, legs: Leg[], position: number): RunWindow {
  const [fetched, setFetched] = useState<{ origin: Computed; leg: Leg; computed: Computed }>();
  const [failure, setFailure] = useState<{ wanted: string; message: string }>();
  const [busy, setBusy] = useState(false);
  const own = fetched?.origin === origin ? fetched : undefined;
  const computed = own?.computed ?? origin;
  const positions = useMemo(() => positionsOf(computed.reply), [computed]);

  const leg = legAt(legs, position);
  const [first = 0, last = 0] = [positions[0], positions.at(-1)];
  // A window's first step only sets the scene, so the move that led there is in the window before.
  const covers =
    leg?.request === (own?.leg.request ?? origin.request) &&
    (position > first || position <= leg.first) &&
    position <= last;
  const wanted = `${legs.length} ${position}`;
  const problem = failure?.wanted === wanted ? failure.message : undefined;

  // One call at a time, and it is left to finish: while the reader drags, windows keep arriving.
  const mounted = useRef(new AbortController());
  useEffect(() => (): void => mounted.current.abort(), []);
  useEffect(() => {
    if (covers || busy || problem || !leg) return;
    const request = windowAt(leg, position);
    setBusy(true);
    void callEngine(request, mounted.current.signal).then((reply) => {
      if (reply.ok) setFetched({ origin, leg, computed: { request, reply } });
      setFailure(reply.ok ? undefined : { wanted, message: reply.error.message });
      setBusy(false);
    });
  }, [covers, busy, wanted, origin]);

  return { computed, positions, arrived: covers, problem };
}
