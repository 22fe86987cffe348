import { type CovarianceEstimate, entropiesOf, estimateCovariance } from "../covariance/estimate.ts";
import type { Entropies } from "../gaussian/entropy.ts";
import { SampleSummary } from "../samples/summary.ts";
import type { Autoregression } from "./autoregression.ts";

/** Predictors by sensor, and the covariance and entropy of what they miss. */
export interface Prediction {
  readonly predictors: ReadonlyMap<number, Autoregression>;
  readonly residuals: CovarianceEstimate;
  readonly bits: Entropies;
}

/** In steps squared. A ramp or a sine is predicted to within rounding error, which has no correlation to measure. */
const NEGLIGIBLE_VARIANCE = 1e-9;

interface History {
  readonly predictor: Autoregression;
  /** Errors on new readings are larger than on the fitted ones by this factor: Akaike's final prediction error. */
  readonly inflation: number;
  /** The last readings less the mean, the latest first. */
  readonly past: Float64Array;
  count: number;
}

/**
 * Summarises what predictors miss. All sensors' first readings are left out alike, so complete samples stay complete.
 */
export class ResidualSummary {
  readonly #summary = new SampleSummary();
  readonly #predictors: Prediction["predictors"];
  readonly #histories: (History | undefined)[] = [];
  #order = 0;

  constructor(predictors: Prediction["predictors"]) {
    this.#predictors = predictors;
    for (const [sensor, predictor] of predictors) {
      const { weights, samples } = predictor;
      const fitted = weights.filter(Boolean).length;
      const inflation = fitted > 0 ? Math.sqrt((samples + fitted) / (samples - fitted)) : 1;
      this.#histories[sensor] = { predictor, inflation, past: new Float64Array(weights.length), count: 0 };
      this.#order = Math.max(this.#order, weights.length);
    }
  }

  /** Takes the readings of the next instant: `values[i]` belongs to `sensors[i]`. */
  add(sensors: readonly number[], values: readonly number[]): void {
    const predicted: number[] = [];
    const residuals: number[] = [];
    for (let at = 0; at < sensors.length; at++) {
      const history = this.#histories[sensors[at]];
      if (!history) continue;
      const { predictor, past } = history;
      const value = values[at] - predictor.mean;
      let residual = value;
      for (let j = past.length - 1; j >= 0; j--) {
        residual -= predictor.weights[j] * past[j];
        past[j] = j > 0 ? past[j - 1] : value;
      }
      if (++history.count <= this.#order) continue;
      predicted.push(sensors[at]);
      residuals.push(history.inflation * residual);
    }
    if (predicted.length > 0) this.#summary.add(predicted, residuals);
  }

  /** Says that the next readings do not follow the last. */
  restart(): void {
    for (const history of this.#histories) if (history) history.count = 0;
  }

  /** For a quantizer of this `step`. `undefined` if a sensor has under three residuals. */
  estimate(step: number): Prediction | undefined {
    const sensors = [...this.#predictors.keys()];
    const { moments } = this.#summary;
    if (sensors.some((sensor) => moments.count(sensor) < 3 || !Number.isFinite(moments.variance(sensor))))
      return undefined;
    const varying = sensors.filter((sensor) => moments.variance(sensor) > NEGLIGIBLE_VARIANCE * step * step);
    const found = estimateCovariance(this.#summary, varying, step);
    const places = sensors.map((sensor) => varying.indexOf(sensor));
    const residuals = {
      ...found,
      variances: places.map((at) => found.variances[at] ?? 0),
      correlation: places.map((a, i) =>
        Float64Array.from(places, (b, j) => found.correlation[a]?.[b] ?? Number(i === j)),
      ),
    };
    return { predictors: this.#predictors, residuals, bits: entropiesOf(residuals, step) };
  }
}
