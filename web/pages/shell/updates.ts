// The service worker. A new version waits until the student accepts it, and then only the tab
// that accepted it reloads.
import { signal } from '@preact/signals';
import { hasAnswered } from '../../kit/engine/workers.ts';

/** Present once a new version is ready: call it to switch. */
export const acceptUpdate = signal<(() => void) | undefined>(undefined);

const LONGEST_WAIT_MS = 6000;

/** On a slow line, storing the whole site would hold up the module that this page waits for. */
const lineIsFree = (): Promise<unknown> =>
  new Promise((resolve) => {
    setTimeout(resolve, navigator.serviceWorker.controller ? 0 : LONGEST_WAIT_MS);
    hasAnswered.subscribe((isSo) => isSo && resolve(isSo));
  });

async function register(): Promise<void> {
  await lineIsFree();
  const { Workbox } = await import('workbox-window');
  const workbox = new Workbox('./sw.js');
  workbox.addEventListener('waiting', () => {
    acceptUpdate.value = (): void => {
      if (!registration?.waiting) location.reload(); // another tab has switched already
      workbox.addEventListener('controlling', () => location.reload());
      workbox.messageSkipWaiting();
    };
  });
  const registration = await workbox.register();
  // An installed app may stay open for weeks without a page load.
  document.addEventListener('visibilitychange', () => {
    if (document.visibilityState === 'visible') workbox.update().catch(() => {});
  });
}

export function startOfflineSupport(): void {
  // Where workers are forbidden, as in some private windows, the page still works online.
  if (import.meta.env.PROD && 'serviceWorker' in navigator) register().catch(() => {});
}
