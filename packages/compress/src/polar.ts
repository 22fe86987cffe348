import { POLYNOMIAL } from "./checksum.ts";

/**
 * 2^(j/4) in 65,536ths. An index's polarization weight, the sum of these over its bits, ranks its reliability on any
 * channel.
 */
const WEIGHTS = [65_536, 77_936, 92_682, 110_218];

const TAPS = Int32Array.from(Array(32).keys()).filter((tap) => (POLYNOMIAL >>> tap) & 1);

/** A polar code for any number of values: one of the next power of 2, shortened. */
export interface PolarShape {
  readonly size: number;
  /** Where the values stand, rising. Elsewhere both the word and its transform are 0. */
  readonly places: Int32Array;
  /** The same places, from the least reliable bit of the transform to the most. */
  readonly order: Int32Array;
}

/** Blocks mostly have one length, and sorting costs as much as encoding. */
let last: PolarShape | undefined;

export function polarShape(count: number): PolarShape {
  if (last?.places.length !== count) last = makeShape(count);
  return last;
}

/** The places in use are those whose index, with its bits reversed, is below `count`. */
function makeShape(count: number): PolarShape {
  const depth = count > 1 ? 32 - Math.clz32(count - 1) : 0;
  const size = 1 << depth;
  const [reversed, weight] = [new Int32Array(size), new Int32Array(size)];
  const [places, keys] = [new Int32Array(count), new Float64Array(count)];
  for (let index = 0, used = 0; index < size; index++) {
    if (index > 0) {
      const top = 31 - Math.clz32(index);
      reversed[index] = reversed[index - (1 << top)] | (1 << (depth - 1 - top));
      weight[index] = weight[index - (1 << top)] + (WEIGHTS[top & 3] << (top >> 2));
    }
    if (reversed[index] >= count) continue;
    places[used] = index;
    keys[used++] = weight[index] * size + index;
  }
  return { size, places, order: new Int32Array(keys.sort().map((key) => key % size)) };
}

/** Arıkan's transform of `size` words from `start`, on all their bit planes at once. It is its own inverse. */
export function transform(words: Int32Array | Uint8Array, start: number, size: number): void {
  for (let half = 1; half < size; half *= 2) {
    for (let from = start; from < start + size; from += 2 * half)
      for (let at = from; at < from + half; at++) words[at] ^= words[at + half];
  }
}

/**
 * A convolutional pre-transform, as in PAC codes: each transform bit is sent plus the low bit of a shift register that
 * holds the bits before it. A wrong path in a list decoder then contradicts half of the later bits, and is soon
 * pruned.
 */
export const scramble = (state: number, bit: number): number => (state >>> 1) ^ (-bit & POLYNOMIAL);

/** What `scramble` does to the words at these places, on all their bit planes at once. The register has no feedback. */
export function scrambleAll(words: Int32Array, places: Int32Array): void {
  const plain = new Int32Array(32 + places.length);
  for (let at = 0; at < places.length; at++) plain[32 + at] = words[places[at]];
  // Before a plane's first bits come the last of the plane below.
  for (let at = 31; at >= 0; at--) plain[at] = plain[at + places.length] << 1;
  for (let at = 0; at < places.length; at++) {
    let word = plain[32 + at];
    for (let tap = 0; tap < TAPS.length; tap++) word ^= plain[31 + at - TAPS[tap]];
    words[places[at]] = word;
  }
}
