// Usage: precompile.js LIBRARY ARCHIVE...
// Turns the sources in each archive into bytecode, in place. Only Pyodide's own Python can.
import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const [stdLibURL, ...archives] = process.argv.slice(2);
// Tracebacks keep their line numbers, but lose their columns.
const python = await loadPyodide({ stdLibURL, env: { PYTHONNODEBUGRANGES: "1" } });
python.runPython(readFileSync(new URL("precompile.py", import.meta.url), "utf8"));
for (const path of archives) {
  python.FS.writeFile("/in.zip", readFileSync(path));
  python.globals.get("precompile")("/in.zip", "/out.zip");
  writeFileSync(path, python.FS.readFile("/out.zip"));
}
