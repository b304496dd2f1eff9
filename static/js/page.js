// The part of the page that is there before Python is. Python finds it at `window.sailings`.
import { singleFile } from "./loading/assets.js";
import { createChart } from "./chart/chart.js";
import { showDocument } from "./page/documents.js";
import { connect, listen, send } from "./page/events.js";
import * as form from "./page/form.js";
import { joinHost } from "./page/embedded.js";
import { setUpLayout, focus, scrollToElement } from "./page/layout.js";
import { goOffline } from "./loading/offline.js";
import { showFirstAnswer } from "./page/first-answer.js";
import { createPainter } from "./page/paint.js";
import { fetchPack, mountWheel, runPython } from "./loading/python.js";
import { fail } from "./loading/status.js";

const root = document.documentElement;
const embedded = root.classList.contains("embedded");
const bridge = { form, focus, scrollToElement, fetchPack, mountWheel, showDocument, embedded, singleFile, ignore() {} };
window.sailings = bridge;

const running = runPython(bridge);
listen();
form.start();
bridge.chart = createChart(document.getElementById("chart"), embedded);
setUpLayout(bridge.chart);
if (embedded) bridge.tellHost = joinHost();
bridge.paint = createPainter(bridge.chart);
const stopFirstAnswer = showFirstAnswer(bridge.chart);
bridge.connect = (listener) => (stopFirstAnswer(), connect(listener));

// Safari clears what a site has stored after a week, unless it has an icon of its own.
const isInstalled = navigator.standalone || matchMedia("(display-mode: standalone)").matches;
const expires = navigator.vendor?.startsWith("Apple") && !isInstalled;
if (!embedded && (expires || singleFile)) send("storage_risk.reported", expires ? "expiring" : "exposed");
document.addEventListener("sailings:kept", () => expires || send("storage_risk.reported", root.dataset.kept === "yes" ? "protected" : "exposed"));

for (const button of document.querySelectorAll("[data-document]")) {
  const name = button.dataset.document;
  button.onclick = () => showDocument(name, name === "help" && root.dataset.tool === "route" ? "routes" : "");
}

// The preview of an embed is the real thing, which is fetched when it is first asked for.
const loadEmbed = () => document.head.append(Object.assign(document.createElement("script"), { src: "embed.js" }));
document.getElementById("embed").addEventListener("click", loadEmbed, { once: true });

running.then(
  () => {
    if (root.dataset.state !== "ready") return fail("Its program stopped with an error.");
    // What remains can wait until the first answer has been painted.
    setTimeout(() => {
      bridge.chart.fetchFinerLand();
      if (!embedded && !singleFile) goOffline();
    }, 250);
  },
  (error) => fail(error.name === "Error" ? error.message : `It could not be loaded (${error.message}).`),
);
