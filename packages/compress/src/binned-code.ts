import { mergeOrder } from "./allocation.ts";
import type { BitReader, BitWriter } from "./bits.ts";
import type { Agreement } from "./code-parameters.ts";
import { polarShape, scrambleAll, transform } from "./polar.ts";
import { type Received, SHORTENED, UNSENT } from "./received.ts";

/**
 * Slepian-Wolf binning by a rate-compatible polar code. Writes every bit of the residuals' transform, least reliable
 * first, so that any prefix is a syndrome.
 */
export function writeBinned(
  out: BitWriter,
  residuals: Int32Array,
  planes: number,
  parameters: Required<Agreement>,
): void {
  const { size, places, order } = polarShape(residuals.length);
  const words = new Int32Array(size);
  for (let at = 0; at < places.length; at++) words[places[at]] = residuals[at];
  transform(words, 0, size);
  scrambleAll(words, places);
  const given = new Int32Array(planes);
  const turns = mergeOrder(residuals.length, planes, parameters, Infinity);
  for (let from = 0; from < turns.length; from += 8) {
    const count = Math.min(8, turns.length - from);
    let byte = 0;
    for (let at = 0; at < count; at++) {
      const plane = turns[from + at];
      byte |= ((words[order[given[plane]++]] >>> plane) & 1) << at;
    }
    out.bits(byte, count);
  }
}

/** Sorts as many bits as there are into their planes and places. */
export function readBinned(
  input: BitReader,
  count: number,
  planeCount: number,
  parameters: Required<Agreement>,
): Received {
  const shape = polarShape(count);
  const blank = new Uint8Array(shape.size).fill(SHORTENED);
  for (const place of shape.places) blank[place] = UNSENT;
  const planes = Array.from({ length: planeCount }, () => blank.slice());
  const given = new Int32Array(planeCount);
  for (const plane of mergeOrder(count, planeCount, parameters, input.left))
    planes[plane][shape.order[given[plane]++]] = input.bit();
  return { shape, planes };
}
