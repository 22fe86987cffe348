import type { SampleSink } from "@rateflow/logs";
import { fitGaussian, LEAST_SHRINKAGE } from "./em.ts";
import { KeptSamples } from "./kept-samples.ts";
import { logDeterminant, shrunk } from "./matrices.ts";
import type { Measured } from "./models.ts";
import { Moments } from "./moments.ts";
import { fitShrunk } from "./shrinkage.ts";
import { type Gaussian, Stretch } from "./stretch.ts";
import { witnessedIntensity } from "./witness.ts";

/** Samples per sensor between which shrinkage fades out: for complete data, and for pairs of sensors with gaps. */
const FADE = { complete: [3, 5], gappy: [20, 40] } as const;

/** From this share of gaps on, data count as gappy in full. */
const MANY_GAPS = 0.05;

const STRETCHES = 5;

/** Multiplications: what one step of EM may take, and what one fit should. */
const EFFORT = { step: 1.5e9, fit: 4e8 };

/** What one pass over a log leaves in memory. */
export class Digest implements SampleSink {
  readonly moments: Moments = new Moments();
  readonly kept: KeptSamples = new KeptSamples();

  add(sensors: readonly number[], values: readonly number[]): void {
    this.moments.add(sensors, values);
    this.kept.add(sensors, values);
  }
}

/** The sensors' covariance, and a sentence on how it was found. `step` is the quantizer's, or 0. */
export function measure(
  { moments, kept }: Digest,
  sensors: readonly number[],
  step: number,
): Measured & { readonly how: string } {
  const size = sensors.length;
  const variances = sensors.map((sensor) => moments.variance(sensor));
  const pairwise = new Float64Array(size * size);
  for (const [i, a] of sensors.entries()) {
    pairwise[i * size + i] = 1;
    for (let j = 0; j < i; j++) {
      pairwise[i * size + j] = moments.count(a, sensors[j]) >= 4 ? moments.correlation(a, sensors[j]) : 0;
      pairwise[j * size + i] = pairwise[i * size + j];
    }
  }
  const samples = moments.count(sensors[0]);
  const complete = sensors.every(
    (sensor) => moments.count(sensor) === samples && moments.count(sensor, sensors[0]) === samples,
  );
  if (complete && (size === 1 || samples >= FADE.complete[1] * size)) {
    const how = `Used the sample covariance of ${samples} complete samples from ${size} sensors.`;
    return { variances, correlation: rowsOf(pairwise, size), how };
  }

  const rows = standardised(kept, moments, sensors);
  const present = rows.map((row) => row.reduce((count, value) => count + Number(!Number.isNaN(value)), 0));
  const total = (term: (count: number) => number): number =>
    present.reduce((sum, count) => sum + term(count), 0);
  const missing = 1 - total((count) => count) / (size * rows.length);
  const overlap = Math.max(1e-3, total((count) => count * (count - 1)) / (size * (size - 1) * rows.length));
  const effort = size ** 3 + total((count) => (count < size ? (size - count) ** 3 / 2 + size * size : 0));
  const fade = ([from, to]: readonly number[]): number =>
    Math.min(1, Math.max(0, (to - (overlap * rows.length) / size) / (to - from)));
  const caution = Math.max(fade(FADE.complete), fade(FADE.gappy) * Math.min(1, missing / MANY_GAPS));

  const start = startingFrom(pairwise, size);
  const exact = complete || effort <= EFFORT.step;
  const count = Math.min(STRETCHES, rows.length);
  const stretches = Array.from({ length: count }, () => new Stretch(size));
  const filled = exact ? rows : rows.map((row) => filledRoughly(row, pairwise));
  for (const [at, row] of filled.entries()) stretches[Math.floor((at * count) / rows.length)].add(row);
  const iterations = Math.ceil(Math.min(100, Math.max(4, EFFORT.fit / effort)));
  const noise = Float64Array.from(variances, (variance) => step ** 2 / 12 / variance);
  const { model, intensity: least } =
    caution > 0
      ? fitShrunk({ stretches, noise, overlap: exact ? overlap : 1, iterations }, start, caution)
      : { model: fitGaussian(stretches, start, LEAST_SHRINKAGE, 8 * iterations), intensity: LEAST_SHRINKAGE };

  const intensity = witnessedIntensity(model, filled, least);
  const covariance = shrunk(model.covariance, intensity);
  const spread = variances.map((_, i) => Math.sqrt(covariance[i * size + i]));
  const cause = complete
    ? `${samples} samples are few for ${size} sensors.`
    : `${percent(missing)} of the readings are missing, and were filled in ${exact ? "by EM" : "from one neighbour each, which understates the savings"}.`;
  const cure = ` The correlations were shrunk towards 0 by ${percent(intensity)}, so as to promise no more than the log bears out.`;
  return {
    variances: variances.map((variance, i) => variance * spread[i] ** 2),
    correlation: rowsOf(
      covariance.map((entry, at) => entry / spread[Math.floor(at / size)] / spread[at % size]),
      size,
    ),
    how: caution > 0 || intensity > least ? cause + cure : cause,
  };
}

/** The kept samples that have any of these sensors, in deviations from their means. Gaps are `NaN`. */
function standardised(kept: KeptSamples, moments: Moments, sensors: readonly number[]): Float64Array[] {
  const columns = new Map(
    sensors.map((sensor, at) => [
      sensor,
      { at, mean: moments.mean(sensor), spread: Math.sqrt(moments.variance(sensor)) },
    ]),
  );
  const rows: Float64Array[] = [];
  kept.replay({
    add(heard, values) {
      const row = new Float64Array(sensors.length).fill(Number.NaN);
      for (const [i, sensor] of heard.entries()) {
        const column = columns.get(sensor);
        if (column) row[column.at] = (values[i] - column.mean) / column.spread;
      }
      if (!row.every(Number.isNaN)) rows.push(row);
    },
  });
  return rows;
}

/** Pairs measured at different instants can contradict each other, so they are shrunk twice as far as mends that. */
function startingFrom(pairwise: Float64Array, size: number): Gaussian {
  let intensity = 1e-4;
  while (intensity < 0.5 && logDeterminant(shrunk(pairwise, intensity)) === -Infinity) intensity *= 2;
  return { mean: new Float64Array(size), covariance: shrunk(pairwise, Math.min(1, 2 * intensity)) };
}

/** For networks too large for EM: each gap is drawn from the reading that says most about it. */
function filledRoughly(row: Float64Array, correlation: Float64Array): Float64Array {
  const size = row.length;
  return row.map((value, i) => {
    if (!Number.isNaN(value)) return value;
    let [best, guess] = [0, 0];
    for (let j = 0; j < size; j++) {
      const own = correlation[i * size + j];
      if (Math.abs(own) > best && !Number.isNaN(row[j])) [best, guess] = [Math.abs(own), own * row[j]];
    }
    // The sign stands in for a random draw, and comes from digits that the readings do not share.
    return guess + Math.sqrt(1 - best ** 2) * (Math.sin(1e6 * guess + i * i) < 0 ? -1 : 1);
  });
}

function rowsOf(matrix: Float64Array, size: number): Float64Array[] {
  return Array.from({ length: size }, (_, i) => matrix.subarray(i * size, (i + 1) * size));
}

function percent(share: number): string {
  return `${Number((100 * share).toPrecision(2))}%`;
}
