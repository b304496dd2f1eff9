// Where this version's files are: the build fills in the folder's name. The single file answers
// for its made-up address itself.
import { decompress, UNPACKED } from "./packs.js";
import { fetchAndCache, stored } from "./download-cache.js";
import { unxzInWorker } from "./unxz.js";

export const singleFile = Boolean(document.querySelector("script[data-asset]"));
export const base = singleFile ? "https://single-file.invalid/" : new URL("./{{assets}}/", location.href).href;

/** Some hosts serve only the extensions that they know. */
export const address = (name) => base + name.replace(/\.pack$/, ".pack.bin");

/** Whether a service worker answers for this page; undefined where there can be none. */
export function isInstalled() {
  try {
    return navigator.serviceWorker && Boolean(navigator.serviceWorker.controller);
  } catch {
    return undefined; // in a sandboxed frame
  }
}

async function obtain(url) {
  if (singleFile) return fetch(url);
  const willInstall = window.parent === window && isInstalled() === false;
  return (await stored(url)) ?? (willInstall ? fetchAndCache(url) : fetch(url));
}

export async function fetchAsset(name) {
  const response = await obtain(address(name)).catch(() => null);
  if (!response?.ok) throw new Error(`The file ${name} could not be fetched.`);
  return response;
}

async function workerScript() {
  if (!singleFile) return `${base}unxz-worker.js`;
  const script = await (await fetchAsset("unxz-worker.js")).text();
  return URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
}

/** A .pack's content as a response, which it is already if the service worker has stored it. */
export async function opened(response, type = "application/octet-stream") {
  if (response.headers.has(UNPACKED)) return response;
  const content = await decompress(response.body, (stream) => unxzInWorker(stream, workerScript));
  return new Response(content, { headers: { "Content-Type": type } });
}

/** The bytes in a .pack. */
export async function unpack(response) {
  try {
    return await (await opened(response)).arrayBuffer();
  } catch {
    throw new Error("A file could not be fetched whole.");
  }
}
