import { cacheNames, clientsClaim } from 'workbox-core';
import { cleanupOutdatedCaches, getCacheKeyForURL, precacheAndRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';

declare const self: ServiceWorkerGlobalScope;

/** Code of earlier versions. A tab that was open during an update still loads its parts on demand. */
const RETIRED = `retired-${self.registration.scope}`;

async function retireOldCode(): Promise<void> {
  const [current, retired] = await Promise.all([caches.open(cacheNames.precache), caches.open(RETIRED)]);
  for (const request of await current.keys()) {
    const response = isCode(request.url) && !getCacheKeyForURL(request.url) && (await current.match(request));
    if (response) await retired.put(request, response);
  }
}

async function dropRetiredIfUnused(): Promise<void> {
  if ((await self.clients.matchAll({ includeUncontrolled: true })).length === 0) await caches.delete(RETIRED);
}

const isCode = (url: string): boolean => url.startsWith(`${self.registration.scope}assets/`);

self.addEventListener('install', (event) => event.waitUntil(retireOldCode()));
self.addEventListener('fetch', (event) => {
  const isUpdating = self.registration.installing ?? self.registration.waiting;
  if (event.request.mode === 'navigate' && !isUpdating) event.waitUntil(dropRetiredIfUnused());
});
self.addEventListener('message', ({ data }) => {
  if (data?.type === 'SKIP_WAITING') void self.skipWaiting();
});

// `./?p=…` is the app too.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });
registerRoute(
  ({ url }) => isCode(url.href),
  async ({ request }) => (await caches.match(request, { cacheName: RETIRED, ignoreVary: true })) ?? fetch(request),
);
cleanupOutdatedCaches();
// The first visit must work offline as well, without a reload.
clientsClaim();
