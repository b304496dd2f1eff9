// What the user is told while Python loads, and if it cannot.
export const TOO_OLD =
  "This browser is too old to run it. It needs Chrome or Edge 109, Firefox 115, Safari 16.4, or later.";

/** Why this browser cannot run Python, if it cannot. Of the two features asked for, Chrome gained
 * the first in 109, and Safari the second in 16.4. */
export function whyUnsupported() {
  if (!window.MathMLElement || !window.DecompressionStream) return TOO_OLD;
  if (!window.WebAssembly) return "It needs WebAssembly, which this browser lacks or has switched off.";
}

export function progress(fraction, text) {
  document.querySelector("#loading progress").value = fraction;
  document.querySelector("#loading p").textContent = text;
}

export function fail(reason) {
  if (document.readyState === "loading") {
    return addEventListener("DOMContentLoaded", () => fail(reason));
  }
  document.documentElement.dataset.state = "failed";
  document.querySelector("#failure span").textContent = reason;
  document.querySelector("#failure button").onclick = () => {
    const form = window.sailings?.form;
    if (form) history.replaceState(history.state, "", form.link(form.read()));
    location.reload();
  };
}
