import { logDeterminant, rowsOf, shrunk } from "../algebra/matrices.ts";
import { fitGaussian, MIN_SHRINKAGE } from "../gaussian/em.ts";
import { type Entropies, gaussianEntropies } from "../gaussian/entropy.ts";
import { Fold } from "../gaussian/fold.ts";
import type { Gaussian } from "../gaussian/imputer.ts";
import type { PairwiseMoments } from "../samples/pairwise-moments.ts";
import type { Subsample } from "../samples/subsample.ts";
import type { SampleSummary } from "../samples/summary.ts";
import { limitExtrapolation } from "./extrapolation.ts";
import { fitShrunk } from "./shrinkage.ts";
import { significantPairs } from "./significant-pairs.ts";

/**
 * Samples per sensor between which shrinkage fades out, so that one more sample changes little. At five, the sample
 * covariance's entropy is low by only 0.07 bit a sensor. EM overfits for longer, so pairs with gaps need more.
 */
const FADE = { complete: [3, 5], incomplete: [20, 40] } as const;

/** The share of gaps from which `FADE.incomplete` applies in full. It is phased in, so that one gap changes little. */
const MANY_GAPS = 0.05;

/** Each model then trains on four fifths of the samples, for five times the work of one fit. */
const FOLDS = 5;

/** In multiplications: the most for one iteration of EM, seconds' worth, and the aim for each of the many fits. */
const BUDGET = { iteration: 1.5e9, fit: 4e8 };

/** A covariance, and how it was found. */
export interface CovarianceEstimate {
  readonly variances: readonly number[];
  readonly correlation: readonly Float64Array[];
  /**
   * The number of samples if all are complete; otherwise the share of readings missing, and how they were filled in.
   */
  readonly data:
    | { readonly samples: number }
    | { readonly missing: number; readonly imputation: "em" | "best-neighbour" };
  /** The share by which the correlations were shrunk, if they were: towards 0, but for `significantPairs`. */
  readonly shrinkage?: number;
  /** How many pairs stood out from chance, and were shrunk only towards their own cautious estimates. */
  readonly significantPairs?: number;
}

/**
 * The covariance of these sensors. Gaps are filled in by expectation-maximisation, and with few samples the
 * correlations are shrunk so that the entropy is not understated. `step` is that of a quantizer, if there is one.
 */
export function estimateCovariance(
  summary: SampleSummary,
  sensors: readonly number[],
  step = 0,
): CovarianceEstimate {
  const { moments, subsample } = summary;
  const unfit = sensors.find((sensor) => !summary.varies(sensor) || moments.variance(sensor) === Infinity);
  if (unfit !== undefined)
    throw new RangeError(
      `sensor ${unfit}: expected three or more readings, with a positive and finite variance`,
    );
  if (sensors.length === 0) return { variances: [], correlation: [], data: { samples: 0 } };
  const size = sensors.length;
  const variances = sensors.map((sensor) => moments.variance(sensor));
  const pairwise = new Float64Array(size * size);
  for (const [i, a] of sensors.entries()) {
    pairwise[i * size + i] = 1;
    for (let j = 0; j < i; j++) {
      // Under four common samples, a correlation is mostly chance.
      pairwise[i * size + j] = moments.count(a, sensors[j]) >= 4 ? moments.correlation(a, sensors[j]) : 0;
      pairwise[j * size + i] = pairwise[i * size + j];
    }
  }
  const samples = moments.count(sensors[0]);
  const complete = sensors.every(
    (sensor) => moments.count(sensor) === samples && moments.count(sensor, sensors[0]) === samples,
  );
  if (complete && (size === 1 || samples >= FADE.complete[1] * size))
    return { variances, correlation: rowsOf(pairwise), data: { samples } };

  const rows = standardised(subsample, moments, sensors);
  const present = rows.map((row) => row.reduce((count, value) => count + Number(!Number.isNaN(value)), 0));
  const total = (term: (count: number) => number): number =>
    present.reduce((sum, count) => sum + term(count), 0);
  const missing = 1 - total((count) => count) / (size * rows.length);
  const overlap = Math.max(1e-3, total((count) => count * (count - 1)) / (size * (size - 1) * rows.length));
  const perIteration =
    size ** 3 + total((count) => (count < size ? (size - count) ** 3 / 2 + size * size : 0));
  const fade = ([from, to]: readonly number[]): number =>
    Math.min(1, Math.max(0, (to - (overlap * rows.length) / size) / (to - from)));
  const strength = Math.max(fade(FADE.complete), fade(FADE.incomplete) * Math.min(1, missing / MANY_GAPS));

  const start = startingFrom(pairwise, size);
  const exact = complete || perIteration <= BUDGET.iteration;
  const count = Math.min(FOLDS, rows.length);
  const folds = Array.from({ length: count }, () => new Fold(size));
  const filled = exact ? rows : rows.map((row) => imputeFromBestNeighbour(row, pairwise));
  for (const [at, row] of filled.entries()) folds[Math.floor((at * count) / rows.length)].add(row);
  const iterations = Math.ceil(Math.min(100, Math.max(4, BUDGET.fit / perIteration)));
  const noise = Float64Array.from(variances, (variance) => step ** 2 / 12 / variance);
  const forest =
    strength > 0
      ? significantPairs(rows, pairwise, (i, j) => moments.count(sensors[i], sensors[j]))
      : undefined;
  const { model, intensity } = forest
    ? fitShrunk(
        { folds, noise, overlap: exact ? overlap : 1, target: forest.correlation, iterations },
        start,
        strength,
      )
    : { model: fitGaussian(folds, start, MIN_SHRINKAGE, 8 * iterations), intensity: 0 };

  const further = limitExtrapolation(model, filled, MIN_SHRINKAGE);
  const covariance = shrunk(model.covariance, further);
  const deviation = variances.map((_, i) => Math.sqrt(covariance[i * size + i]));
  return {
    variances: variances.map((variance, i) => variance * deviation[i] ** 2),
    correlation: rowsOf(
      covariance.map((entry, at) => entry / deviation[Math.floor(at / size)] / deviation[at % size]),
    ),
    data: complete ? { samples } : { missing, imputation: exact ? "em" : "best-neighbour" },
    ...((forest || further > MIN_SHRINKAGE) && { shrinkage: intensity + further * (1 - intensity) }),
    ...(forest && forest.pairs > 0 && { significantPairs: forest.pairs }),
  };
}

/** The entropy of an estimate's sensors, quantized to `step` with dither. */
export function entropiesOf({ variances, correlation }: CovarianceEstimate, step: number): Entropies {
  const deviations = variances.map(Math.sqrt);
  return gaussianEntropies(
    variances.length,
    (i, j) => correlation[i][j] * deviations[i] * deviations[j],
    step,
  );
}

/** The kept samples that have any of these sensors, in deviations from their means. Gaps are `NaN`. */
function standardised(kept: Subsample, moments: PairwiseMoments, sensors: readonly number[]): Float64Array[] {
  const columns = new Map(
    sensors.map((sensor, at) => [
      sensor,
      { at, mean: moments.mean(sensor), deviation: Math.sqrt(moments.variance(sensor)) },
    ]),
  );
  const rows: Float64Array[] = [];
  kept.replay({
    add(heard, values) {
      const row = new Float64Array(sensors.length).fill(Number.NaN);
      for (const [i, sensor] of heard.entries()) {
        const column = columns.get(sensor);
        if (column) row[column.at] = (values[i] - column.mean) / column.deviation;
      }
      if (!row.every(Number.isNaN)) rows.push(row);
    },
  });
  return rows;
}

/**
 * Correlations from different instants need not form a positive definite matrix. EM starts from twice the shrinkage
 * that makes them one.
 */
function startingFrom(pairwise: Float64Array, size: number): Gaussian {
  let intensity = 1e-4;
  while (intensity < 0.5 && logDeterminant(shrunk(pairwise, intensity)) === -Infinity) intensity *= 2;
  return { mean: new Float64Array(size), covariance: shrunk(pairwise, Math.min(1, 2 * intensity)) };
}

/**
 * Stochastic regression imputation, for networks too large for EM: each gap from the reading most correlated with it.
 */
function imputeFromBestNeighbour(row: Float64Array, correlation: Float64Array): Float64Array {
  const size = row.length;
  return row.map((value, i) => {
    if (!Number.isNaN(value)) return value;
    let [best, mean] = [0, 0];
    for (let j = 0; j < size; j++) {
      const own = correlation[i * size + j];
      if (Math.abs(own) > best && !Number.isNaN(row[j])) [best, mean] = [Math.abs(own), own * row[j]];
    }
    // The sign stands in for a random draw, and comes from digits that the readings do not share.
    return mean + Math.sqrt(1 - best ** 2) * (Math.sin(1e6 * mean + i * i) < 0 ? -1 : 1);
  });
}
