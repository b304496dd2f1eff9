// Showing the manual or the licences over the page. They stand in a shadow root and not in a frame,
// so that they take the page's palette, add nothing to its history, and close on Escape.
import { base, singleFile } from "../loading/assets.js";

const TITLES = { help: "Help", licences: "Licences" };
const DIALOG_STYLE = `width: min(52rem, 100vw); max-width: none; height: 100dvh; max-height: none;
  margin: 0 auto; padding: 0; border: 0; border-radius: 0; overflow: hidden;
  outline: 1px solid var(--edge); background: var(--paper); color: var(--ink)`;

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

// While a document is open, no key is meant for the page beneath it.
addEventListener("keydown", (event) => document.querySelector("#document[open]") && event.stopPropagation(), true);

async function read(name) {
  const response = await fetch(`${singleFile ? base : ""}${name}.html`);
  if (!response.ok) throw new Error(`${name}.html: ${response.status}`);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  return [page.querySelector("style"), page.querySelector(".document")];
}

function goTo(root, anchor) {
  const target = root.getElementById(anchor) ?? root.querySelector(".document");
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView();
}

/** Show "help" or "licences", at an anchor such as "routes" or "tools-sailing". Call it from a
 * click: an embedded calculator has too little room, and opens a tab. */
export async function showDocument(name, anchor = "") {
  if (window.parent !== window && !singleFile) {
    const { palette } = document.documentElement.dataset;
    return void open(`${name}.html?theme=${palette}#${anchor}`, "_blank", "noopener");
  }
  const dialog = element("dialog", { id: "document", onclose: () => dialog.remove() });
  dialog.setAttribute("aria-label", TITLES[name]);
  dialog.style.cssText = DIALOG_STYLE;
  document.getElementById("document")?.remove();
  const close = element("button", { textContent: "Close", onclick: () => dialog.close() });
  const waiting = element("p", { textContent: "Loading…" });
  waiting.style.margin = close.style.margin = "1rem";
  dialog.append(waiting, close);
  dialog.onclick = ({ target }) => target === dialog && dialog.close();
  document.body.append(dialog);
  dialog.showModal();

  const parts = await read(name).catch(() => null);
  if (!parts) return void (waiting.textContent = "It could not be fetched. Try again when you are online.");
  const host = element("div");
  const root = host.attachShadow({ mode: "open" });
  root.append(...parts);
  close.style.margin = "";
  root.querySelector(".leave").replaceWith(close);
  dialog.replaceChildren(host);
  root.addEventListener("click", (event) => {
    const href = event.target.closest("a")?.getAttribute("href");
    if (!href?.startsWith("#")) return;
    event.preventDefault();
    goTo(root, href.slice(1));
  });
  goTo(root, anchor);
}
