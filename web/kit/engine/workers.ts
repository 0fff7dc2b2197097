// The engine's workers. On a first visit the whole module takes seconds to arrive, so the lesson's
// part of it (site/engine-part.ts) is fetched first, and answers what it can meanwhile.
import { signal as newSignal } from '@preact/signals';
import { Background, messageOf } from '../../../wasm/background.ts';
import { fetchModule, wholeModule } from '../../../wasm/engine.ts';
import type { Reply, Request } from '../../../wasm/index.ts';
import { isStoredOffline } from '../offline/version.ts';

/** The page fetches the module, so that it is on its way while the worker starts. */
const workerFor = (fetchBytes: () => Promise<BufferSource>): Background<Request, Reply> =>
  new Background(() => {
    const worker = new Worker(new URL('../../../wasm/engine-worker.ts', import.meta.url), {
      type: 'module',
    });
    void fetchBytes()
      .catch(messageOf)
      .then((bytes) => worker.postMessage(bytes));
    return worker;
  });

// The HTTP cache may have kept a wrong answer.
const whole = workerFor(() =>
  fetchModule(wholeModule()).catch(() => fetchModule(wholeModule(), 'reload')),
);
let part: Background<Request, Reply> | undefined;
let isLoading = false;

/** True once the whole module has answered a call, or failed to. */
export const hasAnswered = newSignal(false);

/** A student waits for this, so it goes before the figures that are still to be drawn. */
const isAnswer = ({ options }: Request): boolean => options?.answer !== undefined;

async function askWhole(request: Request, signal?: AbortSignal): Promise<Reply> {
  isLoading = true;
  try {
    const reply = await whole.run(request, signal, isAnswer(request));
    dropPart();
    return reply;
  } finally {
    hasAnswered.value ||= !signal?.aborted;
  }
}

function dropPart(): void {
  part?.close();
  part = undefined;
}

/** Parts are not kept for offline use: by then the whole module is at hand. */
export function expectPart(url: string): void {
  if (isLoading || isStoredOffline()) return;
  isLoading = true;
  const bytes = fetchModule(new URL(url));
  part = workerFor(() => bytes);
  bytes
    .catch(dropPart)
    .then(() => askWhole({ op: 'operations', output: 'facts' }))
    .catch(() => {}); // the next call that needs it tries again, and says what is wrong
}

/** Rejects as `Background.run` does. */
export async function askEngine(request: Request, signal?: AbortSignal): Promise<Reply> {
  const reply = part && (await part.run(request, signal, isAnswer(request)).catch(() => undefined));
  // A part traps where it lacks a function, which is the error `internal`.
  return reply && (reply.ok || reply.error.code !== 'internal') ? reply : askWhole(request, signal);
}
