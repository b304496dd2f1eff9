// The form and the link, which must agree before Python has loaded. Every field has one box,
// shared by the tools that use it. Once Python is up, it alone decides what the boxes hold.
import { send } from "./events.js";
import { loadPreferences, savePreferences } from "./preferences.js";

const tools = JSON.parse(document.getElementById("tools").textContent);
const root = document.documentElement;
const REMEMBERED = ["units", "notation", "precision"];

const box = (name) => document.getElementById(`field-${name}`);
const isLoading = () => root.dataset.state !== "ready";
const settings = () => Object.entries(loadPreferences()).filter(([name]) => REMEMBERED.includes(name));

/** Whether this is the page as the build knows it: with no link, and the usual settings. */
export const isUnchanged = () =>
  !location.hash && window.parent === window && settings().every(([name, text]) => text === tools.sailing.defaults[name]);

/** The tool and the text of its fields, less blanks, defaults and those set aside. */
export function read() {
  const { tool } = root.dataset;
  const given = Object.entries(tools[tool].defaults).filter(([name, usual]) => box(name).value !== usual && !box(name).hasAttribute("data-unused"));
  return { tool, ...Object.fromEntries(given.map(([name]) => [name, box(name).value])) };
}

export const link = (fields) => `#${new URLSearchParams(fields)}`;

export function write(name, text) {
  const input = box(name);
  if (input.options) {
    // A choice that is not on the list is kept as given: it is a custom ellipsoid, or an error.
    const custom = document.getElementById("custom-earth");
    const isTyped = name === "earth" && document.activeElement === custom;
    const listed = !isTyped && [...input.options].some((option) => option.value === text && !option.dataset.other);
    const other = input.querySelector("[data-other]") ?? (listed ? null : input.appendChild(new Option()));
    if (!listed) Object.assign(other, { value: text, text: other.dataset.other || text });
    (listed ? [...input.options].find((option) => option.value === text) : other).selected = true;
    if (name === "earth" && !isTyped) Object.assign(custom, { hidden: listed, value: text });
  } else if (input.value !== text) {
    input.value = text;
  }
}

export function show(name) {
  const tool = tools[name];
  if (root.dataset.shown === name) return;
  root.dataset.tool = root.dataset.shown = document.getElementById("tool").value = name;
  document.title = `${tool.title} · Sailings`;
  document.getElementById("summary").textContent = tool.summary;
  for (const tab of document.querySelectorAll("[data-tab]")) tab.setAttribute("aria-current", tab.dataset.tab === name);
  for (const field of document.querySelectorAll(".fields > *")) field.hidden = true;
  for (const { name, label, hint, fold } of tool.fields) {
    const field = box(name).closest("[data-field]");
    document.querySelector(fold ? `#${fold} .fields` : "#fields").append(field);
    field.hidden = false;
    field.querySelector("label").textContent = label;
    box(name).placeholder = hint;
  }
}

/** Open a whole calculation. One that gives none of its tool's own fields opens on the example. */
export function open({ tool = "sailing", theme, show: parts, ...given }, key) {
  const known = Object.hasOwn(tools, tool);
  const unused = known ? Object.keys(given).filter((name) => !Object.hasOwn(tools[tool].defaults, name)) : [`tool=${tool}`];
  if (!known) [tool, given] = ["sailing", {}];
  const { fields: own, opening, defaults } = tools[tool];
  if (!own.some(({ name }) => name in given)) given = { ...opening, ...given };
  const fields = Object.fromEntries(Object.keys(defaults).map((name) => [name, String(given[name] ?? "")]));
  if (isLoading()) {
    show(tool);
    for (const [name, text] of Object.entries(fields)) write(name, text || defaults[name]);
  }
  send("switching.by_link", { tool, fields, key: typeof key === "string" ? key : "", ignored: unused.join(", ") });
}

function openLink() {
  const given = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  open(location.hash || window.parent !== window ? given : Object.fromEntries(settings()), history.state);
}

function showEarly(name) {
  if (!isLoading() || name === root.dataset.tool) return;
  show(name);
  dispatchEvent(new Event("sailings:tool"));
}

export function start() {
  openLink();
  addEventListener("popstate", openLink);
  document.addEventListener("click", ({ target }) => target.dataset.tab && showEarly(target.dataset.tab));
  document.addEventListener("input", ({ target }) => {
    if (target.id === "tool") showEarly(target.value);
    else if (REMEMBERED.includes(target.name)) savePreferences({ [target.name]: target.value });
  });
}
