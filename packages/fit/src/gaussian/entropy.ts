import { choleskyPivots } from "@rateflow/polymatroid";

/** Bits per sample for all the sensors. */
export interface Entropies {
  /** Each coded on its own. */
  readonly alone: number;
  readonly jointly: number;
}

/**
 * The entropy of Gaussian sources that are quantized to `step`. Dither adds step² ÷ 12 to each variance. The joint
 * entropy is `NaN` unless the covariance is then positive definite.
 */
export function gaussianEntropies(
  size: number,
  covariance: (i: number, j: number) => number,
  step: number,
  dithered = true,
): Entropies {
  const ridge = dithered ? 1 / 12 : 0;
  const entry = (i: number, j: number): number => covariance(i, j) / step / step;
  const bitsOf = (deviations: Float64Array): number =>
    deviations.reduce((sum, deviation) => sum + Math.log2(Math.sqrt(2 * Math.PI * Math.E) * deviation), 0);
  const pivots = choleskyPivots({ size, entry, ridge: () => ridge });
  return {
    alone: bitsOf(new Float64Array(size).map((_, i) => Math.sqrt(entry(i, i) + ridge))),
    jointly: pivots ? bitsOf(pivots) : Number.NaN,
  };
}
