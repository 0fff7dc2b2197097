// On a first visit the module takes seconds to arrive over a slow line. So the build keeps the
// replies for the figures that open each lesson and for its first "Your turn", and the page
// shows those meanwhile.
import type { Request, Success } from '../../../wasm/index.ts';
import { isStoredOffline } from '../offline/version.ts';

export type FirstReplies = Record<string, Success>;

export const requestKey = ({ op, inputs, options, output }: Request): string =>
  JSON.stringify([op, inputs, options, output]);

let expected: Promise<FirstReplies>[] = [];

/** Fetches one lot after another. They are not kept for offline use: by then the module is in. */
export function expectReplies(...lots: (() => Promise<FirstReplies>)[]): void {
  if (isStoredOffline()) return;
  expected = [];
  for (const load of lots)
    expected.push(
      Promise.resolve(expected.at(-1))
        .then(load)
        .catch(() => ({})),
    );
}

export async function firstReplyTo(request: Request): Promise<Success | undefined> {
  for (const lot of expected) {
    const reply = (await lot)[requestKey(request)];
    if (reply) return reply;
  }
  return undefined;
}
