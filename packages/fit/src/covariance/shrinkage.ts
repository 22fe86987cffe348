import { logDeterminant, shrunk } from "../algebra/matrices.ts";
import { fitGaussian, MIN_SHRINKAGE } from "../gaussian/em.ts";
import type { Fold } from "../gaussian/fold.ts";
import type { Gaussian } from "../gaussian/imputer.ts";

export interface CrossValidation {
  readonly folds: readonly Fold[];
  /** Per sensor: the variance that the quantizer adds. */
  readonly noise: Float64Array;
  /** The share of the samples in which a typical pair of sensors both have a reading. */
  readonly overlap: number;
  /** The correlation matrix to shrink towards. */
  readonly target: Float64Array;
  /** For each fit. */
  readonly iterations: number;
}

/**
 * Fits a Gaussian and shrinks it, and chooses its shrinkage intensity by cross-validation. An estimated covariance is on average more
 * singular than the true one, so its entropy is too low. Each fold is therefore coded with a model of the others, and
 * the correlations are shrunk until the model's entropy is at least that held-out code length. With `strength` below
 * 1, the entropy moves only that share of the way. The correlations move towards `target`, and never past it.
 */
export function fitShrunk(
  validation: CrossValidation,
  start: Gaussian,
  strength: number,
): { model: Gaussian; intensity: number } {
  const { folds, noise, overlap, target, iterations } = validation;
  const count = folds.reduce((sum, fold) => sum + fold.count, 0);
  const coded = ({ mean, covariance }: Gaussian, intensity: number): Gaussian => ({
    mean,
    covariance: shrunk(covariance, intensity, noise),
  });
  let trained = folds.map(() => start);
  // Only the first imputation uses this intensity: the error of a correlation matrix grows as sensors ÷ samples.
  let [best, actual] = [Math.min(0.5, start.mean.length / count) / 4, Infinity];
  // How gaps are best filled in depends on the shrinkage, and that on the fit, so the two alternate.
  for (let round = overlap < 1 ? 3 : 1; round > 0; round--) {
    trained = trained.map((fold, k) => fitGaussian(folds.toSpliced(k, 1), fold, best, iterations));
    const lengthAt = (intensity: number): number =>
      folds.reduce((sum, fold, k) => sum + fold.codeLength(coded(trained[k], intensity), noise).actual, 0);
    [best, actual] = minimise(lengthAt);
  }

  const model = fitGaussian(folds, trained[0], Math.max(MIN_SHRINKAGE, strength * best), 4 * iterations);
  const entropyAt = (intensity: number): number => logDeterminant(coded(model, intensity).covariance) / 2;
  const expected = folds.reduce((sum, fold) => sum + fold.codeLength(coded(model, best), noise).expected, 0);
  // A sample with gaps shows the excess only of the pairs that it has, so the excess is scaled up to all pairs.
  const corrected = entropyAt(best) + Math.max(0, actual - expected) / count / overlap;
  const plain = entropyAt(MIN_SHRINKAGE);
  const wanted = strength < 1 && plain > -Infinity ? plain + strength * (corrected - plain) : corrected;
  const size = noise.length;
  const deviations = noise.map((_, i) => Math.sqrt(model.covariance[i * size + i]));
  const scaled = target.map((entry, at) => entry * deviations[Math.floor(at / size)] * deviations[at % size]);
  const blended = (intensity: number): Gaussian => ({
    mean: model.mean,
    covariance: model.covariance.map((entry, at) => entry + intensity * (scaled[at] - entry)),
  });
  let [low, high] = [Math.log(MIN_SHRINKAGE), 0];
  while (high - low > 1e-3) {
    const middle = (low + high) / 2;
    if (logDeterminant(coded(blended(Math.exp(middle)), 0).covariance) / 2 >= wanted) high = middle;
    else low = middle;
  }
  return { model: blended(Math.exp(high)), intensity: Math.exp(high) };
}

/** The intensity of least length, and that length, by golden-section search on its logarithm, to a tenth. */
function minimise(lengthAt: (intensity: number) => number): [number, number] {
  const golden = (3 - Math.sqrt(5)) / 2;
  let [low, high] = [Math.log(MIN_SHRINKAGE), 0];
  let best = high - golden * (high - low);
  let least = lengthAt(Math.exp(best));
  while (high - low > 0.1) {
    const above = high - best > best - low || least === Infinity;
    const probe = above ? best + golden * (high - best) : best - golden * (best - low);
    const length = lengthAt(Math.exp(probe));
    if (length < least || least === Infinity) {
      [low, high] = above ? [best, high] : [low, best];
      [best, least] = [probe, length];
    } else [low, high] = above ? [low, probe] : [probe, high];
  }
  return [Math.exp(best), least];
}
