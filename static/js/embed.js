// <sailings-calculator tool="sailing" from="…" to="…">: the page in a frame, for any other site.
const PAGE = new URL("index.html", document.currentScript.src);
const FIELDS_OF = { ...BUILD.fields, route: ["name", ...BUILD.fields.route] };
const FIELDS = [...new Set(Object.values(FIELDS_OF).flat())];
const STYLE = `
  :host { display: block; margin: 1em 0 }
  :host([hidden]) { display: none }
  div, iframe { display: block; width: 100%; height: 420px; border: 0 }`;

class Calculator extends HTMLElement {
  static observedAttributes = ["tool", "theme", "show", ...FIELDS];

  /** The latest result, as `to_dict()` gives it; null while there is none. */
  result = null;
  #frame = null;
  #listening = false;
  #unsent = {};
  #disconnect = null;

  connectedCallback() {
    const shadow = this.shadowRoot ?? this.attachShadow({ mode: "open" });
    shadow.replaceChildren(Object.assign(document.createElement("style"), { textContent: STYLE }));
    const placeholder = shadow.appendChild(document.createElement("div"));
    const inView = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      inView.disconnect();
      placeholder.replaceWith(this.#load());
    });
    inView.observe(this);

    const followTheme = () => this.#send("theme", this.#theme());
    const restyled = new MutationObserver(followTheme);
    for (const element of [document.documentElement, document.body]) restyled.observe(element, { attributes: true });
    const listeners = new AbortController();
    const { signal } = listeners;
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", followTheme, { signal });
    addEventListener("transitionend", ({ target }) => target.contains(this) && followTheme(), { signal });
    addEventListener("message", (event) => this.#receive(event), { signal });
    this.#disconnect = () => [inView.disconnect(), restyled.disconnect(), listeners.abort()];
  }

  disconnectedCallback() {
    this.#disconnect();
    this.#frame = null;
    this.#listening = false;
  }

  attributeChangedCallback(name, _, text) {
    if (!this.#frame) return;
    if (name === "theme") return this.#send("theme", this.#theme());
    if (name === "show") return this.#send("show", text);
    Object.assign(this.#unsent, name === "tool" ? this.#fields() : { [name]: text ?? "" });
    queueMicrotask(() => this.#flush());
  }

  #fields() {
    const tool = this.getAttribute("tool") ?? "sailing";
    const given = (Object.hasOwn(FIELDS_OF, tool) ? FIELDS_OF[tool] : []).filter((n) => this.hasAttribute(n));
    return { tool, ...Object.fromEntries(given.map((name) => [name, this.getAttribute(name)])) };
  }

  /** Whatever a host calls its themes, light text means a dark one, and red text the night. */
  #theme() {
    const pixel = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
    pixel.fillStyle = getComputedStyle(this).color;
    pixel.fillRect(0, 0, 1, 1);
    const [red, green, blue] = pixel.getImageData(0, 0, 1, 1).data;
    if (!this.hasAttribute("theme") && red > 200 && green < 60 && blue < 60) return "night";
    return this.getAttribute("theme") ?? (0.3 * red + 0.6 * green + 0.1 * blue > 140 ? "dark" : "light");
  }

  #load() {
    this.#unsent = {};
    this.#frame = Object.assign(document.createElement("iframe"), {
      src: `${PAGE}#${new URLSearchParams({ ...this.#fields(), theme: this.#theme(), show: this.getAttribute("show") ?? "" })}`,
      title: this.title || `Sailings calculator: ${this.#fields().tool}`,
      allow: "clipboard-write",
    });
    return this.#frame;
  }

  #send(type, detail) {
    if (this.#listening) this.#frame.contentWindow.postMessage({ sailings: type, detail }, PAGE.origin);
  }

  #flush() {
    if (!this.#listening || !Object.keys(this.#unsent).length) return;
    this.#send("fields", this.#unsent);
    this.#unsent = {};
  }

  #receive({ source, origin, data }) {
    if (!this.#frame || source !== this.#frame.contentWindow || origin !== PAGE.origin) return;
    const { sailings: type, detail } = data ?? {};
    if (type === "listening") {
      this.#listening = true;
      this.#send("theme", this.#theme());
      this.#send("show", this.getAttribute("show"));
      this.#flush();
    } else if (type === "height") {
      this.#frame.style.height = `${Number(detail)}px`;
    } else if (type === "result" || type === "error") {
      this.result = type === "result" ? detail : null;
      this.dispatchEvent(new CustomEvent(`sailings-${type}`, { detail, bubbles: true }));
    }
  }
}

if (!customElements.get("sailings-calculator")) customElements.define("sailings-calculator", Calculator);
