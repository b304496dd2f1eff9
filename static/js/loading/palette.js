// Setting the palette before anything is painted: the one chosen, or else the system's.
export function applyPalette(chosen) {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "day";
  const known = ["day", "dark", "night"].includes(chosen);
  document.documentElement.dataset.palette = known ? chosen : chosen === "light" ? "day" : system;
}
