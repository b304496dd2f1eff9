// Setting the palette before anything is painted: the one chosen, or else the system's.
export function applyPalette(chosen) {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "day";
  const palette = chosen === "light" ? "day" : chosen;
  document.documentElement.dataset.palette = ["day", "dark", "night"].includes(palette) ? palette : system;
}
