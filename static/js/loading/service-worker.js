// Keeps one whole release in a cache of its own. The build puts RELEASE above this script:
// its version, its folder of assets, and each file with its hash.
import { XzReadableStream } from "xz-decompress";
import { decompress, UNPACKED } from "./packs.js";
import { clearDownloads, locked, downloaded } from "./download-cache.js";

const { scope } = registration;
// Caches belong to the origin, which other copies of the site may share.
const PREFIX = `sailings ${scope} `;
const CACHE = PREFIX + RELEASE.version;

// Git may change these files' line endings on the way to a host, so their hashes pass over returns.
const TEXT = /\.(html|js|json|txt)$/;

async function isWhole(response, path) {
  if (!response?.ok) return false;
  const bytes = new Uint8Array(await response.clone().arrayBuffer());
  const hashed = TEXT.test(path) && bytes.includes(13) ? bytes.filter((byte) => byte !== 13) : bytes;
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", hashed));
  return btoa(String.fromCharCode(...digest)) === RELEASE.files[path];
}

/** Some hosts add to every HTML page. It is still this release's if it names the same assets. */
async function isOurPage(response, path) {
  if (!response.ok || !path.endsWith(".html")) return false;
  const text = await response.clone().text();
  return text.includes(RELEASE.assets) && text.includes("</html>");
}

/** A file from the nearest place that has it whole: the page's downloads, the browser's cache, the host. */
async function obtain(path) {
  const url = scope + path;
  for (const source of [() => downloaded(url), () => fetch(url, { cache: "force-cache" })]) {
    const response = await source().catch(() => null);
    if (await isWhole(response, path).catch(() => false)) return response;
  }
  const response = await fetch(url, { cache: "reload" });
  if ((await isWhole(response, path)) || (await isOurPage(response, path))) return response;
  throw new Error(`${path} is missing, damaged or another release's.`);
}

/** Packs are unpacked once, here, and not at every start. A page is copied, because a response
 * that a host redirected may not answer a navigation. */
async function toKeep(response, path) {
  if (path.endsWith(".html")) return new Response(response.body, { headers: response.headers });
  if (!path.endsWith(".pack.bin")) return response;
  const content = await decompress(response.body, (stream) => new XzReadableStream(stream));
  const type = path.endsWith("/wasm.pack.bin") ? "application/wasm" : "application/octet-stream";
  const headers = { [UNPACKED]: RELEASE.files[path], "Content-Type": type };
  return new Response(await new Response(content).arrayBuffer(), { headers });
}

/** An earlier release's copy of a pack that has not changed since. */
async function inherited(path) {
  if (!path.endsWith(".pack.bin")) return;
  for (const name of (await caches.keys()).filter((name) => name.startsWith(PREFIX))) {
    const cache = await caches.open(name);
    const key = (await cache.keys()).find(({ url }) => url.endsWith(path.slice(path.indexOf("/"))));
    const response = key && (await cache.match(key));
    if (response?.headers.get(UNPACKED) === RELEASE.files[path]) return response;
  }
}

/** Get whatever the cache lacks. The hashes keep out damaged files and other releases'. */
async function fill() {
  const cache = await caches.open(CACHE);
  for (const path of Object.keys(RELEASE.files)) {
    const url = scope + path;
    await locked(url, async () => {
      if (await cache.match(url, { ignoreVary: true })) return;
      await cache.put(url, (await inherited(path)) ?? (await toKeep(await obtain(path), path)));
    });
  }
  await clearDownloads();
}

async function install() {
  try {
    await fill();
    if (!(await caches.has(CACHE))) throw new Error("The cache was deleted while it was filled.");
  } catch (error) {
    await caches.delete(CACHE);
    throw error;
  }
}

/** The release before this one is kept too, for tabs that are still running it. */
async function activate() {
  // Caches are listed oldest first. A later one belongs to a release that is being installed.
  const ours = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  const earlier = ours.slice(0, Math.max(0, ours.indexOf(CACHE)));
  const othersOpen = (await clients.matchAll({ includeUncontrolled: true })).length > 1;
  await Promise.all((othersOpen ? earlier.slice(0, -1) : earlier).map((name) => caches.delete(name)));
  await clients.claim();
}

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(activate()));

addEventListener("message", (event) => {
  if (event.data === "update") skipWaiting();
  if (event.data === "check") {
    const complete = fill().then(() => true, () => false);
    event.waitUntil(complete.then((answer) => event.ports[0].postMessage(answer)));
  }
});

addEventListener("fetch", (event) => {
  const url = event.request.url.split(/[?#]/)[0];
  if (event.request.method !== "GET" || !url.startsWith(scope)) return;
  const path = url.slice(scope.length) || "index.html";
  const own = Object.hasOwn(RELEASE.files, path);
  if (!own && !/^app-\w+\//.test(path)) return;
  const stored = caches.match(scope + path, { cacheName: own ? CACHE : undefined, ignoreVary: true });
  event.respondWith(stored.then((response) => response ?? fetch(event.request)));
});
