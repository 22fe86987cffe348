import { readBitmap, writeBitmap } from "./bitmap.ts";
import { type BitReader, type BitWriter, bitLength, unzigzag, zigzag } from "./bits.ts";
import type { Predictor } from "./code-parameters.ts";
import { fromResiduals, toResiduals } from "./prediction.ts";
import { typicalScale } from "./standalone-code.ts";

/** The bit planes of each kind of block. Kind 0 is the standalone code. */
export const PLANES: readonly number[] = [0, 1, 2, 4, 6, 9, 13, 20];

/**
 * A run of equal values goes into the header if it would take this many bits at the block's usual rate. Chance gives
 * such a run about once in 2^40 places, and listing it takes fewer bits than that.
 */
const CONSTANT_RUN_BITS = 40;

/**
 * A block's header: the gaps, constant runs and outliers, which would not fit the one distribution that binning
 * assumes.
 */
export interface Header {
  readonly kind: number;
  /** For each place. */
  readonly gaps: Uint8Array;
  /** For each value: whether it repeats the one before, in a constant run. */
  readonly repeats: Uint8Array;
  /** For each value: its residual if it is an outlier, which is never 0. */
  readonly outliers: Int32Array;
}

/** Sets constant runs and outliers aside. The other residuals fit the planes of the header's kind. */
export function splitBlock(
  gaps: Uint8Array,
  values: Int32Array,
  predictor: Predictor,
): { header: Header; rest: Int32Array } {
  const residuals = toResiduals(values, predictor);
  const repeats = constantRunsOf(values);
  const varying = new Int32Array(values.length);
  let count = 0;
  for (let at = 0; at < values.length; at++) if (!repeats[at]) varying[count++] = residuals[at];
  // An outlier exceeds eight mean magnitudes (the scale is in 256ths), or the 20 planes of the widest kind.
  const outlierBound = Math.min(2 ** 19 - 1, 2 + Math.floor(typicalScale(varying.subarray(0, count)) / 32));
  const outliers = new Int32Array(values.length);
  let [kept, sizes] = [0, 0];
  for (let at = 0; at < values.length; at++) {
    const residual = residuals[at];
    if (repeats[at]) continue;
    if (Math.abs(residual) > outlierBound) outliers[at] = residual;
    else {
      varying[kept++] = residual;
      sizes |= residual ^ (residual >> 31);
    }
  }
  const [rest, width] = [varying.subarray(0, kept), 1 + bitLength(sizes)];
  return { header: { kind: PLANES.findIndex((planes) => planes >= width), gaps, repeats, outliers }, rest };
}

/** Runs that would hardly come up by chance, given how often a value equals the one before it elsewhere. */
function constantRunsOf(values: Int32Array): Uint8Array {
  const repeats = new Uint8Array(values.length);
  const runs: [from: number, to: number][] = [];
  for (let from = 0, to = 1; to <= values.length; to++) {
    if (to < values.length && values[to] === values[from]) continue;
    if (to - from > 1) runs.push([from + 1, to]);
    from = to;
  }
  const changes = values.length - runs.reduce((sum, [from, to]) => sum + to - from, 0);
  const bitsPerRepeat = bitLength(Math.floor(changes / (runs.length + 1))) - 1;
  for (const [from, to] of runs)
    if ((to - from) * bitsPerRepeat >= CONSTANT_RUN_BITS) repeats.fill(1, from, to);
  return repeats;
}

export function writeHeader(out: BitWriter, { kind, gaps, repeats, outliers }: Header): void {
  out.bits(kind, 3);
  const hasBitmaps = gaps.includes(1) || repeats.includes(1) || outliers.some(Boolean);
  out.bit(Number(hasBitmaps));
  if (!hasBitmaps) return;
  writeBitmap(out, gaps);
  if (kind === 0) return;
  writeBitmap(out, repeats);
  writeBitmap(
    out,
    Uint8Array.from(outliers, (outlier) => Number(outlier !== 0)),
  );
  for (const outlier of outliers) if (outlier) out.golomb(zigzag(outlier), PLANES[kind]);
}

export function readHeader(input: BitReader, count: number): Header {
  const kind = input.bits(3);
  const hasBitmaps = input.bit();
  const bitmap = (size: number, written: boolean): Uint8Array =>
    hasBitmaps && written ? readBitmap(input, size) : new Uint8Array(size);
  const gaps = bitmap(count, true);
  const present = gaps.reduce((sum, gap) => sum - gap, count);
  const repeats = bitmap(present, kind > 0);
  const outliers = new Int32Array(bitmap(present, kind > 0));
  for (let at = 0; at < present; at++) if (outliers[at]) outliers[at] = unzigzag(input.golomb(PLANES[kind]));
  return { kind, gaps, repeats, outliers };
}

/** The places in the block of the residuals that are binned. */
export function binnedPlaces({ gaps, repeats, outliers }: Header): number[] {
  const places: number[] = [];
  for (let place = 0, at = 0; place < gaps.length; place++) {
    if (gaps[place]) continue;
    if (!repeats[at] && !outliers[at]) places.push(place);
    at++;
  }
  return places;
}

/** The values, from the planes of the binned residuals. */
export function restoreValues(
  { kind, repeats, outliers }: Header,
  rest: Int32Array,
  predictor: Predictor,
): Int32Array {
  const spare = 32 - PLANES[kind];
  const residuals = outliers.slice();
  for (let at = 0, next = 0; at < residuals.length; at++)
    if (!repeats[at] && !outliers[at]) residuals[at] = (rest[next++] << spare) >> spare;
  return fromResiduals(residuals, predictor, repeats);
}
