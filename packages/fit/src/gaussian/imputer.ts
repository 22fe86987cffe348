import { invert } from "../algebra/cholesky.ts";

export interface Gaussian {
  readonly mean: Float64Array;
  readonly covariance: Float64Array;
}

/** Fills the gaps of samples, which are `NaN`, with their conditional means under a Gaussian. */
export class Imputer {
  readonly logDeterminant: number;
  readonly precision: Float64Array;
  /** Of the last sample: what was missing, and the covariance of that given the rest. */
  gaps: number[] = [];
  readonly gapCovariance: Float64Array;
  readonly filled: Float64Array;
  readonly #mean: Float64Array;
  readonly #score: Float64Array;

  constructor({ mean, covariance }: Gaussian) {
    this.#mean = mean;
    this.precision = covariance.slice();
    this.logDeterminant = invert(this.precision, mean.length);
    this.gapCovariance = new Float64Array(covariance.length);
    this.filled = new Float64Array(mean.length);
    this.#score = new Float64Array(mean.length);
  }

  /** Sets each gap to its mean given the readings. Returns the log determinant of the readings' own covariance. */
  fill(sample: Float64Array): number {
    const { precision, gapCovariance, filled } = this;
    const [mean, score, size] = [this.#mean, this.#score, sample.length];
    const gaps: number[] = [];
    for (let i = 0; i < size; i++) {
      if (Number.isNaN(sample[i])) gaps.push(i);
      filled[i] = Number.isNaN(sample[i]) ? 0 : sample[i] - mean[i];
    }
    const count = gaps.length;
    for (let a = 0; a < count; a++) {
      const row = gaps[a] * size;
      let sum = 0;
      for (let j = 0; j < size; j++) sum += precision[row + j] * filled[j];
      score[a] = sum;
      for (let b = 0; b <= a; b++) gapCovariance[a * count + b] = precision[row + gaps[b]];
    }
    const logDet = invert(gapCovariance, count);
    for (let a = 0; a < count; a++)
      for (let b = 0; b < count; b++) filled[gaps[a]] -= gapCovariance[a * count + b] * score[b];
    for (let i = 0; i < size; i++) filled[i] += mean[i];
    this.gaps = gaps;
    return this.logDeterminant + logDet;
  }
}
