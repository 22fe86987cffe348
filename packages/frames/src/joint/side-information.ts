import { type RunResiduals, runResiduals, type StudentGuess } from "@rateflow/compress/series";
import { leastSquares, type MatrixEntries } from "@rateflow/fit";
import type { Binning, FrameSource, Term } from "../codebook/codebook.ts";
import { WIDTH_FEATURES } from "../codebook/parse.ts";

/** A neighbour over the samples of one frame. Its predictor starts where the frame does, as the frame's own did. */
export interface NeighbourRun extends RunResiduals {
  readonly values: Float64Array;
  /** The usual size of its residuals. */
  readonly typical: number;
}

export type Neighbours = ReadonlyMap<number, NeighbourRun>;

/** The samples on either side over which the neighbours' volatility is taken. */
const REACH = 6;

/** Keeps logarithms finite where all are at rest. */
const FLOOR = 0.02;

export function neighbourRun(
  { model }: Pick<FrameSource, "model">,
  values: Float64Array,
  start: number,
): NeighbourRun {
  return { ...runResiduals(model, values, start), values, typical: model.typical / 16 + 0.1 };
}

/** A term's value at each sample, or `NaN` where its neighbour has no reading. Beyond a reading's neighbours it is 0. */
export function termColumn({ source, lag }: Term, neighbours: Neighbours, length: number): Float64Array {
  const column = new Float64Array(length).fill(Number.NaN);
  const run = neighbours.get(source);
  if (!run) return column;
  const { values, residuals } = run;
  for (let at = 0; at < length; at++) {
    if (Number.isNaN(values[at])) continue;
    if (lag !== undefined) column[at] = residuals[at - lag] || 0;
    else column[at] = at > 0 && !Number.isNaN(values[at - 1]) ? values[at - 1] : values[at];
  }
  return column;
}

/**
 * The features of the error's size, a row per sample: a constant, the logarithms of the neighbours' expected, actual and
 * nearby errors and of the conditional mean's size, and the share of them at rest. A row is `NaN` with no neighbour.
 */
export function widthFeatures(neighbours: Neighbours, mean: Float64Array, typical: number): Float64Array {
  const { length } = mean;
  const [expected, actual, resting, present] = [0, 1, 2, 3].map(() => new Float64Array(length));
  for (const run of neighbours.values()) {
    for (let at = 0; at < length; at++) {
      if (Number.isNaN(run.values[at])) continue;
      expected[at] += run.scales[at] / run.typical;
      actual[at] += Math.abs(run.residuals[at]) / run.typical;
      resting[at] += Number(run.scales[at] === 0 && run.residuals[at] === 0);
      present[at]++;
    }
  }
  const rows = new Float64Array(length * WIDTH_FEATURES);
  for (let at = 0, row = 0; at < length; at++, row += WIDTH_FEATURES) {
    let [sum, count] = [0, 0];
    for (let near = Math.max(0, at - REACH); near <= Math.min(length - 1, at + REACH); near++) {
      sum += actual[near];
      count += present[near];
    }
    rows[row] = 1;
    rows[row + 1] = Math.log(FLOOR + expected[at] / present[at]);
    rows[row + 2] = Math.log(0.3 + actual[at] / present[at]);
    rows[row + 3] = Math.log(FLOOR + sum / count);
    rows[row + 4] = Math.log(1 + Math.abs(mean[at]) / typical);
    rows[row + 5] = resting[at] / present[at];
  }
  return rows;
}

export type ConditionalModel = Pick<Binning, "terms" | "moments" | "widths" | "tails">;

/** The regression on the terms that are present, and how much larger its error is than with all of them. */
function regression(
  { moments, terms }: ConditionalModel,
  present: number,
): { weights: Float64Array; inflation: number } {
  const entry: MatrixEntries = (i, j) => moments[Math.max(i, j)][Math.min(i, j)];
  const target = terms.length + 1;
  const solve = (chosen: number[]): { weights: Float64Array; variance: number } => {
    const weights = new Float64Array(target);
    const fitted = leastSquares(entry, target, chosen);
    for (const [at, term] of chosen.entries()) weights[term] = fitted[at];
    const explained = chosen.reduce((sum, term) => sum + weights[term] * entry(term, target), 0);
    return { weights, variance: Math.max(1e-9 * entry(target, target), entry(target, target) - explained) };
  };
  const all = [...Array(target).keys()];
  const { weights, variance } = solve(all.filter((term) => term === terms.length || (present >>> term) & 1));
  return { weights, inflation: Math.sqrt(variance / solve(all).variance) || 1 };
}

/** The distribution of a source's residual at each of `length` samples, given whichever neighbours have a reading there. */
export function guessFrom(
  model: ConditionalModel,
  neighbours: Neighbours,
  length: number,
  typical: number,
): StudentGuess {
  const { terms, widths, tails } = model;
  const columns = terms.map((term) => termColumn(term, neighbours, length));
  const [mean, deviation] = [new Float64Array(length), new Float64Array(length)];
  const regressions = new Map<number, ReturnType<typeof regression>>();
  for (let at = 0; at < length; at++) {
    let present = 0;
    for (let term = 0; term < terms.length; term++)
      if (!Number.isNaN(columns[term][at])) present |= 1 << term;
    const found = regressions.get(present) ?? regression(model, present);
    regressions.set(present, found);
    mean[at] = found.weights[terms.length];
    for (let term = 0; term < terms.length; term++)
      mean[at] += found.weights[term] * (columns[term][at] || 0);
    deviation[at] = found.inflation;
  }
  const features = widthFeatures(neighbours, mean, typical);
  for (let at = 0; at < length; at++) {
    let log = 0;
    for (let j = 0; j < WIDTH_FEATURES; j++) log += widths[j] * features[at * WIDTH_FEATURES + j];
    deviation[at] = Number.isNaN(log)
      ? 1.5 * typical
      : Math.max(0.1, deviation[at] * Math.exp(Math.min(20, log)));
  }
  return { mean, deviation, tails };
}
