// A .pack is xz if a first answer waits for it, and otherwise gzip, which is quicker to undo.

/** The header on a pack that the service worker has unpacked. It holds the pack's hash. */
export const UNPACKED = "Sailings-Unpacked";
const XZ_FIRST_BYTE = 0xfd;

export const gunzip = (stream) => stream.pipeThrough(new DecompressionStream("gzip"));

export async function decompress(stream, unxz) {
  const [head, whole] = stream.tee();
  const reader = head.getReader();
  const { value } = await reader.read();
  reader.cancel().catch(() => {});
  return value?.[0] === XZ_FIRST_BYTE ? unxz(whole) : gunzip(whole);
}
