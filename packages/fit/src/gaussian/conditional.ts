import { cholesky, forwardSubstitute, type MatrixEntries } from "../algebra/cholesky.ts";

/** A variable's distribution at each instant, given the others that were observed then. */
export interface ConditionalSeries {
  readonly mean: Float64Array;
  readonly deviation: Float64Array;
  /** How many were observed, and their squared Mahalanobis distance from 0. The model expects the two to be equal. */
  readonly observed: Float64Array;
  readonly squaredDistance: Float64Array;
}

/** A factor is cached for each pattern of gaps, up to this many: 20 MB for 24 given variables. */
const MAX_PATTERNS = 4096;

/** Patterns of more variables than this do not fit the bits of a small integer. */
const PATTERN_BITS = 30;

/**
 * Conditions variable `target` of a zero-mean Gaussian on the `given` series, at each of `length` instants. `NaN` is a
 * gap. No conditional variance is taken as less than `minVariance`, which must be positive if the covariance is
 * singular.
 */
export function conditionOn(
  covariance: MatrixEntries,
  target: number,
  given: readonly { readonly index: number; readonly values: ArrayLike<number> }[],
  { length, minVariance = 0 }: { readonly length: number; readonly minVariance?: number },
): ConditionalSeries {
  const [mean, deviation, observed, squaredDistance] = [0, 1, 2, 3].map(() => new Float64Array(length));
  const factors = new Map<number | string, Float64Array>();
  const whitened = new Float64Array(given.length);
  const members = new Int32Array(given.length);
  for (let at = 0; at < length; at++) {
    let bits = 0;
    let count = 0;
    for (let j = 0; j < given.length; j++) {
      if (Number.isNaN(given[j].values[at])) continue;
      bits |= 1 << j;
      members[count] = given[j].index;
      whitened[count++] = given[j].values[at];
    }
    const pattern = given.length <= PATTERN_BITS ? bits : members.subarray(0, count).join();
    let factor = factors.get(pattern);
    if (!factor) {
      if (factors.size === MAX_PATTERNS) factors.clear();
      factor = cholesky(covariance, [...members.subarray(0, count), target], minVariance);
      factors.set(pattern, factor);
    }
    // The factor's last row holds the target's weights on the whitened values, and then its own deviation.
    forwardSubstitute(factor, count + 1, whitened, count);
    for (let j = 0; j < count; j++) {
      mean[at] += factor[count * (count + 1) + j] * whitened[j];
      squaredDistance[at] += whitened[j] * whitened[j];
    }
    deviation[at] = factor[factor.length - 1];
    observed[at] = count;
  }
  return { mean, deviation, observed, squaredDistance };
}
