import type { MatrixEntries } from "../algebra/cholesky.ts";
import { forwardSelection, leastSquares } from "../algebra/regression.ts";
import { outlierBound, winsorizedMoments, withoutGaps } from "./robust-scale.ts";

/** The most past readings that a predictor uses: as many as a sensor's encoder takes. */
const MAX_ORDER = 8;

/**
 * Predicts a reading as `mean` + Σ `weights[j]` · (the reading j + 1 before − `mean`). Gaps do not count as readings.
 */
export interface Autoregression {
  readonly mean: number;
  /** A lag that was not selected has a weight of 0. */
  readonly weights: readonly number[];
  /** The readings that the weights were fitted to. */
  readonly samples: number;
}

/**
 * Fits an autoregression by least squares, on those of the last 8 readings that forward selection takes. Readings
 * within 8 of an outlying change are left out, so that a glitch does not bias the weights. `NaN` is a gap. `step` is
 * the resolution that matters: no change of two steps or less is an outlier.
 */
export function fitAutoregression(
  values: ArrayLike<number>,
  { step }: { readonly step: number },
): Autoregression {
  return new LagRegression(values, step).fit();
}

/** A series' sums of lagged products. */
class LagRegression {
  readonly #mean: number;
  readonly #centred: Float64Array;
  /** Entry (i, j), for i ≤ j: the sum of the products of the readings i and j before each one that is fitted. */
  readonly #products: Float64Array[];
  #samples = 0;

  constructor(values: ArrayLike<number>, step: number) {
    if (!(step > 0 && step < Infinity))
      throw new RangeError(`step: expected a positive number, found ${step}`);
    const series = withoutGaps(values);
    const changes = new Float64Array(series.length).fill(Number.NaN, 0, 1);
    for (let at = 1; at < series.length; at++) changes[at] = series[at] - series[at - 1];
    const bound = outlierBound(changes, step);
    const { mean } = winsorizedMoments(series);
    for (let at = 0; at < series.length; at++) series[at] -= mean;
    this.#mean = mean;
    this.#centred = series;
    this.#products = Array.from({ length: MAX_ORDER + 1 }, () => new Float64Array(MAX_ORDER + 1));
    for (let start = 0, at = 1; at <= series.length; at++) {
      if (at < series.length && Math.abs(changes[at]) <= bound) continue;
      if (start + MAX_ORDER < at) this.#addRows(start + MAX_ORDER, at);
      start = at;
    }
  }

  fit(): Autoregression {
    const moment: MatrixEntries = (i, j) => this.#products[Math.min(i, j)][Math.max(i, j)];
    const lags = Array.from({ length: MAX_ORDER }, (_, j) => j + 1);
    const { chosen } = forwardSelection(moment, 0, lags, this.#samples, lags.length);
    const fitted = leastSquares(moment, 0, chosen);
    const weights = lags.slice(0, Math.max(0, ...chosen)).map((lag) => fitted[chosen.indexOf(lag)] ?? 0);
    return { mean: this.#mean, weights, samples: this.#samples };
  }

  /** Along a diagonal the sums differ only in their first and last terms, so each diagonal takes one pass. */
  #addRows(from: number, to: number): void {
    const series = this.#centred;
    this.#samples += to - from;
    for (let lag = 0; lag <= MAX_ORDER; lag++) {
      let sum = 0;
      for (let at = from; at < to; at++) sum += series[at] * series[at - lag];
      this.#products[0][lag] += sum;
      for (let i = 1; i + lag <= MAX_ORDER; i++) {
        sum += series[from - i] * series[from - i - lag] - series[to - i] * series[to - i - lag];
        this.#products[i][i + lag] += sum;
      }
    }
  }
}
