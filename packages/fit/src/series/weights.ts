import {
  MEAN_FEATURES,
  type Predictor,
  SCALE_FEATURES,
  type SeriesModel,
  scaleOf,
  type Weights,
} from "@rateflow/compress/series";
import { forwardSelection } from "../algebra/regression.ts";
import { WeightedMoments } from "../algebra/weighted-moments.ts";
import { eachPrediction, type GridSeries } from "./runs.ts";

/** Rounds of reweighting. The bits change by under 0.1% after the fourth. */
const ROUNDS = 5;

/** The weights of the two running magnitudes add up to this at least, so that the code follows a change that the past never had. */
const LEAST_ADAPTATION = 0.9;

/** A slot's table entry is shrunk as if this many more samples had shown nothing. */
const SLOT_PRIOR = 8;

/** An error counts as at most this many times its scale, so that a glitch does not widen the scale of its neighbours. */
const MOST_RATIO = 6;

const LOG_UNIT = 8 / Math.LN2;
const within = (value: number, most: number): number =>
  Math.max(-most, Math.min(most, Math.round(value))) + 0;

/** Means by slot, shrunk towards 0. */
class SlotMeans {
  readonly #sums: Float64Array;
  readonly #weights: Float64Array;
  readonly #counts: Float64Array;

  constructor(slots: number) {
    [this.#sums, this.#weights, this.#counts] = [0, 1, 2].map(() => new Float64Array(slots));
  }

  add(slot: number, value: number, weight: number): void {
    this.#sums[slot] += weight * value;
    this.#weights[slot] += weight;
    this.#counts[slot]++;
  }

  mean(slot: number): number {
    const count = this.#counts[slot];
    return count > 0 ? ((this.#sums[slot] / this.#weights[slot]) * count) / (count + SLOT_PRIOR) : 0;
  }
}

/**
 * Fits the mean by least squares with Student-t weights, and the scale as a log-linear model of the errors' sizes.
 * `seasonal` fits the weights that reach a season back; otherwise the plain ones, with the season's tables.
 */
export function fitWeights(
  start: SeriesModel,
  series: GridSeries,
  runLength: number,
  seasonal: boolean,
): SeriesModel {
  let model = start;
  for (let round = 0; round < ROUNDS; round++) {
    // The two tables converge only if they are fitted in turn with the weights, each on the other's errors.
    if (model.season && !seasonal && round > 0) model = withTables(model, series, runLength);
    model = withWeights(model, series, runLength, seasonal);
  }
  return model;
}

function eachError(
  model: SeriesModel,
  series: GridSeries,
  runLength: number,
  seasonal: boolean,
  visit: (predictor: Predictor, value: number, weight: number, logExcess: number) => void,
): void {
  eachPrediction(model, series, runLength, (predictor, value) => {
    if (!predictor.started || predictor.seasonal !== seasonal || value === model.rest?.value) return;
    const error = Math.abs(value - predictor.mean);
    const scale = scaleOf(predictor.scaleClass);
    // Rounding makes an error of a third of a step as likely as none.
    const weight = 1 / (4 * (scale + 0.3) ** 2 + error * error);
    visit(predictor, value, weight, LOG_UNIT * (Math.min(MOST_RATIO, (error + 0.05) / scale) - 1));
  });
}

function withWeights(
  model: SeriesModel,
  series: GridSeries,
  runLength: number,
  seasonal: boolean,
): SeriesModel {
  const kind = seasonal ? "seasonal" : "plain";
  const [means, scales] = [
    new WeightedMoments(MEAN_FEATURES[kind]),
    new WeightedMoments(SCALE_FEATURES[kind]),
  ];
  const unit = 8 / 2 ** model.shift;
  eachError(model, series, runLength, seasonal, (predictor, value, weight, logExcess) => {
    means.add(predictor.meanFeatures, unit * (value - predictor.last), weight);
    scales.add(predictor.scaleFeatures, 4 * predictor.scaleClass + 10 + logExcess, 1);
  });
  if (means.count < 4) return model;
  const all = [...Array(means.size).keys()];
  const { chosen } = forwardSelection(means.entry, means.size, all, means.count, means.size);
  const fitted = means.solve(chosen);
  const weights: Weights = {
    mean: all.map((feature) => within(1024 * (fitted[chosen.indexOf(feature)] ?? 0), 4095)),
    scale: scaleWeights(scales),
  };
  return seasonal && model.season
    ? { ...model, season: { ...model.season, weights } }
    : { ...model, weights };
}

function scaleWeights(moments: WeightedMoments): number[] {
  const all = [...Array(moments.size).keys()];
  const unitRow = (...features: number[]): number[] =>
    all.map((feature) => Number(features.includes(feature)));
  // With few samples, the scale is the slow running mean.
  for (const feature of all.slice(1))
    moments.add(unitRow(feature), feature === 2 || feature === 4 ? 1 : 0, 400);
  let fitted = moments.solve(all);
  if (fitted[1] + fitted[2] < LEAST_ADAPTATION) {
    moments.add(unitRow(1, 2), LEAST_ADAPTATION, 1e6 * moments.count);
    fitted = moments.solve(all);
  }
  return Array.from(fitted, (weight) => within(64 * weight, 1023));
}

function withTables(model: SeriesModel, series: GridSeries, runLength: number): SeriesModel {
  const { season, shift, weights } = model;
  if (!season) return model;
  const [errors, excesses] = [0, 1].map(() => new SlotMeans(season.drift.length));
  eachError(model, series, runLength, false, ({ slot, mean }, value, weight, logExcess) => {
    errors.add(slot, ((value - mean) * 8) / 2 ** shift, weight);
    excesses.add(slot, logExcess, 1);
  });
  // An entry also enters the changes that follow it, so a full step would overshoot.
  const gain = (weight: number): number => (weight > 0.5 ? 0.6 / weight : 0);
  return {
    ...model,
    season: {
      ...season,
      drift: season.drift.map((entry, slot) =>
        within(entry + gain(weights.mean[8] / 1024) * errors.mean(slot), 32_767),
      ),
      logScale: season.logScale.map((entry, slot) =>
        within(entry + gain(weights.scale[4] / 64) * excesses.mean(slot), 127),
      ),
    },
  };
}
