import { Predictor, type SeriesModel } from "@rateflow/compress/series";

/** A sensor's whole numbers on a grid of samples, with `NaN` for a gap. */
export interface GridSeries {
  readonly values: Float64Array;
  /** The number of the first sample. */
  readonly first: number;
}

/** Runs the predictor over a series, afresh for each run of `runLength` samples, and shows `visit` each value before it learns it. */
export function eachPrediction(
  model: SeriesModel,
  { values, first }: GridSeries,
  runLength: number,
  visit: (predictor: Predictor, value: number, at: number) => void,
): void {
  for (let from = 0; from < values.length; from += runLength) {
    const to = Math.min(values.length, from + runLength);
    const predictor = new Predictor(model, first + from, to - from);
    for (let at = from; at < to; at++) {
      if (Number.isNaN(values[at])) predictor.skip();
      else {
        predictor.predict();
        visit(predictor, values[at], at);
        predictor.update(values[at]);
      }
    }
  }
}
