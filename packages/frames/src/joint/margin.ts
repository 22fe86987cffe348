import type { Binning, FrameLimits } from "../codebook/codebook.ts";
import { CHECK_BYTES, NEUTRAL_MARGIN, NO_BINNING, syndromeBits } from "../wire/binned.ts";

/** What frames have needed beyond the neutral margin, in units of √n bits for n residuals. */
export interface Excess {
  readonly mean: number;
  readonly deviation: number;
}

/** A frame, as far as its cost goes. */
export interface FrameSize {
  readonly ownBytes: number;
  readonly residuals: number;
}

/** The tag, the kind, the first value and the checksum. */
export const BINNED_HEADER: number = 4 + CHECK_BYTES;

/** A request for one frame, and the header of a top-up. */
const [REQUEST_BYTES, TOP_UP_HEADER] = [6, 3];

/** The logistic distribution, whose tails are as heavy as those of real frames. */
const chanceBeyond = ({ mean, deviation }: Excess, given: number): number =>
  1 / (1 + Math.exp((1.814 * (given - mean)) / Math.max(0.1, deviation)));

/** The bytes on the air that a frame is expected to take with a syndrome of `bits`, requests and answers included. */
export function expectedBytes(
  binning: Pick<Binning, "slope" | "base" | "topUp">,
  overhead: number,
  { ownBytes, residuals }: FrameSize,
  excess: Excess,
  bits: number,
): { bytes: number; requests: number } {
  const root = Math.sqrt(residuals);
  const given = (bits - syndromeBits(binning, ownBytes, residuals, NEUTRAL_MARGIN)) / root;
  const [first, second] = [
    chanceBeyond(excess, given),
    chanceBeyond(excess, given + (8 * binning.topUp) / root),
  ];
  const exchange = 2 * overhead + REQUEST_BYTES;
  return {
    bytes:
      BINNED_HEADER +
      bits / 8 +
      first * (exchange + TOP_UP_HEADER + binning.topUp) +
      second * (exchange + ownBytes),
    requests: first + second,
  };
}

/**
 * The margin with the fewest bytes on the air, or `NO_BINNING` if the sensor's own code has fewer. Failed frames may take
 * a third of the day's requests, which leaves the rest for lost ones.
 */
export function bestMargin(
  binning: Pick<Binning, "slope" | "base" | "topUp">,
  { overhead, requestsPerDay = Infinity }: Pick<FrameLimits, "overhead" | "requestsPerDay">,
  size: FrameSize,
  excess: Excess,
  framesPerDay: number,
): { margin: number; bytes: number } {
  let best = { margin: NO_BINNING, bytes: size.ownBytes };
  for (let margin = 0; margin < NO_BINNING && requestsPerDay > 0; margin++) {
    // A syndrome is rounded up to whole bytes.
    const bits = syndromeBits(binning, size.ownBytes, size.residuals, margin) + 3.5;
    const { bytes, requests } = expectedBytes(binning, overhead, size, excess, bits);
    if (bytes < Math.min(best.bytes, size.ownBytes - 1) && requests * framesPerDay <= requestsPerDay / 3)
      best = { margin, bytes };
  }
  return best;
}
