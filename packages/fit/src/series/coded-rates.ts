import { RangeEncoder, runResiduals, SeriesCode, type SeriesModel } from "@rateflow/compress/series";
import { type CovarianceEstimate, estimateCovariance } from "../covariance/estimate.ts";
import { SampleSummary } from "../samples/summary.ts";
import { fitSeriesModel } from "./series-model.ts";

/** The samples in a frame, and the bytes of its tag and header, that the rates allow for. */
const [RUN_LENGTH, HEADER_BYTES] = [256, 2.1];

/** The parts of the log whose rates are compared. */
const PARTS = 4;

/** What sensors' own trained coders take, and what their residuals share. */
export interface CodedRates {
  readonly models: readonly SeriesModel[];
  /** For each sensor, the bits per sample from its first reading to its last, in frames of 256 samples. */
  readonly bits: readonly number[];
  /** All sensors' bits per sample in each quarter of the log, if it has four frames or more. */
  readonly parts?: readonly number[];
  /** Of the residuals' normal scores, each divided by its running scale. Its variances mean nothing. */
  readonly sharing: CovarianceEstimate;
}

/** The standard normal quantile, within 0.003 (Abramowitz and Stegun, 26.2.22). */
function normalQuantile(share: number): number {
  const t = Math.sqrt(-2 * Math.log(Math.min(share, 1 - share)));
  return Math.sign(share - 0.5) * (t - (2.30753 + 0.27061 * t) / (1 + 0.99229 * t + 0.04481 * t * t));
}

/** A number from −0.5 to 0.5 that is unrelated between sensors and samples. */
function jitter(sensor: number, at: number): number {
  let word = Math.imul(at + 1, 0x9e3779b1) ^ Math.imul(sensor + 1, 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 16), 0x7feb352d);
  word = Math.imul(word ^ (word >>> 15), 0x846ca68b);
  return (word ^ (word >>> 16)) / 2 ** 32;
}

/** Ties are spread at random, and a sensor at rest gets a random score: it tells nothing of the others. */
function normalScores(model: SeriesModel, values: Float64Array, first: number, sensor: number): Float64Array {
  const scaled = new Float64Array(values.length);
  for (let from = 0; from < values.length; from += RUN_LENGTH) {
    const { residuals, scales } = runResiduals(model, values.subarray(from, from + RUN_LENGTH), first + from);
    for (let at = 0; at < residuals.length; at++)
      scaled[from + at] = (residuals[at] + jitter(sensor, from + at)) / Math.max(0.25, scales[at]);
  }
  const sorted = scaled.filter((value) => !Number.isNaN(value)).sort();
  return scaled.map((value) => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[middle] < value) low = middle + 1;
      else high = middle;
    }
    return Number.isNaN(value) ? value : normalQuantile((low + 1) / (sorted.length + 1));
  });
}

/** The bytes of each run, and 0 for one with no reading. */
function runBytes(model: SeriesModel, values: Float64Array, first: number): number[] {
  const code = new SeriesCode(model);
  const out = new Uint8Array(8 * RUN_LENGTH);
  return Array.from({ length: Math.ceil(values.length / RUN_LENGTH) }, (_, run) => {
    const part = values.subarray(run * RUN_LENGTH, (run + 1) * RUN_LENGTH);
    if (part.every(Number.isNaN)) return 0;
    const coder = new RangeEncoder(out);
    code.code(coder, part, first + run * RUN_LENGTH);
    return coder.finish() + HEADER_BYTES;
  });
}

/**
 * Trains each sensor's code as a codebook would, and measures it. A variance is no guide to bits where a few spikes
 * dominate it, and no guide to correlation either. Each column is whole numbers from sample `first` on, with three or more.
 */
export function measureCodedRates(
  columns: readonly Float64Array[],
  first: number,
  season: number,
): CodedRates {
  const length = columns[0].length;
  const fits = columns.map((values) => fitSeriesModel({ values, first }, { runLength: RUN_LENGTH, season }));
  const bytes = fits.map(({ model }, sensor) => runBytes(model, columns[sensor], first));
  const bits = columns.map((values, sensor) => {
    const span =
      values.findLastIndex((value) => !Number.isNaN(value)) -
      values.findIndex((value) => !Number.isNaN(value)) +
      1;
    const frames = bytes[sensor].filter(Boolean).length;
    // The range coder's end takes 0.7 byte. A log shorter than a frame stands for a longer one, with no more headers.
    return (fits[sensor].bits + 8 * (HEADER_BYTES + 0.7) * Math.min(frames, span / RUN_LENGTH)) / span;
  });
  const runs = bytes[0].length;
  const parts = Array.from({ length: PARTS }, (_, part) => {
    const [from, to] = [part, part + 1].map((edge) => Math.floor((edge * runs) / PARTS));
    const total = bytes.reduce((sum, each) => sum + each.slice(from, to).reduce((a, b) => a + b, 0), 0);
    return (8 * total) / (Math.min(length, to * RUN_LENGTH) - from * RUN_LENGTH);
  });
  const scores = SampleSummary.of(
    fits.map(({ model }, sensor) => normalScores(model, columns[sensor], first, sensor)),
  );
  return {
    models: fits.map(({ model }) => model),
    bits,
    ...(runs >= PARTS && { parts }),
    sharing: estimateCovariance(scores, [...columns.keys()]),
  };
}
