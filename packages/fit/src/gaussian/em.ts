import { logDeterminant, shrunk } from "../algebra/matrices.ts";
import type { Fold } from "./fold.ts";
import { type Gaussian, Imputer } from "./imputer.ts";
import { SufficientStatistics } from "./sufficient-statistics.ts";

/** EM stops when an iteration moves the log determinant by less than this per sensor: under 0.0001 bit of entropy. */
const TOLERANCE = 1e-4;

/**
 * Keeps identical sensors from making the covariance singular. It is far above rounding error, and far below any real
 * noise.
 */
export const MIN_SHRINKAGE = 1e-9;

/**
 * The maximum-likelihood Gaussian for samples with gaps, by expectation-maximisation. Gaps are filled in from the
 * model shrunk by `intensity`, with `ridge` on its diagonal; the result has neither. Complete samples give their
 * sample covariance. With `knownMean`, the mean stays that of `start`.
 */
export function fitGaussian(
  folds: readonly Fold[],
  start: Gaussian,
  intensity: number,
  maxIterations: number,
  { ridge, knownMean }: { readonly ridge?: Float64Array; readonly knownMean?: boolean } = {},
): Gaussian {
  const size = start.mean.length;
  let [model, last] = [start, Number.NaN];
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    const working = { mean: model.mean, covariance: shrunk(model.covariance, intensity, ridge) };
    const logDet = folds.some(({ incomplete }) => incomplete.length > 0)
      ? logDeterminant(working.covariance)
      : 0;
    if (Math.abs(logDet - last) < TOLERANCE * size) break;
    last = logDet;
    const sums = new SufficientStatistics(size);
    let imputer: Imputer | undefined;
    const lazily = (): Imputer => {
      imputer ??= new Imputer(working);
      return imputer;
    };
    for (const fold of folds) fold.expect(sums, lazily);
    const mean = knownMean ? start.mean : sums.first.map((sum) => sum / sums.count);
    const covariance = sums.scatter(mean, Math.max(1, sums.count - (knownMean ? 0 : 1)));
    // A sensor can be constant in the folds at hand. Callers scale their data so that 10^−6 is negligible.
    for (let i = 0; i < size; i++) covariance[i * size + i] = Math.max(covariance[i * size + i], 1e-6);
    model = { mean, covariance };
  }
  return model;
}
