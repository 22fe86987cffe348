/** FNV-1a of 32 bits. */
export function hashBytes(bytes: Uint8Array): number {
  return bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}

/** Of JSON with sorted fields and no spaces, so that a file's layout does not matter. */
export function hashValue(value: unknown): number {
  const sorted = (_: string, item: unknown): unknown =>
    typeof item === "object" && item !== null && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item;
  return hashBytes(new TextEncoder().encode(JSON.stringify(value, sorted)));
}

/** One unsigned 32-bit word from a key, a source's number and a sample's, by MurmurHash3's finalizer. */
export function mix(key: number, source: number, sample: number): number {
  return finalize(finalize(key + source) + sample);
}

function finalize(given: number): number {
  let word = Math.imul(given ^ (given >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}
