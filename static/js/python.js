// Starting Python, from a memory snapshot on a repeat visit, and running the page's script in it.
import { base, fetchAsset, singleFile, unpack } from "./assets.js";
import { gatherParts } from "./parts.js";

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
  const [{ snapshot, ...parts }, { boot }] = await Promise.all([gatherParts(), loadPyodideScript()]);
  const restored = snapshot && (await boot(parts, snapshot).catch(() => null));
  document.documentElement.dataset.start = restored ? "snapshot" : "normal";
  return restored || boot(parts);
}

/** Resolves when the page's Python has run. */
export async function runPython(bridge) {
  if (!window.WebAssembly?.compileStreaming) {
    throw new Error("It needs WebAssembly, which this browser lacks or has switched off.");
  }
  const script = document.querySelector('script[type="py"]');
  const done = new Promise((resolve) => script.addEventListener("py:done", resolve));
  const refused = new Promise((_, reject) =>
    addEventListener("unhandledrejection", (event) => reject(event.reason), { once: true }),
  );
  bridge.python = start();
  await Promise.race([Promise.all([bridge.python, import("@pyscript/core"), done]), refused]);
}

/** The content of NAME.pack, as an ArrayBuffer. */
export const fetchPack = (name) => fetchAsset(`${name}.pack`).then(unpack);

/** The whole of Python's library, of which it started from a part. */
export const fetchLibrary = () => fetchPack("library");
