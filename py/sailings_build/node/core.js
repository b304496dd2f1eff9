// Usage: core.js ARCHIVE OUT.json
// Lists the files that Pyodide imports as it boots, and those that it needs to say why it cannot.
import { writeFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const [archive, out] = process.argv.slice(2);
const python = await loadPyodide({ stdLibURL: archive });
const files = python.runPython(`
import _colorize, json, sys
_colorize.can_colorize()
json.dumps([(getattr(m, "__file__", None) or "").partition(".zip/")[2] for m in [*sys.modules.values()]])
`);
writeFileSync(out, files);
