import { encodeBlock, type Guess, residualsOf, type Tails } from "@rateflow/compress";
import type { CodedSource } from "@rateflow/model";
import { constantRuns } from "./decoded-series.ts";
import { isPresent } from "./series.ts";

/**
 * Per kind of tails: the degrees of freedom of Student's t, and the logarithm of its density at 0 for a variance of 1.
 */
const DISTRIBUTIONS = [
  [Infinity, -0.91894],
  [10, -0.83232],
  [5, -0.71321],
  [3, -0.45158],
];

/**
 * Per kind of tails: the bits per value that the polar code takes beyond the entropy. Heavier tails spread over more
 * bit planes, each with a loss of its own.
 */
const CODE_OVERHEAD: readonly number[] = [0.035, 0.06, 0.1, 0.12];

/** A block's checksum and kind, and on average half a byte. */
export const HEADER_BITS = 40;

/** The ideal code length, −log₂ p, of a whole number under a Gaussian or Student's t. */
export function idealBits(value: number, mean: number, deviation: number, tails: Tails): number {
  const [freedom, peak] = DISTRIBUTIONS[tails];
  const logDensity = (at: number): number => {
    const square = ((at - mean) / deviation) ** 2;
    return tails === 0 ? -square / 2 : (-(freedom + 1) / 2) * Math.log1p(square / (freedom - 2));
  };
  if (deviation > 0.9) return (Math.log(deviation) - peak - logDensity(value)) / Math.LN2;
  // Below about one step, the density at the whole numbers no longer sums to 1, so it is normalised.
  let total = 0;
  for (let near = -3; near <= 3; near++)
    total += Math.exp(logDensity(value + Math.round(mean - value) + near));
  return (Math.log(total) - logDensity(value)) / Math.LN2;
}

/** An estimate of what a block takes binned and in the standalone code, without its header and its gaps. */
export function estimateBits(
  { predictor, ownPredictor }: CodedSource,
  values: Float64Array,
  guess: Guess,
  tails: Tails = 0,
): { binned: number; standalone: number; count: number } {
  const present = values.filter(isPresent);
  if (present.length === 0) return { binned: 0, standalone: 0, count: 0 };
  const constant = constantRuns(values);
  let [binned, count] = [0, 0];
  residualsOf(values, predictor).forEach((residual, at) => {
    if (!isPresent(residual) || constant[at]) return;
    const ideal =
      "mean" in guess
        ? idealBits(residual, guess.mean[at], entryOf(guess.deviation, at), guess.tails ?? tails)
        : -Math.log2(guess.probabilities[at][residual] ?? 0);
    // An outlier goes into the header, at about 24 bits for its place and length, plus its digits.
    binned += Math.min(ideal, 24 + Math.log2(1 + Math.abs(residual)));
    count++;
  });
  // The overhead shrinks with the rate, so at low rates it is held to 30% of the entropy.
  binned += Math.min(CODE_OVERHEAD[tails] * count, 0.3 * binned);
  return {
    binned,
    standalone: 8 * encodeBlock(present, { predictor: ownPredictor }).alone - HEADER_BITS,
    count,
  };
}

const entryOf = (values: number | ArrayLike<number>, at: number): number =>
  typeof values === "number" ? values : values[at];
