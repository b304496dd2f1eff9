// The calculator's side of an embedding; embed.js is the host's.
import * as form from "./form.js";

const root = document.documentElement;

/** The parts that the author has chosen. None stands for all. */
function showParts(parts) {
  if (parts?.trim()) root.dataset.show = parts.replaceAll(",", " ");
  else delete root.dataset.show;
}

/** Obey the page that holds this frame, and no other. Returns the way to report to it. */
export function joinHost() {
  const tell = (type, detail) => parent.postMessage({ sailings: type, detail }, "*");

  showParts(new URLSearchParams(location.hash.slice(1)).get("show"));
  addEventListener("message", ({ source, data }) => {
    if (source !== parent) return;
    if (data?.sailings === "theme") {
      root.dataset.palette = ["dark", "night"].includes(data.detail) ? data.detail : "day";
    } else if (data?.sailings === "show") {
      showParts(data.detail);
    } else if (data?.sailings === "fields") {
      const { tool, ...shown } = form.read();
      const sameTool = (data.detail.tool ?? tool) === tool;
      form.open({ tool, ...(sameTool ? shown : {}), ...data.detail });
    }
  });
  new ResizeObserver(() => tell("height", Math.ceil(document.body.getBoundingClientRect().height))).observe(document.body);
  tell("listening");
  return (type, json) => tell(type, JSON.parse(json));
}
