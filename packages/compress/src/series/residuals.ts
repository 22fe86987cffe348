import { MAX_VALUE, type SeriesModel } from "./model.ts";
import { Predictor } from "./predictor.ts";
import { ONE } from "./range-coder.ts";

/** What a run's predictor misses, sample by sample. Gaps are `NaN`, and the first value's residual is 0. */
export interface RunResiduals {
  readonly residuals: Float64Array;
  /** The sizes that the predictor expects of them. It is 0 where the series is expected to rest. */
  readonly scales: Float64Array;
}

const expectsRest = ({ rest }: SeriesModel, { restContext }: Predictor): boolean =>
  rest !== undefined && rest.chances[restContext] >= ONE / 2;

/** The single best guess, for a code that has no flag for the rest value. */
const guessOf = (model: SeriesModel, predictor: Predictor): number =>
  model.rest && expectsRest(model, predictor) ? model.rest.value : predictor.mean;

/** The mean size of the errors of a scale class. */
export const scaleOf = (scaleClass: number): number => 2 ** (scaleClass / 2 - 2.75);

const SCALES = Float64Array.from({ length: 64 }, (_, scaleClass) => scaleOf(scaleClass));

/** What a model's predictor leaves of a run of readings that starts at the sample `first`. */
export function runResiduals(model: SeriesModel, values: Float64Array, first: number): RunResiduals {
  const predictor = new Predictor(model, first, values.length);
  const residuals = new Float64Array(values.length).fill(Number.NaN);
  const scales = new Float64Array(values.length).fill(Number.NaN);
  for (let at = 0; at < values.length; at++) {
    if (Number.isNaN(values[at])) {
      predictor.skip();
      continue;
    }
    predictor.predict();
    const { started, scaleClass } = predictor;
    residuals[at] = started ? values[at] - guessOf(model, predictor) : 0;
    scales[at] = expectsRest(model, predictor) ? 0 : started ? SCALES[scaleClass] : model.typical / 16;
    predictor.update(values[at]);
  }
  return { residuals, scales };
}

/**
 * The inverse: fills in a run whose gaps and first value are known, from the residuals of its other values.
 * Returns false if a value would be out of range.
 */
export function restoreRun(
  model: SeriesModel,
  values: Float64Array,
  first: number,
  residuals: ArrayLike<number>,
): boolean {
  const predictor = new Predictor(model, first, values.length);
  for (let at = 0, next = 0; at < values.length; at++) {
    if (Number.isNaN(values[at])) {
      predictor.skip();
      continue;
    }
    predictor.predict();
    if (predictor.started) values[at] = guessOf(model, predictor) + residuals[next++];
    if (Math.abs(values[at]) > MAX_VALUE) return false;
    predictor.update(values[at]);
  }
  return true;
}
