// Getting the parts that Python starts from.
import { address, fetchAsset, isInstalled, opened, singleFile, unpack } from "./assets.js";
import { progress } from "./status.js";
import { checksum } from "./checksum.js";
import { UNPACKED } from "./packs.js";
import { stored } from "./download-cache.js";

let received = 0;

/** Resolves when a response has all arrived, and shows the progress meanwhile. */
async function arrival(response) {
  if (singleFile || response.headers.has(UNPACKED)) return;
  const counter = new WritableStream({
    write(chunk) {
      received += chunk.length;
      const fraction = Math.min(received / BUILD.startBytes, 1);
      progress(0.85 * fraction, fraction < 1 ? "Loading the calculator…" : "Starting…");
    },
  });
  await response.clone().body.pipeTo(counter);
}

/** The snapshot, if the service worker holds this build's own, undamaged. It is too large to be
 * worth fetching for the purpose. */
async function storedSnapshot() {
  const url = address("snapshot.pack");
  const snapshot = await (await stored(url))?.arrayBuffer().catch(() => null);
  if (!snapshot || checksum(snapshot) === BUILD.snapshot.checksum) return snapshot;
  // The service worker fetches again whatever it finds missing.
  for (const name of await caches.keys()) await (await caches.open(name)).delete(url);
}

/** Promises of the parts. Python boots from the core alone, so start.pack is left until the rest
 * has had the link to itself, and comes in while Python boots. */
export function gatherParts() {
  const after = (...steps) => (isInstalled() ? Promise.resolve() : Promise.allSettled(steps));
  const first = ["core.pack", "wasm.pack"].map(fetchAsset);
  const arrivals = first.map((response) => response.then(arrival).catch(() => {}));
  const core = first[0].then(unpack);
  // The decoder takes one file at a time, so the small one must not queue behind the large.
  const wasm = after(core).then(async () => opened(await first[1], "application/wasm"));
  const last = after(...arrivals, wasm).then(() => fetchAsset("start.pack"));
  last.then(arrival).catch(() => {});
  return {
    core,
    module: wasm.then((response) => WebAssembly.compileStreaming(response)),
    start: last.then(unpack),
    snapshot: storedSnapshot(),
  };
}
