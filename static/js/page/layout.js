// What CSS alone cannot arrange: the palette, the on-screen keyboard, scrolling, and the tables.
import { savePreferences } from "./preferences.js";

const root = document.documentElement;
const embedded = root.classList.contains("embedded");
const byId = (id) => document.getElementById(id);
const WIDE_ENOUGH_TO_SCROLL = 820;

/** A table that does not fit a narrow place becomes a list, which needs no sideways scroll. */
export function fitTables() {
  if (root.classList.contains("printing")) return;
  const available = byId("sheet").clientWidth;
  for (const rows of document.querySelectorAll("#sheet .rows")) {
    rows.classList.remove("listed");
    rows.classList.toggle("listed", (embedded || available < WIDE_ENOUGH_TO_SCROLL) && rows.firstChild.offsetWidth > available - 8);
  }
}

/** Bring an element into view, or go back to the top. In a frame that would scroll the host. */
export function scrollToElement(id) {
  if (embedded) return;
  if (id) byId(id)?.scrollIntoView({ block: "nearest" });
  else for (const scroller of document.querySelectorAll("main, #panel")) scroller.scrollTop = 0;
}

export function focus(id, selects, ifKeyboard) {
  const element = byId(id);
  if (ifKeyboard && matchMedia("(pointer: coarse)").matches) return element.closest("[tabindex]")?.focus({ preventScroll: true });
  element?.focus({ preventScroll: true });
  if (selects) element?.select();
  scrollToElement(id);
}

export function setUpLayout(chart) {
  byId("palette").value = root.dataset.palette;
  byId("palette").addEventListener("input", ({ target }) => {
    root.dataset.palette = target.value;
    savePreferences({ palette: target.value });
  });
  new MutationObserver(() => {
    chart.repaint();
    document.querySelector('meta[name="theme-color"]').content = getComputedStyle(document.body).backgroundColor;
  }).observe(root, { attributeFilter: ["data-palette"] });

  // Tables lie under the chart where there is room, and follow the form where there is not.
  const roomy = matchMedia(embedded ? "(min-width: 620px)" : "(min-width: 900px) and (min-height: 560px)");
  const placeTables = () => byId(roomy.matches ? (embedded ? "panel" : "chart-frame") : "notes").after(byId("sheet"));
  roomy.addEventListener("change", placeTables);
  placeTables();
  let width = 0;
  new ResizeObserver(([{ contentRect }]) => {
    if (width !== (width = contentRect.width)) requestAnimationFrame(fitTables);
  }).observe(byId("sheet"));
  if (embedded) return;

  // Whatever is scrolled into view must clear the answer, which stays above the form.
  new ResizeObserver(() => root.style.setProperty("--answer", `${byId("answer").offsetHeight}px`)).observe(byId("answer"));

  // Safari lays its keyboard over the page instead of shrinking the page.
  visualViewport.addEventListener("resize", () => {
    const covered = visualViewport.scale < 1.01 && visualViewport.height < innerHeight - 1;
    document.body.style.height = covered ? `${visualViewport.height}px` : "";
    if (covered) scrollTo(0, 0);
    if (document.activeElement.matches("input, textarea")) document.activeElement.scrollIntoView({ block: "nearest" });
  });
}
