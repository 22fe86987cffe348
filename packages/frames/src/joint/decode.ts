import {
  blockChecksum,
  candidatesFor,
  planeCosts,
  restoreRun,
  runResiduals,
  type StudentGuess,
} from "@rateflow/compress/series";
import type { FrameSource } from "../codebook/codebook.ts";
import { binnedPart } from "../wire/binned.ts";
import type { BinnedFrame } from "../wire/read.ts";
import type { SourceCode } from "../wire/source-code.ts";

/**
 * The candidates that the polar decoder keeps. Twice as many would save about 3 bits a frame, in twice the time. A wrong
 * one passes the 32-bit checksum in one of 67 million failed tries at most.
 */
export const LIST_SIZE = 64;

/** The part of a guess for a whole run that its syndrome covers. */
export function binnedGuess(values: Float64Array, { mean, deviation, tails }: StudentGuess): StudentGuess {
  return { mean: binnedPart(values, mean), deviation: binnedPart(values, deviation), tails };
}

/** The frame's values, if a candidate has its checksum. `guess` is for the residuals that the syndrome covers. */
export function decodeBinned(
  { source: { model, binning }, seed }: SourceCode,
  { outline, start, checksum }: BinnedFrame,
  syndrome: Uint8Array,
  guess: StudentGuess,
): Float64Array | undefined {
  for (const residuals of binning ? candidatesFor(syndrome, binning.allocation, guess, LIST_SIZE) : []) {
    const values = outline.slice();
    if (restoreRun(model, values, start, residuals) && blockChecksum(values, seed + start) === checksum)
      return values;
  }
  return undefined;
}

/** The bits that an ideal code would take for a run's residuals under this guess. */
export function idealBits(
  { model }: FrameSource,
  planes: number,
  values: Float64Array,
  start: number,
  guess: StudentGuess,
): number {
  const residuals = binnedPart(values, runResiduals(model, values, start).residuals);
  return planeCosts(residuals, planes, guess).reduce((a, b) => a + b);
}
