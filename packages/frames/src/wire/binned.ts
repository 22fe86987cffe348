import { GapCode, Predictor, type RangeCoder } from "@rateflow/compress/series";
import type { Binning } from "../codebook/codebook.ts";
import type { SourceCode } from "./source-code.ts";

/** The margin at which a syndrome has the length that the sensor expects to be needed, and the one that turns binning off. */
export const NEUTRAL_MARGIN = 16;
export const NO_BINNING = 63;

/** Fewer residuals save less than their checksum takes, and more would need larger tables on the sensor. */
export const FEWEST_BINNED = 32;
export const MOST_BINNED = 1024;

export const CHECK_BYTES = 4;

/** What a binned frame says outright: its gaps, and its first value. Reading leaves every later value 0. */
export function codeOutline(
  coder: RangeCoder,
  { code }: SourceCode,
  values: Float64Array,
  start: number,
): void {
  const gaps = new GapCode(code.model);
  const predictor = new Predictor(code.model, start, values.length);
  let started = false;
  for (let at = 0; at < values.length; at++) {
    if (gaps.code(coder, Number.isNaN(values[at]))) {
      values[at] = Number.NaN;
      predictor.skip();
    } else if (!started) {
      predictor.predict();
      values[at] = code.codeValue(coder, predictor, values[at] | 0);
      started = true;
    }
  }
}

/** The bits of syndrome for `count` residuals whose frame takes `ownBytes` in the sensor's own code. */
export function syndromeBits(
  { slope, base }: Pick<Binning, "slope" | "base">,
  ownBytes: number,
  count: number,
  margin: number,
): number {
  return (
    ((slope * 8 * ownBytes + base * count) >> 8) +
    (((margin - NEUTRAL_MARGIN) * Math.floor(Math.sqrt(count))) >> 2)
  );
}

/** The entries of a run that its syndrome covers: all that are no gap, but for the first. */
export function binnedPart(values: Float64Array, entries: Float64Array): Float64Array {
  const first = values.findIndex((value) => !Number.isNaN(value));
  return entries.filter((_, at) => at > first && !Number.isNaN(values[at]));
}
