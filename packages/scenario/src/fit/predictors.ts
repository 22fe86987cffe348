import type { SampleSink } from "@rateflow/logs";

/** A predictor looks back over at most this many readings. */
export const MOST_ORDER = 4;

/** With fewer readings than this per coefficient, an order is not tried. */
const PER_COEFFICIENT = 5;

/** The terms of a regression: 1, the last reading, the changes before it, and last of all the change to predict. */
const TERMS = MOST_ORDER + 2;

/** Predicts the change from a sensor's last reading. Gaps are passed over: the past is the last readings, however old. */
export interface Predictor {
  readonly order: number;
  /** For the first `order + 1` terms. */
  readonly weights: readonly number[];
  /** Readings are counted from this, so that a large mean costs no digits. */
  readonly origin: number;
  /** The share of the variance that is left. */
  readonly left: number;
  /** Residuals on the readings that it was fitted to are smaller than on new ones, by this factor. */
  readonly inflation: number;
}

/** One sensor's last readings, as the terms of a regression. Changes keep digits that slow readings would lose. */
class Past {
  readonly terms = new Float64Array(TERMS).fill(1, 0, 1);
  readonly origin: number;
  count = 0;

  constructor(origin: number) {
    this.origin = origin;
  }

  /** Makes `value` the one to predict. */
  push(value: number): void {
    const { terms } = this;
    for (let at = TERMS - 2; at > 2; at--) terms[at] = terms[at - 1];
    terms[2] = terms[TERMS - 1];
    terms[1] += terms[TERMS - 1];
    terms[TERMS - 1] = value - this.origin - terms[1];
    this.count++;
  }
}

/** Gathers what it takes to fit each sensor a predictor of any order. */
export class Histories implements SampleSink {
  readonly #sensors: { past: Past; products: Float64Array }[] = [];

  add(sensors: readonly number[], values: readonly number[]): void {
    for (let at = 0; at < sensors.length; at++) {
      this.#sensors[sensors[at]] ??= {
        past: new Past(values[at]),
        products: new Float64Array(TERMS * TERMS),
      };
      const { past, products } = this.#sensors[sensors[at]];
      past.push(values[at]);
      if (past.count <= MOST_ORDER) continue;
      const { terms } = past;
      for (let i = 0; i < TERMS; i++)
        for (let j = i; j < TERMS; j++) products[i * TERMS + j] += terms[i] * terms[j];
    }
  }

  /** The least-squares predictor of the order, up to `most`, that the Bayesian information criterion prefers. */
  predictor(sensor: number, most: number): Predictor {
    const { past, products } = this.#sensors[sensor];
    const rows = products.slice();
    const at = (i: number, j: number): number => rows[i * TERMS + j];
    const [count, last] = [at(0, 0), TERMS - 1];
    const eliminate = (k: number): void => {
      for (let i = k + 1; i < TERMS; i++)
        for (let j = i; j < TERMS; j++) rows[i * TERMS + j] -= (at(k, i) * at(k, j)) / at(k, k);
    };
    let best: Predictor = { order: 0, weights: [0, -1], origin: past.origin, left: 1, inflation: 1 };
    eliminate(0);
    const spread = at(1, 1) + 2 * at(1, last) + at(last, last);
    for (let order = 1, least = 0; order <= most && count >= PER_COEFFICIENT * (order + 1); order++) {
      if (!(at(order, order) > 1e-10 * products[order * TERMS + order])) break;
      eliminate(order);
      const left = Math.max(at(last, last) / spread, 1e-30);
      const criterion = count * Math.log(left) + order * Math.log(count);
      if (!(criterion < least)) continue;
      const weights: number[] = [];
      for (let i = order; i >= 0; i--)
        weights[i] = weights.reduce((rest, weight, j) => rest - weight * at(i, j), at(i, last)) / at(i, i);
      best = { ...best, order, weights, left, inflation: Math.sqrt((count + order) / (count - order)) };
      least = criterion;
    }
    return best;
  }
}

/** Passes on what the predictors miss. Each sensor's first readings, which lack a past, are left out alike. */
export class Residuals<Sink extends SampleSink> implements SampleSink {
  readonly sink: Sink;
  readonly #predictors: ReadonlyMap<number, Predictor>;
  readonly #order: number;
  #pasts: Past[] = [];

  constructor(predictors: ReadonlyMap<number, Predictor>, sink: Sink) {
    this.sink = sink;
    this.#predictors = predictors;
    this.#order = Math.max(...[...predictors.values()].map(({ order }) => order));
  }

  forget(): void {
    this.#pasts = [];
  }

  add(sensors: readonly number[], values: readonly number[], time: number): void {
    const [heard, missed]: number[][] = [[], []];
    for (const [at, sensor] of sensors.entries()) {
      const predictor = this.#predictors.get(sensor);
      if (!predictor) continue;
      this.#pasts[sensor] ??= new Past(predictor.origin);
      const past = this.#pasts[sensor];
      past.push(values[at]);
      if (past.count <= this.#order) continue;
      heard.push(sensor);
      missed.push(
        predictor.inflation *
          predictor.weights.reduce((rest, weight, j) => rest - weight * past.terms[j], past.terms[TERMS - 1]),
      );
    }
    if (heard.length > 0) this.sink.add(heard, missed, time);
  }
}
