/**
 * Keeps the whole site for when there is no network. Pages come from the network while that is quick, so a new release
 * arrives by itself; the other files have their content in their names and come from the cache. Work is not kept here.
 */

/** The build puts this in front. */
declare const RELEASE: { readonly hash: string; readonly addresses: readonly string[] };

interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const worker = self as unknown as {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const PATIENCE_MS = 2500;
/** One origin can host several sites. */
const CACHE_PREFIX = `achtbit ${worker.registration.scope} `;
const CACHE = CACHE_PREFIX + RELEASE.hash;

/** A file at a time, and never twice: thirty laptops may share one access point that drops them halfway. */
async function keepEverything(): Promise<void> {
  const cache = await caches.open(CACHE);
  for (const address of RELEASE.addresses) {
    if (await cache.match(address)) continue;
    const earlier = address.startsWith('assets/') ? await caches.match(address) : undefined;
    if (earlier) await cache.put(address, earlier);
    else await cache.add(new Request(address, { cache: 'no-cache' }));
  }
  await worker.skipWaiting();
}

/** The release before this one stays, for tabs that are still open and have yet to load their editor. */
async function dropOldReleases(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const path = new URL(request.url).pathname.replace(/\/$/, '/index.html');
  if (path.includes('/assets/')) return (await caches.match(path)) ?? fetch(request);
  const kept = await caches.match(path, { cacheName: CACHE });
  if (!kept) return fetch(request);
  // A host may have redirected to an address without .html, and a page cannot be answered with a redirected response.
  const fallback = (): Response => new Response(kept.clone().body, kept);
  const tooSlow = new Promise<Response>((resolve) => setTimeout(() => resolve(fallback()), PATIENCE_MS));
  return Promise.race([fetch(request).catch(fallback), tooSlow]);
}

worker.addEventListener('install', (event) => event.waitUntil(keepEverything()));
worker.addEventListener('activate', (event) => event.waitUntil(dropOldReleases()));
worker.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET' && !event.request.url.endsWith('/live-reload'))
    event.respondWith(answer(event.request));
});

export {};
