// Installing the service worker, saying when the page is ready for offline use, offering updates.
const TEXTS = {
  saving: "Saving for offline use…",
  asking: `Saving data is on, so the offline copy (up to ${BUILD.offlineMB} MB) has not been fetched. `,
  ready: "Ready for offline use",
  failed: "Not saved for offline use. Reload while online to try again.",
  unavailable: "This browser or address does not allow offline use. The single file needs neither.",
};

function showStatus(state) {
  document.documentElement.dataset.offline = state;
  document.getElementById("offline").textContent = TEXTS[state];
}

function offer(worker) {
  const update = document.getElementById("update");
  update.hidden = false;
  update.querySelector(".later").onclick = () => (update.hidden = true);
  update.querySelector(".primary").onclick = () => {
    if (worker.state !== "installed") return location.reload(); // another tab took the update
    worker.addEventListener("statechange", () => worker.state === "activated" && location.reload());
    worker.postMessage("update");
  };
}

/** Resolves when the user, who has asked the browser to save data, wants the copy all the same. */
function consent() {
  showStatus("asking");
  const button = Object.assign(document.createElement("button"), { textContent: "Save for offline use" });
  document.getElementById("offline").append(button);
  return new Promise((resolve) => (button.onclick = () => resolve(showStatus("saving"))));
}

/** Ask the browser never to clear what the site stores, and let the page know its answer. */
async function askToKeep() {
  const kept = await navigator.storage?.persist?.().catch(() => false);
  document.documentElement.dataset.kept = kept ? "yes" : "no";
  document.dispatchEvent(new Event("sailings:kept"));
}

export async function goOffline() {
  askToKeep();
  addEventListener("appinstalled", askToKeep); // which changes Chrome's answer
  if (!navigator.serviceWorker) return showStatus("unavailable");
  const scope = new URL(".", location.href).href;
  let registration;
  try {
    // Registering needs the network; a registration that is already there does not.
    const found = await navigator.serviceWorker.getRegistration();
    const own = found?.scope === scope && found.active;
    if (found?.scope !== scope && navigator.connection?.saveData) await consent();
    registration = own ? found : await navigator.serviceWorker.register("service-worker.js");
    if (own) registration.update().catch(() => {});
  } catch {
    return showStatus("failed");
  }
  if (!registration) return showStatus("unavailable");

  const review = () => {
    const { active, waiting, installing } = registration;
    if (active?.state === "activated") check(active);
    else showStatus(active || waiting || installing ? "saving" : "failed");
    if (active && waiting) offer(waiting);
  };
  const watch = () => {
    const { installing, waiting, active } = registration;
    (installing ?? waiting ?? active)?.addEventListener("statechange", review);
    review();
  };
  registration.addEventListener("updatefound", watch);
  watch();
}

/** A browser may empty a cache, so "ready" is the worker's word that every file is there. */
function check(worker) {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data: complete }) => showStatus(complete ? "ready" : "failed");
  worker.postMessage("check", [port2]);
}
