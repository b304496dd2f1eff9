// Starting Python, from a memory snapshot on a repeat visit, and running the page's script in it.
import { base, fetchAsset, singleFile, unpack } from "./assets.js";
import { gatherParts } from "./parts.js";
import { stopWorker } from "./unxz.js";
import { whyUnsupported } from "./status.js";

// Python's library is one zip archive in three layers: core.pack, start.pack and library.pack.
// Each is appended to those before it.
let layers;

function joined(buffers) {
  const whole = new Uint8Array(buffers.reduce((sum, { byteLength }) => sum + byteLength, 0));
  buffers.reduce((at, buffer) => (whole.set(new Uint8Array(buffer), at), at + buffer.byteLength), 0);
  return whole.buffer;
}

/** The content of NAME.pack, as an ArrayBuffer. For "library" that is the whole archive. */
export async function fetchPack(name) {
  const content = fetchAsset(`${name}.pack`).then(unpack);
  return name === "library" ? joined(await Promise.all([...layers, content])) : content;
}

/** Make "pygeomag" or "astronomy" importable from its wheel as it is. A route's first answer needs
 * them, and micropip would add a second and the whole library to the wait. */
export async function mountWheel(module) {
  const { file_name } = Object.values(BUILD.lock.packages).find(({ imports }) => imports.includes(module));
  const [python, wheel] = await Promise.all([window.sailings.python, fetchAsset(file_name)]);
  const [path, bytes] = [`/lib/${module}.whl`, new Uint8Array(await wheel.arrayBuffer())];
  if (python.FS.analyzePath(path).exists) return;
  python.FS.writeFile(path, bytes);
  python.pyimport("sys").path.append(path);
}

/** On a host it is a classic script, whose compiled code a browser stores along with it. */
function loadPyodideScript() {
  if (singleFile) return import("./pyodide.js");
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: `${base}pyodide.js` });
    script.onload = () => resolve(window.sailingsPyodide);
    script.onerror = () => reject(new Error("The file pyodide.js could not be fetched."));
    document.head.append(script);
  });
}

async function start() {
  const parts = gatherParts();
  layers = [parts.core, parts.start];
  const archive = singleFile ? fetchPack("library") : Promise.all(layers).then(joined);
  archive.catch(() => {}); // it is awaited below
  const [core, module, snapshot, { boot, extend }] = await Promise.all([
    parts.core,
    parts.module,
    parts.snapshot,
    loadPyodideScript(),
  ]);
  const from = (archive) => ({ module, archive, indexURL: base });
  const restored = snapshot && (await boot(from(await archive), snapshot).catch(() => null));
  document.documentElement.dataset.start = restored ? "snapshot" : "normal";
  return restored || extend(await boot(from(core)), await archive);
}

/** Resolves when the page's Python has run. */
export async function runPython(bridge) {
  if (whyUnsupported()) throw new Error(whyUnsupported());
  const script = document.querySelector('script[type="py"]');
  const done = new Promise((resolve) => script.addEventListener("py:done", resolve));
  const refused = new Promise((_, reject) =>
    addEventListener("unhandledrejection", (event) => reject(event.reason), { once: true }),
  );
  bridge.python = start().finally(stopWorker);
  await Promise.race([Promise.all([bridge.python, import("@pyscript/core"), done]), refused]);
}
