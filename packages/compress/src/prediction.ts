import { checkPredictor, checkValues, type Predictor } from "./code-parameters.ts";

/** The prediction of `values[at]`. The first is the centre, and the first value stands in for those before it. */
function predict(values: Int32Array, at: number, { centre, weights }: Predictor): number {
  if (at === 0) return centre;
  // The sum stays below 2^52, so it is exact here, as in 64-bit integers.
  let sum = 2048;
  for (let j = 0; j < weights.length; j++) sum += weights[j] * (values[at > j ? at - 1 - j : 0] - centre);
  return centre + Math.floor(sum / 4096);
}

/** Residuals wrap round at 32 bits, as do the sums that undo them. */
export function toResiduals(values: Int32Array, predictor: Predictor): Int32Array {
  const residuals = new Int32Array(values.length);
  for (let at = 0; at < values.length; at++) residuals[at] = values[at] - predict(values, at, predictor);
  return residuals;
}

/** A value that is set in `repeats` equals the one before it, whatever its residual. */
export function fromResiduals(residuals: Int32Array, predictor: Predictor, repeats?: Uint8Array): Int32Array {
  const values = new Int32Array(residuals.length);
  for (let at = 0; at < values.length; at++)
    values[at] = repeats?.[at] ? values[at - 1] : residuals[at] + predict(values, at, predictor);
  return values;
}

/**
 * Each value of a block less its prediction, which is what a `Guess` describes. A gap is passed over, and stays NaN.
 */
export function residualsOf(values: ArrayLike<number>, predictor: Predictor): Float64Array {
  checkValues(values);
  checkPredictor(predictor);
  const result = Float64Array.from(values);
  const residuals = toResiduals(Int32Array.from(result.filter((value) => !Number.isNaN(value))), predictor);
  for (let at = 0, next = 0; at < result.length; at++)
    if (!Number.isNaN(result[at])) result[at] = residuals[next++];
  return result;
}
