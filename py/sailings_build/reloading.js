// `python build.py serve` puts this before the service worker, so that a reload shows the latest
// build at once. The worker's own way is to show what it has stored, and then to offer an update.
// A new build's worker still waits for the tabs to close: with skipWaiting, a reload can hang.
addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  // The folder of assets is named for its content, so what is stored from it is never outdated.
  if (origin === location.origin && !pathname.startsWith("/app-")) event.respondWith(latest(pathname));
});

async function latest(pathname) {
  const names = await caches.keys(); // oldest first
  const own = names.findIndex((name) => name.endsWith(RELEASE.version));
  const superseded = own < 0 ? [] : names.slice(own + 1, -1);
  await Promise.all(superseded.map((name) => caches.delete(name)));
  const stored = () => caches.match(pathname === "/" ? "index.html" : pathname, { cacheName: names[own] });
  return fetch(pathname).catch(stored);
}
