import { residualsOf } from "@rateflow/compress";
import { outlierBound } from "@rateflow/fit";
import type { CodedSource } from "@rateflow/model";
import { ditherOf } from "./quantizer.ts";
import { isPresent } from "./series.ts";

/** What a decoded block of one source tells about the others. NaN is unknown. */
export interface DecodedSeries {
  readonly values: Float64Array;
  /** Less prediction and dither. Outliers and constant runs would mislead, and are unknown. */
  readonly residuals: Float64Array;
  /** The standardised values, within ±3; 0 where unknown. */
  readonly levels: Float64Array;
}

/** As in the block format: a run of equal values is set aside if chance would give it once in 2^40 places. */
const CONSTANT_RUN_BITS = 40;

/** Weights that sum to more than 0.3, in 4096ths, make the value after a gap noticeably harder to predict. */
const PERSISTENT_WEIGHTS = 1200;

export function decodedSeriesOf(
  coded: CodedSource,
  source: number,
  first: number,
  values: Float64Array,
): DecodedSeries {
  const { predictor, spread } = coded;
  const residuals = residualsOf(values, predictor);
  if (coded.view)
    for (let at = 0; at < values.length; at++) residuals[at] -= ditherOf(coded, source, first + at);
  // A value with no reading just before it is predicted less well than the model says.
  const persistent = predictor.weights.reduce((sum, weight) => sum + weight, 0) > PERSISTENT_WEIGHTS;
  for (let at = 0; persistent && at < values.length; at++)
    if (!isPresent(values[at - 1] ?? Number.NaN)) residuals[at] = Number.NaN;
  constantRuns(values).forEach((constant, at) => {
    if (constant) residuals[at] = Number.NaN;
  });
  const bound = outlierBound(residuals, 1);
  const levels = values.map((value) => Math.max(-3, Math.min(3, (value - predictor.centre) / spread)) || 0);
  return { values, levels, residuals: residuals.map((each) => (Math.abs(each) > bound ? Number.NaN : each)) };
}

/** Marks the values that repeat the one before in a constant run. Gaps do not end one. */
export function constantRuns(values: Float64Array): Uint8Array {
  const runs: number[][] = [];
  for (let at = 0, last = Number.NaN; at < values.length; at++) {
    if (values[at] === last) runs[runs.length - 1].push(at);
    else if (isPresent(values[at])) {
      runs.push([]);
      last = values[at];
    }
  }
  const long = runs.filter((run) => run.length > 0);
  const bitsPerRepeat = Math.floor(Math.log2(runs.length / (long.length + 1)));
  const constant = new Uint8Array(values.length);
  for (const run of long)
    if (run.length * bitsPerRepeat >= CONSTANT_RUN_BITS) for (const at of run) constant[at] = 1;
  return constant;
}
