// The part of the page that is there before Python is. Python finds it at `window.sailings`.
import { singleFile } from "./assets.js";
import { createChart } from "./chart/chart.js";
import * as form from "./form.js";
import { joinHost } from "./framed.js";
import { arrange } from "./layout.js";
import { goOffline } from "./offline.js";
import { fetchLibrary, fetchPack, runPython } from "./python.js";
import { fail } from "./status.js";

const root = document.documentElement;
const framed = root.classList.contains("framed");
const bridge = { form, fetchLibrary, fetchPack, framed, singleFile, ignore() {} };
window.sailings = bridge;

const running = runPython(bridge);
form.start();
bridge.chart = createChart(document.getElementById("chart"), framed);
arrange(bridge.chart);
if (framed) bridge.tellHost = joinHost();

running.then(
  () => {
    if (root.dataset.state !== "ready") return fail("Its program stopped with an error.");
    // What remains can wait until the first answer has been painted.
    setTimeout(() => {
      bridge.chart.refine();
      if (!framed && !singleFile) goOffline();
    }, 250);
  },
  (error) => fail(error.name === "Error" ? error.message : `It could not be loaded (${error.message}).`),
);
