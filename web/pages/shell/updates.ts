import { hasAnswered } from '../../kit/engine/workers.ts';
import { checkVersion, isStoredOffline } from '../../kit/offline/version.ts';

const LONGEST_WAIT_MS = 6000;

/** On a slow line, storing the whole site would hold up the module that this page waits for. */
const lineIsFree = (): Promise<unknown> =>
  new Promise((resolve) => {
    setTimeout(resolve, isStoredOffline() ? 0 : LONGEST_WAIT_MS);
    hasAnswered.subscribe((isSo) => isSo && resolve(isSo));
  });

export function startOfflineSupport(): void {
  addEventListener('vite:preloadError', checkVersion); // any `import()` that fails
  // Where workers are forbidden, as over plain HTTP, the page still works online.
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  lineIsFree()
    .then(async () => (await import('../../kit/offline/register.ts')).register())
    .catch(() => {});
}
