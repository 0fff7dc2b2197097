// Stores the site for offline use. A file is stored only if it has the hash that the build gave it,
// and under that hash, so versions share one cache and a failed install harms none of them.

interface SiteFile {
  url: string;
  integrity: string;
}
declare const FILES: SiteFile[];

// TypeScript cannot have the types of a worker beside those of the page.
interface WorkerEvent {
  waitUntil(work: Promise<unknown>): void;
  request: Request;
  respondWith(response: Promise<Response>): void;
  data?: { type?: string };
}
const worker = self as unknown as {
  registration: ServiceWorkerRegistration;
  clients: {
    claim(): Promise<void>;
    matchAll(options?: object): Promise<{ postMessage(message: unknown): void }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const CACHE = `statewalk ${scope}`;
/** Where the first release kept its files, unchecked. */
const UNCHECKED_CACHE = `workbox-precache-v2-${scope}`;
const AT_ONCE = 4;

const keyOf = ({ url, integrity }: SiteFile): string => `${scope}${url}?${integrity}`;
/** Some hosts refuse or recompress these, and the page works without them. */
const isOptional = ({ url }: SiteFile): boolean => /^(manifest|icon)/.test(url);

async function download({ url, integrity }: SiteFile, cache: RequestCache): Promise<Response> {
  const response = await fetch(scope + url, { cache }).catch(() => {
    throw new Error('The connection failed.');
  });
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${url}.`);
  const bytes = await response.arrayBuffer();
  const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  if (`sha256-${btoa(String.fromCharCode(...hash))}` !== integrity)
    throw new Error(`The server sent a changed copy of ${url}.`);
  // A new response, as one that was redirected may not answer a navigation.
  const headers = new Headers(response.headers);
  headers.delete('vary');
  return new Response(bytes, { headers });
}

async function storeMissing(): Promise<void> {
  const cache = await caches.open(CACHE);
  const stored = new Set((await cache.keys()).map(({ url }) => url));
  const missing = FILES.filter((file) => !stored.has(keyOf(file)));
  const work = async (): Promise<void> => {
    for (let file = missing.pop(); file; file = missing.pop()) {
      try {
        // The HTTP cache saves fetching a file twice, but may have kept a wrong answer.
        const again = download.bind(null, file, 'reload');
        await cache.put(keyOf(file), await download(file, 'default').catch(again));
      } catch (cause) {
        if (isOptional(file)) continue;
        missing.length = 0;
        throw cause;
      }
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}

/** Whether the first release stored a wrong answer. Its page may then be unable to offer an update. */
async function isPoisoned(): Promise<boolean> {
  if (!(await caches.has(UNCHECKED_CACHE)) || !worker.registration.active) return false;
  const cache = await caches.open(UNCHECKED_CACHE);
  const page = await cache.match(`${scope}index.html`, { ignoreSearch: true });
  const [entry] = /assets\/index-[\w-]+\.js/.exec((await page?.text()) ?? '') ?? [];
  if (!entry || !(await cache.match(scope + entry))) return true;
  const pages = (await cache.matchAll()).filter(({ headers }) =>
    headers.get('content-type')?.includes('html'),
  );
  return pages.length > 1;
}

async function install(): Promise<void> {
  try {
    await storeMissing();
  } catch (cause) {
    const { name, message } = cause as Error;
    const reason = name === 'QuotaExceededError' ? 'This browser’s storage is full.' : message;
    for (const client of await worker.clients.matchAll({ includeUncontrolled: true }))
      client.postMessage({ worker: location.href, reason });
    throw cause;
  }
  if (await isPoisoned()) void worker.skipWaiting();
}

/** Older versions' files stay while another tab, or a newer worker, may need them. */
async function tidy(): Promise<void> {
  const cache = await caches.open(CACHE);
  const stored = await cache.keys();
  const tabs = await worker.clients.matchAll();
  const { installing, waiting } = worker.registration;
  if (tabs.length === 1 && !installing && !waiting) {
    const own = new Set(FILES.map(keyOf));
    await Promise.all(stored.map((key) => own.has(key.url) || cache.delete(key)));
    await caches.delete(UNCHECKED_CACHE);
  }
  await storeMissing().catch(() => {}); // what was optional, or the browser has thrown away
}

async function answer(request: Request, file: SiteFile | undefined): Promise<Response> {
  const stored = file
    ? caches.match(keyOf(file), { cacheName: CACHE })
    : caches.match(request, { ignoreSearch: true });
  return (await stored.catch(() => undefined)) ?? fetch(request);
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
// So that the first visit already works offline.
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener('message', (event) => {
  if (event.data?.type === 'SKIP_WAITING') event.waitUntil(worker.skipWaiting());
  if (event.data?.type === 'TIDY') event.waitUntil(tidy());
});

worker.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/, '') || 'index.html';
  const file = FILES.find(({ url }) => url === path);
  // An asset's name holds its hash, so an older tab's can be told from this version's.
  if (file || path.startsWith('assets/')) event.respondWith(answer(request, file));
});
