import { conditionOn, type MatrixEntries } from "@rateflow/fit";
import type { Guide as ConditionalModel } from "@rateflow/model";
import type { DecodedSeries } from "./decoded-series.ts";

/** By source; `undefined` for one that is not decoded. */
export type DecodedSources = readonly (DecodedSeries | undefined)[];

/** The Gaussian conditional distribution of a source's residuals, given its neighbours' at the same instant. */
export interface Conditional {
  readonly mean: Float64Array;
  readonly deviation: Float64Array;
  /**
   * The regressors of the log deviation: 1; the neighbours' log volatility at each of `VOLATILITY_DECAYS`; and their
   * mean level.
   */
  readonly covariates: readonly Float64Array[];
}

/**
 * In steps squared. At this variance a rounded value is all but certain, and a smaller one would only make a miss cost
 * more. Stored codebooks were fitted for the constants of this file.
 */
export const MIN_VARIANCE = 0.02;

/** In steps: the same floor after the volatility has scaled the deviation. */
export const MIN_DEVIATION = 0.1;

/**
 * Volatility is averaged over the instant itself, about 3 samples and about 30 on each side: spikes, bursts and
 * spells.
 */
const VOLATILITY_DECAYS = [0, 0.7, 0.97];

/** The Gaussian conditional, for whichever neighbours have a residual at each place. */
export function conditionOnNeighbours(
  covariance: MatrixEntries,
  { source, neighbours }: Pick<ConditionalModel, "source" | "neighbours">,
  decoded: DecodedSources,
  length: number,
): Conditional {
  const known = neighbours.flatMap((index) => (decoded[index] ? { index, ...decoded[index] } : []));
  const given = known.map(({ index, residuals }) => ({ index, values: residuals }));
  const { mean, deviation, squaredDistance, observed } = conditionOn(covariance, source, given, {
    length,
    minVariance: MIN_VARIANCE,
  });
  const level = new Float64Array(length);
  for (const { residuals, levels } of known)
    for (let at = 0; at < length; at++) if (!Number.isNaN(residuals[at])) level[at] += levels[at];
  for (let at = 0; at < length; at++) level[at] /= observed[at] || 1;
  const volatilities = VOLATILITY_DECAYS.map((decay) => {
    const [sums, weights] = [squaredDistance, observed].map((values) => smoothed(values, decay));
    // Half an observation of the usual size keeps the logarithm finite where the neighbours have none.
    return sums.map((sum, at) => 0.5 * Math.log((sum + 0.5) / (weights[at] + 0.5)));
  });
  return { mean, deviation, covariates: [new Float64Array(length).fill(1), ...volatilities, level] };
}

/** Sums over both sides, with weights that fall by `decay` a place. */
function smoothed(values: Float64Array, decay: number): Float64Array {
  const sums = values.slice();
  for (let at = 1; at < sums.length; at++) sums[at] += decay * sums[at - 1];
  for (let at = sums.length - 2, later = 0; at >= 0; at--) {
    later = decay * (later + values[at + 1]);
    sums[at] += later;
  }
  return sums;
}

/** A regressor of the mean: a neighbour's residuals `lag` samples before, or with a lag of 0 its levels. */
export function termColumn(series: DecodedSeries, lag: number): Float64Array {
  return lag === 0 ? series.levels : series.residuals.map((_, at) => series.residuals[at - lag] || 0);
}

/**
 * Adds the stored regressions to a conditional distribution: `terms` for its mean, and `widths` for its log deviation.
 * The format keeps both in `bell`.
 */
export function refineConditional(
  { terms, widths }: Pick<NonNullable<ConditionalModel["bell"]>, "terms" | "widths">,
  conditional: Conditional,
  decoded: DecodedSources,
): { mean: Float64Array; deviation: Float64Array } {
  const mean = conditional.mean.slice();
  const used = terms.flatMap((term) => {
    const series = decoded[term.source];
    return series ? { weight: term.weight, column: termColumn(series, term.lag) } : [];
  });
  // The weights were fitted jointly and partly cancel, so if one neighbour is missing, no term is used.
  for (const { weight, column } of used.length === terms.length ? used : [])
    for (let at = 0; at < mean.length; at++) mean[at] += weight * column[at];
  const deviation = conditional.deviation.map((plain, at) => {
    let exponent = 0;
    for (let j = 0; j < widths.length; j++) exponent += widths[j] * conditional.covariates[j][at];
    return Math.max(MIN_DEVIATION, plain * Math.exp(exponent));
  });
  return { mean, deviation };
}
