// Tells this build's snapshot from a stale or damaged one. SHA-256 would cost a copy of all of it.
export function checksum(buffer) {
  const words = new Int32Array(buffer, 0, buffer.byteLength >> 2);
  let sum = buffer.byteLength;
  for (let i = 0; i < words.length; i++) {
    sum = Math.imul(sum ^ words[i], 0x9e3779b1);
    sum ^= sum >>> 15;
  }
  return sum;
}
