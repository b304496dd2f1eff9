// Runs inline, before anything is painted or fetched: no white flash on a dark bridge, and an
// explanation in a browser that cannot run the page's own script.
import { applyPalette } from "./loading/palette.js";
import { recall } from "./page/preferences.js";
import { fail, hindrance, TOO_OLD } from "./loading/status.js";

const framed = window.parent !== window;
document.documentElement.classList.toggle("framed", framed);
applyPalette(framed ? new URLSearchParams(location.hash.slice(1)).get("theme") : recall().palette);

if (hindrance()) fail(hindrance());
else addEventListener("error", () => window.sailings || fail(TOO_OLD));
