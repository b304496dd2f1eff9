// Usage: rehearse.js trace|snapshot ARCHIVE OUT [WHEEL...]
// Starts Python from an archive and runs every tool, then writes either the list of the files
// that were imported, or a snapshot of the memory with all of them in it.
import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "pyodide";
import { checksum } from "../../../static/js/loading/checksum.js";

const [mode, archive, out, ...wheels] = process.argv.slice(2);
const python = await loadPyodide({
  stdLibURL: archive,
  _makeSnapshot: mode === "snapshot",
  _sysExecutable: "python",
});
const rehearsal = readFileSync(new URL("rehearse.py", import.meta.url), "utf8");

/** More than half of a snapshot is zeros: the unused stack, and the memory not yet allocated.
 * Both are left out, and OUT.json says where the rest belongs. */
function writeSnapshot(whole, heapSize) {
  let [cut, resumes, end] = [0, 0, 0];
  for (let at = 0; at < whole.length; at++) {
    if (!whole[at]) continue;
    if (at - end > resumes - cut) [cut, resumes] = [end, at];
    end = at + 1;
  }
  const kept = new Uint8Array(4 * Math.ceil((cut + end - resumes) / 4));
  kept.set(whole.subarray(0, cut));
  kept.set(whole.subarray(resumes, end), cut);
  writeFileSync(out, kept);
  const header = whole.length - heapSize;
  const facts = { cut, resumes: resumes - header, heapSize, checksum: checksum(kept.buffer) };
  writeFileSync(`${out}.json`, JSON.stringify(facts));
}

if (mode === "snapshot") {
  const { length } = python._module.HEAP8;
  // A snapshot must hold this object, as it would had sitecustomize.py not put off its importer.
  python.runPython("from pyodide_js import loadedPackages as _");
  python.runPython(rehearsal);
  python.runPython("rehearse()");
  if (python._module.HEAP8.length > length) throw new Error("A grown heap cannot be restored.");
  writeSnapshot(python.makeMemorySnapshot(), length);
} else {
  // Enough of a browser for PyScript and the page to be imported, though not to be run.
  Object.assign(globalThis, { document: { documentElement: {} }, sailings: { embedded: false, singleFile: false } });
  const names = ["lazy_py_modules", "js_modules", "storage", "workers", "config", "IDBMap"];
  python.registerJsModule("polyscript", Object.fromEntries(names.map((name) => [name, {}])));
  python.registerJsModule("_pyscript", { PyWorker: {}, js_import: {} });
  // With these, the tools run on past where the page would stop to fetch them.
  wheels.forEach((wheel, i) => {
    python.FS.writeFile(`/lib/${i}.whl`, readFileSync(wheel));
    python.pyimport("sys").path.append(`/lib/${i}.whl`);
  });
  python.runPython(rehearsal);
  writeFileSync(out, await python.runPythonAsync("trace()"));
}
