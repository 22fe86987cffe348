import { rowsOf } from "../algebra/matrices.ts";
import { fitGaussian, MIN_SHRINKAGE } from "./em.ts";
import { Fold } from "./fold.ts";
import { SufficientStatistics } from "./sufficient-statistics.ts";

/** Multiplications for all iterations together: a few seconds' worth. */
const BUDGET = 2e9;

/** An iteration leaves about the missing share of the error, so this many settle even 80% of gaps to under 1%. */
const MAX_ITERATIONS = 25;

/**
 * The covariance E[x·xᵀ] of zero-mean columns, such as residuals, with `NaN` for gaps, by expectation-maximisation.
 * Taking each pair where both are known would not give a positive definite matrix. Nothing is shrunk, and `ridge` is
 * added to the diagonal. It must be positive, and sets the scale: variances far below it are not resolved.
 */
export function secondMoments(columns: readonly ArrayLike<number>[], ridge: number): Float64Array[] {
  if (!(ridge > 0 && ridge < Infinity))
    throw new RangeError(`ridge: expected a positive number, found ${ridge}`);
  const size = columns.length;
  const length = columns[0]?.length ?? 0;
  if (columns.some((column) => column.length !== length))
    throw new RangeError("columns: expected equal lengths");
  // In units of the ridge's root, so that the fit does not depend on the readings' unit.
  const unit = Math.sqrt(ridge);
  const fold = new Fold(size);
  const counts = new Float64Array(size);
  const sample = new Float64Array(size);
  let perIteration = size ** 3;
  for (let row = 0; row < length; row++) {
    let gaps = 0;
    for (let i = 0; i < size; i++) {
      sample[i] = columns[i][row] / unit;
      if (Number.isNaN(sample[i])) gaps++;
      else counts[i]++;
    }
    if (gaps === 0) fold.complete.add(sample);
    else if (gaps < size) {
      fold.incomplete.push(sample.slice());
      perIteration += size ** 2 / 2 + gaps * (size + 1.5 * gaps ** 2);
    }
  }
  let moments = zeroFilledMoments(fold, counts);
  if (fold.incomplete.length > 0) {
    const iterations = Math.min(MAX_ITERATIONS, Math.max(1, Math.floor(BUDGET / perIteration)));
    const start = { mean: new Float64Array(size), covariance: moments };
    const options = { ridge: new Float64Array(size).fill(1), knownMean: true };
    moments = fitGaussian([fold], start, MIN_SHRINKAGE, iterations, options).covariance;
  }
  for (let i = 0; i < size; i++) moments[i * size + i]++;
  return rowsOf(moments.map((entry) => entry * ridge));
}

/** With zeros in the gaps, and each column divided by its own count. It is exact for complete samples. */
function zeroFilledMoments({ complete, incomplete }: Fold, counts: Float64Array): Float64Array {
  const size = counts.length;
  const sums = new SufficientStatistics(size);
  sums.merge(complete);
  const filled = new Float64Array(size);
  for (const sample of incomplete) {
    for (let i = 0; i < size; i++) filled[i] = sample[i] || 0;
    sums.add(filled);
  }
  return sums
    .scatter(new Float64Array(size), 1)
    .map((entry, at) => entry / Math.sqrt(counts[Math.floor(at / size)] * counts[at % size] || 1));
}
