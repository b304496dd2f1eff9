// Tells Python what the user does. An element names the event, as in data-click="messages.dismiss".
// What happens while Python is loading is kept, and told to it in order.
const waiting = [];
let listener = null;

export function send(event, value = null, box = "") {
  if (listener) return listener(event, JSON.stringify(value), box);
  if (waiting.at(-1)?.[0] === event && waiting.at(-1)[2] === box) waiting.pop();
  waiting.push([event, value, box]);
}

export function connect(python) {
  listener = python;
  for (const event of waiting.splice(0)) send(...event);
}

export function listen() {
  const on = (type, handler) => document.addEventListener(type, handler, true);
  on("click", ({ target }) => {
    const source = target.closest("[data-click]");
    if (source) send(source.dataset.click, source.dataset.value ?? source.value ?? "");
  });
  on("input", ({ target: box }) => {
    const text = box.type === "checkbox" && !box.checked ? "" : box.value;
    if (box.dataset.input) send(box.dataset.input, [box.dataset.name ?? box.name, text], box.id);
  });
  on("change", () => listener && send("step"));
  on("submit", (event) => {
    event.preventDefault();
    const { target: form, submitter } = event;
    const given = { ...Object.fromEntries(new FormData(form)), pressed: submitter?.value ?? "" };
    if (form.dataset.submit) send(form.dataset.submit, given);
  });
  on("toggle", ({ target }) => target.dataset.fold && send("keys.fold_toggled", [target.dataset.fold, target.open]));
  on("close", ({ target }) => target.id === "dialog" && !target.open && send("messages.close_dialog"));
  // A box keeps the focus while one of its suggestions is pressed.
  on("mousedown", (event) => event.target.closest(".places") && event.preventDefault());
  on("focusout", ({ target }) => {
    const hasLeft = () => document.activeElement !== target && send("form.suggestions.close", target.id);
    if (listener && target.matches("[role=combobox]")) setTimeout(hasLeft);
  });
}
