// How the page and the service worker avoid fetching a file twice. On a first visit the page leaves
// what it fetches in a cache, from which the worker takes it if its hash is right. Whichever is
// fetching a file holds a lock on it, and the other waits.
const DOWNLOADS = "sailings-fetched";

/** Without the version, such as "app-1a2b/", so that a cache that is never cleared does not grow. */
const key = (url) => `${url.replace(/app-\w+\/(?=[^/]+$)/, "")}?fetched`;

export const locked = (url, work) => navigator.locks?.request(url, work) ?? work();
export const downloaded = (url) => caches.match(key(url), { cacheName: DOWNLOADS, ignoreVary: true });
export const clearDownloads = () => caches.delete(DOWNLOADS);

/** What the service worker has stored, which is quicker to take than to ask it for. */
export async function stored(url) {
  try {
    return await caches.match(url, { ignoreVary: true });
  } catch {
    return undefined;
  }
}

/** Gives the response as soon as it begins, and holds the lock until it is in the cache. */
export function fetchAndCache(url) {
  return new Promise((resolve) => {
    locked(url, async () => {
      const kept = await stored(url);
      if (kept) return resolve(kept);
      const copy = fetch(url).then((response) => [response, response.clone()]);
      resolve(copy.then(([response]) => response));
      await (await caches.open(DOWNLOADS)).put(key(url), (await copy)[1]);
    }).catch(() => resolve(null));
  }).then((response) => response ?? fetch(url)); // where storage is blocked, so are locks
}
