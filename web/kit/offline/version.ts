// What this tab knows of the version that it runs, and of the stored copy.
import { signal } from '@preact/signals';

/** Present once a new version is ready: call it to switch. */
export const acceptUpdate = signal<(() => void) | undefined>(undefined);

/** There is no copy for offline use, though one was asked for. The worker may have said why. */
export const hasInstallFailed = signal(false);
export const installTrouble = signal('');

export const OUTDATED = 'Statewalk has been updated since this page was opened.';

export const workerUrl = (): string => new URL('sw.js', location.href).href;

/** The worker of a copy in a folder above may control this page too, but has none of its files. */
export const isStoredOffline = (): boolean =>
  navigator.serviceWorker?.controller?.scriptURL === workerUrl();

const entryOf = (html: string): string | undefined => /assets\/index-[\w-]+\.js/.exec(html)?.[0];

/** For when a file could not be fetched: whether an update took it away. If so, offers that. */
export async function checkVersion(): Promise<boolean> {
  const html = await fetch('./', { cache: 'no-cache', signal: AbortSignal.timeout(4000) })
    .then((response) => response.text())
    .catch(() => '');
  const entry = entryOf(html);
  if (!entry || document.head.innerHTML.includes(entry)) return false;
  acceptUpdate.value ??= (): void => location.reload();
  return true;
}
