// The page's one way to the engine: in a worker, in the reader's notation.
import { useEffect, useState } from 'preact/hooks';
import { messageOf, SILENT } from '../../../wasm/background.ts';
import type { EngineError, Remark, Request, Success } from '../../../wasm/index.ts';
import { checkVersion, OUTDATED } from '../offline/version.ts';
import { areUsual, conventions } from '../settings/conventions.ts';
import { firstReplyTo } from './first-replies.ts';
import { askEngine } from './workers.ts';

/** Why there is no reply: the engine's own error, or the engine being out of reach. */
export type Problem = EngineError | (Remark & { code: 'unavailable' | 'cancelled' });
export type Outcome = Success | { ok: false; error: Problem };

/** Whether the fault is in that input's text. A bad option may be noticed while one is read. */
export const isIn = (input: number, problem: Problem | undefined): boolean =>
  problem?.input === input && problem.code !== 'request';

async function whyUnavailable(cause: unknown): Promise<string> {
  const message = messageOf(cause);
  if (message === SILENT) return message;
  if (await checkVersion()) return `${OUTDATED} Reload it.`;
  return `The engine could not be loaded. ${message}`;
}

export async function callEngine(request: Request, signal?: AbortSignal): Promise<Outcome> {
  const options = { ...conventions.peek(), ...request.options };
  try {
    return await askEngine({ ...request, options }, signal);
  } catch (cause) {
    const error: Problem = signal?.aborted
      ? { code: 'cancelled', message: 'Stopped before it was finished.' }
      : { code: 'unavailable', message: await whyUnavailable(cause) };
    return { ok: false, error };
  }
}

/** A reply together with what was asked, since the text may have changed since. */
export interface Computed {
  request: Request;
  reply: Success;
}

export interface Computation {
  /** The last one that succeeded. It stays while the present request has a problem. */
  good?: Computed;
  problem?: Problem;
  /** The request that gave `problem`, or else `good`. */
  answered?: Request;
  /** That is not the present one, whose reply is still to come. */
  isStale: boolean;
  /** Present while the call has been running long enough to notice. */
  cancel?: () => void;
  retry(): void;
}

export const NOTICEABLE_MS = 400;

/** Runs the request again whenever it changes, dropping a call that is still under way. */
export function useEngine(request: Request | undefined): Computation {
  const [state, setState] = useState<Partial<Computation> & { key?: string }>({});
  const [attempt, setAttempt] = useState(0);
  const key = JSON.stringify([request, conventions.value, attempt]);

  useEffect(() => {
    if (!request) {
      setState({ key });
      return undefined;
    }
    const controller = new AbortController();
    let current = true;
    const slow = setTimeout(
      () => setState((last) => ({ ...last, cancel: () => controller.abort() })),
      NOTICEABLE_MS,
    );
    let early: Computed | undefined;
    void firstReplyTo(request).then((reply) => {
      if (!reply || !current || !areUsual(conventions.peek())) return;
      clearTimeout(slow);
      early = { request, reply };
      setState({ key, answered: request, good: early });
    });
    void callEngine(request, controller.signal).then((reply) => {
      clearTimeout(slow);
      if (!current) return;
      current = false;
      if (early && reply.ok) return;
      // Without the engine an early reply gives way, so that the figure says what is wrong.
      setState(({ good }) => ({
        key,
        answered: request,
        ...(reply.ok
          ? { good: { request, reply } }
          : { good: early ? undefined : good, problem: reply.error }),
      }));
    });
    return (): void => {
      current = false;
      clearTimeout(slow);
      controller.abort();
    };
  }, [key]);

  return { ...state, isStale: state.key !== key, retry: () => setAttempt(attempt + 1) };
}
