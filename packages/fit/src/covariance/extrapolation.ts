import { shrunk } from "../algebra/matrices.ts";
import { type Gaussian, Imputer } from "../gaussian/imputer.ts";

/**
 * Conditioning on all other sensors may divide a sensor's variance by this much more than conditioning on those
 * observed with it, in the geometric mean. It allows 0.8 bit a sensor, where a spurious exact relation would claim
 * many.
 */
const MAX_UNOBSERVED_GAIN = 3;

/**
 * The samples with the fewest gaps that are looked at: enough for each sensor to be in some, at a matrix inversion
 * each.
 */
const FULLEST_SAMPLES = 100;

/**
 * Where no sample is complete, a fit can claim a relation among sensors that were never observed together, which
 * cross-validation cannot refute. For example, three sensors seen only in pairs, with correlations ½, ½ and −½, would
 * sum to 0. This raises the shrinkage intensity until such gains are within `MAX_UNOBSERVED_GAIN`.
 */
export function limitExtrapolation(
  model: Gaussian,
  rows: readonly Float64Array[],
  intensity: number,
): number {
  const size = model.mean.length;
  const fullest = rows
    .map((row) => ({ row, gaps: row.filter(Number.isNaN).length }))
    .sort((a, b) => a.gaps - b.gaps)
    .slice(0, FULLEST_SAMPLES);
  if (fullest[0].gaps === 0) return intensity;
  const unobservedGain = (tried: number): number => {
    const imputer = new Imputer({ mean: model.mean, covariance: shrunk(model.covariance, tried) });
    const { precision, gapCovariance } = imputer;
    const observedPrecision = new Float64Array(size);
    for (const { row } of fullest) {
      imputer.fill(row);
      const { gaps } = imputer;
      for (let i = 0; i < size; i++) {
        if (Number.isNaN(row[i])) continue;
        let own = precision[i * size + i];
        for (let a = 0; a < gaps.length; a++)
          for (let b = 0; b < gaps.length; b++)
            own -=
              precision[i * size + gaps[a]] *
              gapCovariance[a * gaps.length + b] *
              precision[i * size + gaps[b]];
        observedPrecision[i] = Math.max(observedPrecision[i], own);
      }
    }
    const logDet = [...observedPrecision.keys()]
      .filter((i) => observedPrecision[i] > 0)
      .map((i) => Math.log(precision[i * size + i] / observedPrecision[i]));
    return Math.exp(logDet.reduce((a, b) => a + b) / logDet.length);
  };
  if (unobservedGain(intensity) <= MAX_UNOBSERVED_GAIN) return intensity;
  let [low, high] = [Math.log(intensity), 0];
  while (high - low > 0.02) {
    const middle = (low + high) / 2;
    if (unobservedGain(Math.exp(middle)) <= MAX_UNOBSERVED_GAIN) high = middle;
    else low = middle;
  }
  return Math.exp(high);
}
