import { MAX_CLASS, MAX_VALUE, MEAN_FEATURES, type SeriesModel } from "@rateflow/compress/series";
import { fitFrequencies } from "./frequencies.ts";
import { eachPrediction, type GridSeries } from "./runs.ts";
import { fitWeights } from "./weights.ts";

/** The options of `fitSeriesModel`. */
export interface SeriesFitOptions {
  /** The samples that are coded together. Default 256. */
  readonly runLength?: number;
  /** The samples in a cycle, such as a day. Its tables are used only if they pay. */
  readonly season?: number;
}

/** A trained code for one series, and the bits that it takes. */
export interface SeriesFit {
  readonly model: SeriesModel;
  /** What a new series of this length and kind would take: the optimism of fitting is added back. */
  readonly bits: number;
}

/** The slots of a season's tables: a quarter of an hour each, in a day. */
const MOST_SLOTS = 96;

/** The cycles that are needed to tell a season from chance. */
const FEWEST_CYCLES = 4;

const quantile = (sorted: Float64Array, share: number): number =>
  sorted[Math.round(share * (sorted.length - 1))] ?? 0;

/** A value that has a tenth of the series, and stands out from the values beside it. */
function restValue(sorted: Float64Array): number | undefined {
  const counts = new Map<number, number>();
  for (const value of sorted) counts.set(value, (counts.get(value) ?? 0) + 1);
  const [value, count] = [...counts].reduce((a, b) => (b[1] > a[1] ? b : a), [0, 0]);
  const beside = Math.max(counts.get(value - 1) ?? 0, counts.get(value + 1) ?? 0);
  return count > sorted.length / 10 && count > 3 * beside ? value : undefined;
}

/** Predicts the last value, with the slow running mean as the scale. */
function startingModel(present: Float64Array): SeriesModel {
  const sorted = present.toSorted();
  const sizes = present.map(Math.abs).sort();
  const changes = present
    .subarray(1)
    .map((value, at) => Math.abs(value - present[at]))
    .sort();
  const trimmedMean = (all: Float64Array): number => {
    const kept = all.subarray(0, Math.ceil(0.98 * all.length));
    return kept.reduce((a, b) => a + b, 0) / Math.max(1, kept.length);
  };
  const rest = restValue(sorted);
  // Later values may be four times as far out, and still not be clipped.
  const reach = 4 * 8 * Math.max(1, quantile(sizes, 0.99));
  return {
    shift: Math.max(0, Math.ceil(Math.log2(reach / 32_767))),
    firstClass: Math.max(
      0,
      Math.min(MAX_CLASS, Math.round(2 * Math.log2(1.3 * trimmedMean(sizes) + 0.2) + 5.5)),
    ),
    typical: Math.round(16 * trimmedMean(changes)),
    base: rest === sorted[0] ? (rest ?? 0) : quantile(sorted, 0.001),
    weights: { mean: new Array(MEAN_FEATURES.plain).fill(0), scale: [0, 0, 64, 0, 64] },
    gaps: [1, 1],
    ...(rest !== undefined && { rest: { value: rest, chances: [] } }),
    frequencies: [],
  };
}

function withSeason(model: SeriesModel, { values, first }: GridSeries, length: number): SeriesModel {
  const slots = Math.min(length, MOST_SLOTS, Math.max(4, Math.floor(values.length / 40)));
  const [changes, resting, counts] = [0, 1, 2].map(() => new Float64Array(slots));
  for (let at = 1; at < values.length; at++) {
    const change = values[at] - values[at - 1];
    if (Number.isNaN(change)) continue;
    const slot = Math.floor((((((first + at) % length) + length) % length) * slots) / length);
    // Clipped at 16 times the usual size, against glitches.
    changes[slot] += Math.max(-model.typical - 1, Math.min(model.typical + 1, change));
    resting[slot] += Number(values[at] === model.rest?.value);
    counts[slot]++;
  }
  const meanOf = (sums: Float64Array): number[] =>
    Array.from(sums, (sum, slot) => sum / Math.max(1, counts[slot]));
  const season = {
    length,
    drift: meanOf(changes).map(
      (change) => Math.max(-32_767, Math.min(32_767, Math.round((8 * change) / 2 ** model.shift))) + 0,
    ),
    logScale: new Array<number>(slots).fill(0),
    restClass: meanOf(resting).map((share) => [0.02, 0.5, 0.98].filter((bound) => share > bound).length),
  };
  return { ...model, season };
}

/** Akaike's correction: each fitted number flatters the fitted series by about log₂ e bits. */
function optimism({ weights, season }: SeriesModel): number {
  const numbers = [weights, season?.weights].flatMap((each) => (each ? [...each.mean, ...each.scale] : []));
  return Math.LOG2E * (numbers.filter(Boolean).length + 2 * (season?.drift.length ?? 0));
}

/** The mean size of the residuals, which a run starts from. */
function withTypical(model: SeriesModel, series: GridSeries, runLength: number): SeriesModel {
  let [logs, count] = [0, 0];
  eachPrediction(model, series, Math.max(runLength, 64), ({ started, scaleFeatures }, value) => {
    if (!started || value === model.rest?.value) return;
    logs += scaleFeatures[2];
    count++;
  });
  return count > 0
    ? { ...model, typical: Math.max(0, Math.round(2 ** ((logs / count + 0.8) / 8) - 2)) }
    : model;
}

/**
 * Trains the code of one sensor on its past: a predictor, a scale, tables for the season, and probabilities. The values
 * are whole numbers, best centred on 0.
 */
export function fitSeriesModel(
  series: GridSeries,
  { runLength = 256, season = 0 }: SeriesFitOptions = {},
): SeriesFit {
  const present = series.values.filter((value) => !Number.isNaN(value));
  const odd = present.find((value) => !Number.isInteger(value) || Math.abs(value) > MAX_VALUE);
  if (odd !== undefined)
    throw new RangeError(`values: expected whole numbers within ±${MAX_VALUE}, found ${odd}`);
  const judged = (model: SeriesModel): SeriesFit => {
    const fitted = fitFrequencies(model, series, runLength);
    return { model: fitted.model, bits: fitted.bits + optimism(model) };
  };
  const better = (a: SeriesFit, b: SeriesFit): SeriesFit => (b.bits < a.bits ? b : a);
  const trained = (model: SeriesModel): SeriesFit => judged(fitWeights(model, series, runLength, false));

  const start = startingModel(present);
  let best = trained(withTypical(fitWeights(start, series, runLength, false), series, runLength));
  if (season >= 4 && present.length >= FEWEST_CYCLES * season) {
    const tabled = trained(withSeason({ ...start, typical: best.model.typical }, series, season));
    best = better(best, tabled);
    const { weights, season: tables } = tabled.model;
    if (tables && runLength >= 1.5 * season) {
      const reaching = { mean: [...weights.mean, 0, 0, 0, 0], scale: [...weights.scale, 0] };
      const model = { ...tabled.model, season: { ...tables, weights: reaching } };
      best = better(best, judged(fitWeights(model, series, runLength, true)));
    }
  }
  return better(best, judged({ ...best.model, repeats: [] }));
}
