import { logDeterminant } from "../algebra/matrices.ts";
import { type Gaussian, Imputer } from "./imputer.ts";
import { SufficientStatistics } from "./sufficient-statistics.ts";

/** Consecutive samples: one fold of a cross-validation. Complete ones are kept as sums alone. */
export class Fold {
  readonly complete: SufficientStatistics;
  readonly incomplete: Float64Array[] = [];

  constructor(size: number) {
    this.complete = new SufficientStatistics(size);
  }

  get count(): number {
    return this.complete.count + this.incomplete.length;
  }

  add(sample: Float64Array): void {
    if (sample.some(Number.isNaN)) this.incomplete.push(sample);
    else this.complete.add(sample);
  }

  /** EM's E step: adds the expected sufficient statistics of these samples. */
  expect(sums: SufficientStatistics, imputer: () => Imputer): void {
    sums.merge(this.complete);
    for (const sample of this.incomplete) {
      const own = imputer();
      own.fill(sample);
      sums.add(own.filled);
      sums.addCovariance(own.gaps, own.gapCovariance);
    }
  }

  /**
   * In nats, less a constant per reading: the negative log-likelihood of these samples, and its expectation under the
   * model, which is their entropy. `noise` is the variance that a quantizer adds to each sensor's readings.
   */
  codeLength(model: Gaussian, noise: Float64Array): { actual: number; expected: number } {
    const { mean, covariance } = model;
    const size = mean.length;
    const { count } = this.complete;
    const logDet = logDeterminant(covariance);
    if (logDet === -Infinity) return { actual: Infinity, expected: -Infinity };
    let [actual, expected] = [count * logDet, count * (logDet + size)];
    if (count > 0) {
      // The trace of Σ⁻¹S is the slope of the log determinant towards S, which needs no inverse.
      const step = 1e-4;
      const moved = this.complete.scatter(mean, count).map((entry, at) => covariance[at] + step * entry);
      for (let i = 0; i < size; i++) moved[i * size + i] += step * noise[i];
      actual += (count * Math.abs(logDeterminant(moved) - logDet)) / step;
    }
    let imputer: Imputer | undefined;
    for (const sample of this.incomplete) {
      imputer ??= new Imputer(model);
      const { precision, filled } = imputer;
      const own = imputer.fill(sample);
      actual += own;
      expected += own;
      for (let i = 0; i < size; i++) {
        if (Number.isNaN(sample[i])) continue;
        let score = 0;
        for (let j = 0; j < size; j++) score += precision[i * size + j] * (filled[j] - mean[j]);
        actual += score * (filled[i] - mean[i]) + precision[i * size + i] * noise[i];
        expected++;
      }
    }
    return { actual: actual / 2, expected: expected / 2 };
  }
}
