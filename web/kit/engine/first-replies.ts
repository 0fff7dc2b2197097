// On a first visit the module takes seconds to arrive over a slow line. So the build keeps the
// replies for the figures that open each lesson, and the page shows those meanwhile.
import type { Request, Success } from '../../../wasm/index.ts';

export type FirstReplies = Record<string, Success>;

export const requestKey = ({ op, inputs, options, output }: Request): string =>
  JSON.stringify([op, inputs, options, output]);

let expected: Promise<FirstReplies> = Promise.resolve({});

/** They are not kept for offline use: by then the module is at hand. */
export function expectReplies(load: () => Promise<FirstReplies>): void {
  if (!navigator.serviceWorker?.controller) expected = load().catch(() => ({}));
}

export const firstReplyTo = async (request: Request): Promise<Success | undefined> =>
  (await expected)[requestKey(request)];
