// The page as one file: requests for assets are answered from the copies inside the document.
import { base } from "./assets.js";
import { gunzip } from "./packs.js";

function decode(text) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

window.fetch = async (request) => {
  const name = String(request.url ?? request).replace(base, "");
  const copy = document.querySelector(`script[data-asset="${CSS.escape(name)}"]`);
  if (!copy) return new Response(null, { status: 404 });
  const response = new Response(decode(copy.textContent));
  return copy.type === "application/gzip" ? new Response(gunzip(response.body)) : response;
};

document.documentElement.classList.add("single-file");
import("../page.js");
