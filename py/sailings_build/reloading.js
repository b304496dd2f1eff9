// `python build.py serve` puts this before the service worker, so that a reload shows the latest
// build at once. The worker's own way is to show what it has stored, and then to offer an update.
addEventListener("install", () => skipWaiting());

addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  // The folder of assets is named for its content, so what is stored from it is never outdated.
  if (origin !== location.origin || pathname.startsWith("/app-")) return;
  event.respondWith(fetch(event.request).catch(() => offlineCopy(pathname)));
});

async function offlineCopy(pathname) {
  const cacheName = (await caches.keys()).find((name) => name.endsWith(RELEASE.version));
  return caches.match(pathname === "/" ? "index.html" : pathname, { cacheName });
}
