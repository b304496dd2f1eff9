// Runs inline, before anything is painted or fetched: no white flash on a dark bridge, and an
// explanation in a browser that cannot run the page's own script.
import { applyPalette } from "./loading/palette.js";
import { loadPreferences } from "./page/preferences.js";
import { fail, whyUnsupported, TOO_OLD } from "./loading/status.js";

const embedded = window.parent !== window;
document.documentElement.classList.toggle("embedded", embedded);
applyPalette(embedded ? new URLSearchParams(location.hash.slice(1)).get("theme") : loadPreferences().palette);

if (whyUnsupported()) fail(whyUnsupported());
else addEventListener("error", () => window.sailings || fail(TOO_OLD));
