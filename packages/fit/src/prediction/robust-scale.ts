/**
 * An outlier is this many mean magnitudes. A Gaussian exceeds that once in 10^15 values and a Laplace distribution once
 * in 22,000, so heavy tails stay in and glitches do not.
 */
const OUTLIER_FACTOR = 10;

/** The values that are not `NaN`, in a new array. */
export function withoutGaps(values: ArrayLike<number>): Float64Array {
  const present = new Float64Array(values.length);
  let count = 0;
  for (let at = 0; at < values.length; at++) if (!Number.isNaN(values[at])) present[count++] = values[at];
  return present.subarray(0, count);
}

/**
 * The mean and the standard deviation, with values clipped at twice the range from the 1st to the 99th percentile on
 * each side of the median. That is 9 deviations of a Gaussian, so only glitches are clipped. `NaN` is passed over.
 */
export function winsorizedMoments(values: ArrayLike<number>): { mean: number; deviation: number } {
  const sorted = withoutGaps(values).sort();
  const count = sorted.length;
  if (count === 0) return { mean: 0, deviation: 0 };
  const median = sorted[count >> 1];
  const limit = 2 * (sorted[Math.floor(0.99 * count)] - sorted[Math.floor(0.01 * count)]);
  let sum = 0;
  for (let at = 0; at < count; at++) {
    sorted[at] = Math.max(-limit, Math.min(limit, sorted[at] - median));
    sum += sorted[at];
  }
  let squares = 0;
  for (let at = 0; at < count; at++) squares += (sorted[at] - sum / count) ** 2;
  return { mean: median + sum / count, deviation: Math.sqrt(squares / count) };
}

/**
 * The magnitude beyond which a residual is an outlier: ten times the mean of the magnitudes, themselves clipped at the
 * bound, plus two of the readings' `step`, so that rounding makes no outliers. `NaN` is passed over.
 */
export function outlierBound(residuals: ArrayLike<number>, step: number): number {
  const sizes = withoutGaps(residuals);
  const count = Math.max(1, sizes.length);
  let logs = 0;
  for (let at = 0; at < sizes.length; at++) {
    sizes[at] = Math.abs(sizes[at]) / step;
    logs += Math.log1p(sizes[at]);
  }
  // The fixed-point iteration starts from the geometric mean, which outliers hardly move, so three rounds are enough.
  let bound = 2 + OUTLIER_FACTOR * Math.expm1(logs / count);
  for (let round = 0; round < 3; round++) {
    let sum = 0;
    for (let at = 0; at < sizes.length; at++) sum += Math.min(sizes[at], bound);
    bound = 2 + OUTLIER_FACTOR * (sum / count);
  }
  return bound * step;
}
