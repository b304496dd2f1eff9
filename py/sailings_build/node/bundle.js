// Usage: bundle.js SITE ASSETS SCRATCH
// Bundles the page's JavaScript and CSS, and draws its icons. SCRATCH/facts.json holds what the
// scripts must know of this build; SCRATCH receives what the HTML takes inline.
import { readFileSync, writeFileSync } from "node:fs";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { build } from "esbuild";

const [site, assets, scratch] = process.argv.slice(2);
const facts = JSON.parse(readFileSync(`${scratch}/facts.json`, "utf8"));

// Parts of PyScript that the page is better without, and what stands in for each.
const REPLACED = [
  // The editor, terminal and other plugins, and the list of packages on Pyodide's CDN.
  [/@pyscript.core.src.plugins(\.js|.(codemirror|donkey)\.js)$/, "export default {}"],
  [/polyscript.esm.(3rd-party.(toml|zip)|interpreter.pyodide_graph)\.js$/, "export default {}"],
  // Its Python sources, which it would write out and compile at every start: ours are bytecode.
  [/@pyscript.core.src.stdlib.pyscript\.js$/, "export default {}"],
  // Its package cache, which would stop the start wherever IndexedDB is blocked.
  [/idb-map.(index|sync)\.js$/, "export default class extends Map { constructor() { super() } sync() {} close() {} }"],
];
const slimPyScript = {
  name: "slim-pyscript",
  setup({ onLoad }) {
    for (const [filter, contents] of REPLACED) onLoad({ filter }, () => ({ contents }));
  },
};

// The last versions for Windows 7 and 8.1, and the first Safari that has DecompressionStream.
const OLDEST_BROWSERS = ["chrome109", "firefox115", "safari16.4"];

const bundle = (entryPoints, options) =>
  build({
    entryPoints,
    bundle: true,
    minify: true,
    format: "esm",
    target: OLDEST_BROWSERS,
    logLevel: "error",
    external: ["node:*", "ws"],
    alias: { leaflet: "leaflet/dist/leaflet-src.esm.js" },
    define: { BUILD: JSON.stringify(facts) },
    plugins: [slimPyScript],
    metafile: true,
    entryNames: "[name]",
    ...options,
  });

// On a host, the page's own script stands in the HTML, and fetches these two from the assets.
const EXTERNAL = { "./pyodide.js": "pyodide.js", "@pyscript/core": "pyscript.js" };
const keepExternal = {
  name: "keep-external",
  setup({ onResolve }) {
    onResolve({ filter: /pyodide|pyscript/ }, ({ path }) => ({ path: `./{{assets}}/${EXTERNAL[path]}`, external: true }));
  },
};

const [whole, decoder] = await Promise.all([
  bundle(["static/js/loading/single-file.js", "static/js/loading/interpreter.js"], { outdir: scratch }),
  bundle(["static/js/loading/unxz-worker.js"], { outdir: assets, format: "iife" }),
  bundle(["static/js/page.js"], { outdir: scratch, plugins: [keepExternal] }),
  bundle(["static/js/loading/pyodide.js"], {
    outdir: assets,
    format: "iife",
    globalName: "sailingsPyodide",
    define: { BUILD: JSON.stringify(facts), "import.meta.url": "location.href" },
  }),
  bundle({ pyscript: "@pyscript/core", interpreter: "static/js/loading/interpreter.js" }, { outdir: assets }),
  bundle(["static/js/loading/service-worker.js", "static/js/loading/document-early.js"], { outdir: scratch, format: "iife" }),
  // These must run in a browser that is too old, so that it can be told so.
  bundle(["static/js/early.js"], { outdir: scratch, format: "iife", target: "es2015" }),
  bundle(["static/js/embed.js"], { outdir: site, format: "iife", target: "es2017" }),
  bundle(["static/css/page.css", "static/css/manual.css"], { outdir: scratch, alias: {}, loader: { ".png": "empty" } }),
]);
writeFileSync(`${scratch}/bundled.json`, JSON.stringify([whole, decoder].flatMap(({ metafile }) => Object.keys(metafile.inputs))));

// Firefox 115 lacks :has(), and would drop a whole list of selectors for one that uses it.
function splitSelectors(_, selectors, block) {
  let depth = 0;
  return selectors.replace(/[(),]/g, (mark) => {
    depth += { "(": 1, ")": -1, ",": 0 }[mark];
    return mark === "," && !depth ? block : mark;
  }) + block;
}
const css = readFileSync(`${scratch}/page.css`, "utf8");
writeFileSync(`${scratch}/page.css`, css.replace(/(?<=[{}])([^{}@]*:has\([^{}]*)(\{[^{}]*\})/g, splitSelectors));

await initWasm(readFileSync(new URL(import.meta.resolve("@resvg/resvg-wasm/index_bg.wasm"))));
for (const size of [192, 512]) {
  const icon = new Resvg(readFileSync("static/icon.svg"), { fitTo: { mode: "width", value: size } });
  writeFileSync(`${site}/icon-${size}.png`, icon.render().asPng());
}
