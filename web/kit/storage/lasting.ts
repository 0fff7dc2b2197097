// A browser may delete a site's storage, as Safari does after some days unused, unless it has
// agreed to keep it. Some ask the reader, so it is not asked for before there is work to keep.
import { signal } from '@preact/signals';
import { keysFrom, listen } from './store.ts';

const WORK = /^statewalk\.(draft|document|tried)\./;

/** There is work here, and the browser has not promised to keep it. */
export const isAtRisk = signal(false);

async function find(question: 'persist' | 'persisted'): Promise<void> {
  isAtRisk.value = !(await navigator.storage?.[question]?.().catch(() => false));
}

export function askToKeepWork(): void {
  if (keysFrom('').some((key) => WORK.test(key))) void find('persisted');
  const stop = listen((key, before) => {
    if (before === undefined || !WORK.test(key ?? '')) return;
    stop();
    void find('persist');
  });
}
