import type { Tails } from "@rateflow/compress";
import { crossProducts, forwardSelection, leastSquares, type MatrixEntries } from "@rateflow/fit";
import type { Guide as ConditionalModel } from "@rateflow/model";
import { idealBits } from "../codebook/code-length.ts";
import {
  type Conditional,
  conditionOnNeighbours,
  MIN_DEVIATION,
  refineConditional,
  termColumn,
} from "../codebook/conditional-student.ts";
import type { DecodedSeries } from "../codebook/decoded-series.ts";
import { countPresent, isPresent } from "../codebook/series.ts";
import { toDigits } from "./digits.ts";

type StudentModel = NonNullable<ConditionalModel["bell"]>;

/** Decoding costs the square of this per reading, and further neighbours add little. */
export const MAX_NEIGHBOURS = 24;

/**
 * Only the best neighbours give candidate terms, five each, since selection costs the square of their number per
 * sample.
 */
const LAGGED_NEIGHBOURS = 8;

/** Bounds the size of a codebook, which has a model for each source in each order. */
const MAX_TERMS = 16;

/** The samples on which tails are compared: enough to tell four kinds apart, at a logarithm each. */
const SHAPE_SAMPLES = 4096;

/**
 * The bits that the volatility regression must save on those samples: over twice what its four weights gain by chance.
 */
const MIN_VOLATILITY_GAIN = 8;

/** Fits how a source's residual follows from those of the sources `before` it. `decoded` holds the whole past. */
export function fitStudentModel(
  covariance: MatrixEntries,
  decoded: readonly DecodedSeries[],
  source: number,
  before: readonly number[],
): Pick<ConditionalModel, "neighbours" | "bell"> {
  const { residuals } = decoded[source];
  const rows = [...residuals.keys()].filter((at) => isPresent(residuals[at]));
  const neighbours = neighboursOf(covariance, decoded, source, before, rows.length);
  const conditional = conditionOnNeighbours(covariance, { source, neighbours }, decoded, residuals.length);
  const terms = fitTerms(decoded, source, neighbours.slice(0, LAGGED_NEIGHBOURS), conditional, rows);
  const { mean } = refineConditional({ terms, widths: [] }, conditional, decoded);
  // Rounding hides errors under half a step, so each counts as at least a quarter, or the deviation would fit too
  // small.
  const errors = Float64Array.from(
    rows,
    (at) => Math.hypot(residuals[at] - mean[at], 0.25) / conditional.deviation[at],
  );
  const shape = fitLogDeviation(
    errors,
    conditional.covariates.map((covariate) => Float64Array.from(rows, (at) => covariate[at])),
  );
  const some = rows.filter((_, at) => at % Math.ceil(rows.length / SHAPE_SAMPLES) === 0);
  const fitTo = (deviation: Float64Array): BestShape =>
    bestShape(some.map((at) => ({ value: residuals[at], mean: mean[at], deviation: deviation[at] })));
  const plain = fitTo(conditional.deviation);
  const shaped =
    shape.length > 1
      ? fitTo(refineConditional({ terms, widths: shape }, conditional, decoded).deviation)
      : plain;
  const [best, widths] = shaped.bits < plain.bits - MIN_VOLATILITY_GAIN ? [shaped, shape] : [plain, [0]];
  widths[0] += Math.log(best.factor);
  const [tails, ownTails] = [plain.tails, best.tails];
  return { neighbours, bell: { tails, ownTails, terms, widths: widths.map((width) => toDigits(width, 3)) } };
}

interface BestShape {
  readonly tails: Tails;
  readonly factor: number;
  readonly bits: number;
}

/** The tails, and the factor on all deviations, under which these values take the fewest bits. */
function bestShape(points: readonly { value: number; mean: number; deviation: number }[]): BestShape {
  const errors = Float64Array.from(points, ({ value, mean, deviation }) => (value - mean) / deviation);
  // Under half a step, rounding makes the continuous fit too narrow, so wider factors are tried too.
  const narrow = points.some(({ deviation }) => deviation < 0.5);
  const options = ([0, 1, 2, 3] as const).flatMap((tails) => {
    const usual = scaleFor(errors, tails);
    return (narrow ? [1, 1.4, 2, 3] : [1]).map((more) => {
      const factor = usual * more;
      const bits = points.reduce(
        (sum, { value, mean, deviation }) =>
          sum + idealBits(value, mean, Math.max(MIN_DEVIATION, factor * deviation), tails),
        0,
      );
      return { tails, factor, bits };
    });
  });
  return options.reduce((best, option) => (option.bits < best.bits ? option : best));
}

/**
 * The neighbours that forward selection takes, and a second choice from the rest, which stands in where the first have
 * gaps.
 */
function neighboursOf(
  covariance: MatrixEntries,
  decoded: readonly DecodedSeries[],
  source: number,
  before: readonly number[],
  samples: number,
): number[] {
  const { chosen } = forwardSelection(covariance, source, before, samples, MAX_NEIGHBOURS);
  const hasGaps = chosen.some((other) => countPresent(decoded[other].residuals) < 0.98 * samples);
  const room = Math.min(MAX_NEIGHBOURS - chosen.length, hasGaps ? chosen.length + 2 : 2);
  const rest = before.filter((other) => !chosen.includes(other));
  return [...chosen, ...forwardSelection(covariance, source, rest, samples, room).chosen];
}

/**
 * The regression of the mean on neighbours' lagged residuals and levels. It is cross-validated on the two halves of
 * the past, with and without the levels, whose relation often drifts.
 */
function fitTerms(
  decoded: readonly DecodedSeries[],
  source: number,
  neighbours: readonly number[],
  { mean, deviation }: Conditional,
  rows: readonly number[],
): StudentModel["terms"] {
  const regressors = neighbours.flatMap((other) => [-2, -1, 0, 1, 2].map((lag) => ({ source: other, lag })));
  const errors = decoded[source].residuals.map((residual, at) => residual - mean[at]);
  const columns = [
    ...regressors.map((regressor) => termColumn(decoded[regressor.source], regressor.lag)),
    errors,
  ].map((column) => Float64Array.from(rows, (at) => column[at] / deviation[at]));
  const [target, middle] = [regressors.length, rows.length >> 1];
  const halves = [crossProducts(columns, 0, middle), crossProducts(columns, middle)];
  const whole: MatrixEntries = (i, j) => halves[0](i, j) + halves[1](i, j);
  const gainOf = (chosen: readonly number[]): number =>
    halves.reduce((gain, half, h) => {
      const weights = leastSquares(halves[1 - h], target, chosen);
      const own = (i: number): number => chosen.reduce((sum, j, b) => sum + weights[b] * half(i, j), 0);
      return chosen.reduce((sum, i, a) => sum + weights[a] * (2 * half(i, target) - own(i)), gain);
    }, 0);
  const all = [...regressors.keys()];
  const sets = [all, all.filter((regressor) => regressors[regressor].lag !== 0)].map(
    (candidates) => forwardSelection(whole, target, candidates, rows.length, MAX_TERMS).chosen,
  );
  const chosen = sets.reduce((best, set) => (gainOf(set) > gainOf(best) ? set : best), []);
  const weights = leastSquares(whole, target, chosen);
  return chosen.map((regressor, a) => ({ ...regressors[regressor], weight: toDigits(weights[a]) }));
}

/**
 * Regresses the errors' log deviation on the covariates, by Fisher scoring for Student's t. Five degrees of freedom
 * keep outliers from steering it. Two rounds fit the constant alone, and six more the covariates that are then
 * selected.
 */
function fitLogDeviation(errors: Float64Array, covariates: readonly Float64Array[]): number[] {
  const freedom = 5;
  const widths = covariates.map(() => 0);
  const exponents = new Float64Array(errors.length);
  let chosen = [0];
  for (let round = 0; round < 8 && errors.length > 0; round++) {
    const steps = errors.map((error, at) => {
      const square = error ** 2 * Math.exp(-2 * exponents[at]);
      return (((freedom + 1) * square) / (freedom - 2 + square) - 1) * ((freedom + 3) / (2 * freedom));
    });
    const moment = crossProducts([...covariates, steps]);
    // The constant comes first, so that no covariate is chosen to stand in for it.
    if (round === 2)
      chosen = [0, ...forwardSelection(moment, covariates.length, [1, 2, 3, 4], errors.length, 4).chosen];
    leastSquares(moment, covariates.length, chosen).forEach((step, a) => {
      widths[chosen[a]] += step;
      for (let at = 0; at < exponents.length; at++) exponents[at] += step * covariates[chosen[a]][at];
    });
  }
  return chosen.length > 1 ? widths : widths.slice(0, 1);
}

/** The maximum-likelihood deviation of errors under these tails, by a few rounds of EM. */
function scaleFor(errors: Float64Array, tails: Tails): number {
  const freedom = [1e9, 10, 5, 3][tails];
  let variance = 1;
  for (let round = 0; round < (tails === 0 ? 1 : 6); round++) {
    let sum = 0;
    for (const error of errors) sum += ((freedom + 1) * error ** 2) / (freedom - 2 + error ** 2 / variance);
    variance = Math.max(1e-6, errors.length > 0 ? sum / errors.length : 1);
  }
  return Math.sqrt(variance);
}
