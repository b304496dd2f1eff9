// Booting Pyodide from parts that are already to hand.
import { loadPyodide } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";

/** Our snapshot is Pyodide's, less its empty stretches; see rehearse.js. Pyodide restores the part
 * before the gap, and the part after it is put in place here. */
function restoring(snapshot) {
  const { cut, resumes, heapSize } = BUILD.snapshot;
  return {
    _loadSnapshot: new Uint8Array(snapshot, 0, cut),
    async createPyodideModule(settings) {
      const core = await createPyodideModule(Object.assign(settings, { INITIAL_MEMORY: heapSize }));
      // Python calls C through a trampoline that some browsers, Safari among them, cannot compile.
      // The snapshot has the address of the one that it was made with, and needs this browser's.
      const address = core.__PyRuntime + core.HEAP32[core.__PyEM_EMSCRIPTEN_TRAMPOLINE_OFFSET / 4];
      const bytes = new DataView(snapshot);
      bytes.setInt32(bytes.getUint32(4, true) + address, core.HEAP32[address / 4], true);
      core.HEAP8.set(new Int8Array(snapshot, cut), resumes);
      return core;
    },
  };
}

/** Pyodide has no option to be given its WebAssembly and its library, and hangs if it cannot get
 * them. So while it boots, the two functions that it would get them with are answered here. */
export async function boot({ module, archive, indexURL }, snapshot) {
  const { fetch } = window;
  const { instantiateStreaming, Suspending } = WebAssembly;
  const given = { [`${indexURL}python_stdlib.zip`]: archive, [`${indexURL}pyodide.asm.wasm`]: null };
  const answer = (url) => Object.assign(new Response(), { arrayBuffer: async () => given[url] });
  window.fetch = async (url, ...rest) => (url in given ? answer(url) : fetch(url, ...rest));
  // Given this, Pyodide runs Python on separate stacks, where Chromium 156 now and then crashes.
  delete WebAssembly.Suspending;
  try {
    return await new Promise((resolve, reject) => {
      WebAssembly.instantiateStreaming = (_, imports) => {
        const instance = WebAssembly.instantiate(module, imports);
        instance.catch(reject);
        return instance.then((instance) => ({ instance, module }));
      };
      loadPyodide({
        indexURL,
        packageBaseUrl: indexURL,
        lockFileContents: BUILD.lock,
        createPyodideModule,
        ...(snapshot && restoring(snapshot)),
      }).then(resolve, reject);
    });
  } finally {
    window.fetch = fetch;
    Object.assign(WebAssembly, { instantiateStreaming }, Suspending && { Suspending });
  }
}

/** Give a running Python a longer archive in place of the one that it booted from. */
export function extend(python, archive) {
  const path = `/lib/${python.FS.readdir("/lib").find((name) => name.endsWith(".zip"))}`;
  python.FS.writeFile(path, new Uint8Array(archive), { canOwn: true });
  // importlib.invalidate_caches() would import importlib.metadata, which is large.
  python.pyimport("sys").path_importer_cache.get(path).invalidate_caches();
  return python;
}
