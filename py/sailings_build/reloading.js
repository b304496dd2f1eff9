// `python build.py serve` puts this before the service worker, so that a reload shows the latest
// build at once. The worker's own way is to show what it has stored, and then to offer an update.
addEventListener("fetch", (event) => {
  if (event.request.mode === "navigate") event.respondWith(latestPage(new URL(event.request.url)));
});

async function latestPage({ pathname }) {
  const cacheName = (await caches.keys()).find((name) => name.endsWith(RELEASE.version));
  const served = await fetch("service-worker.js").catch(() => null);
  if (!served) return caches.match(pathname === "/" ? "index.html" : pathname, { cacheName });
  const isOutdated = !(await served.text()).includes(RELEASE.version);
  if (isOutdated) await Promise.all([registration.unregister(), caches.delete(cacheName)]);
  return fetch(pathname);
}
