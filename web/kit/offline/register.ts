// The page's side of web/service-worker.ts. A new version waits until the student accepts it, and
// then only the tab that accepted it reloads.
import { acceptUpdate, hasInstallFailed, installTrouble, workerUrl } from './version.ts';

const { serviceWorker } = navigator;
let retryMs = 15_000;
let retry: ReturnType<typeof setTimeout> | undefined;

function offer(worker: ServiceWorker): void {
  acceptUpdate.value = (): void => {
    if (worker.state !== 'installed') location.reload(); // another tab has switched already
    worker.addEventListener('statechange', () => location.reload());
    worker.postMessage({ type: 'SKIP_WAITING' });
  };
}

function failed(hasCopy: boolean): void {
  hasInstallFailed.value = !hasCopy;
  clearTimeout(retry);
  retry = setTimeout(install, retryMs);
  retryMs *= 2;
}

function follow(registration: ServiceWorkerRegistration): void {
  const worker = registration.installing;
  if (!worker) return;
  const hasCopy = Boolean(registration.active);
  worker.onstatechange = (): void => {
    worker.onstatechange = null;
    hasInstallFailed.value = false;
    if (worker.state === 'redundant') failed(hasCopy);
    else if (hasCopy) offer(worker);
  };
}

/** Installs the host's version, unless it is in already. */
async function install(): Promise<void> {
  const registration = await serviceWorker.register(workerUrl()).catch(() => failed(false));
  if (!registration) return;
  registration.onupdatefound = (): void => follow(registration);
  follow(registration);
  if (!registration.active) return;
  hasInstallFailed.value = false;
  if (!registration.installing) registration.update().catch(() => {}); // it fails when offline
}

export async function register(): Promise<void> {
  serviceWorker.onmessage = ({ data }): void => {
    if (data?.worker === workerUrl()) installTrouble.value = data.reason;
  };
  await install();
  const registration = await serviceWorker.getRegistration();
  if (registration?.active?.scriptURL === workerUrl()) {
    if (registration.waiting) offer(registration.waiting);
    registration.active.postMessage({ type: 'TIDY' });
  }
  addEventListener('online', install);
  // An installed app may stay open for weeks without a page load.
  document.addEventListener('visibilitychange', () => document.hidden || install());
}
