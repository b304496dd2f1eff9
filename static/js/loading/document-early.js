// Runs inline in help.html and licences.html. An embedded calculator names its palette in the link.
import { loadPreferences } from "../page/preferences.js";
import { applyPalette } from "./palette.js";

applyPalette(new URLSearchParams(location.search).get("theme") ?? loadPreferences().palette);
