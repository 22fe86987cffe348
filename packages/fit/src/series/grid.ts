/**
 * The regular grid of samples that rising times lie on or near. Its `origin` is the sample after their last. `binned` says
 * that they are the starts of bins. `undefined` for fewer than two times.
 */
export function fitGrid(
  times: ArrayLike<number>,
  binned = false,
): { origin: number; period: number } | undefined {
  const values = Array.from(times);
  const spacings = values.slice(1).map((time, row) => time - values[row]);
  if (spacings.length === 0) return undefined;
  const sorted = Float64Array.from(spacings).sort();
  const [least, median] = [sorted[0], sorted[sorted.length >> 1]];
  const last = values[values.length - 1];
  const phaseError = (period: number, time: number): number =>
    (time - last) / period - Math.round((time - last) / period);
  const fits = (period: number): boolean => values.every((time) => Math.abs(phaseError(period, time)) < 1e-3);
  const meanNear = (rough: number): number =>
    (last - values[0]) / spacings.reduce((steps, spacing) => steps + Math.round(spacing / rough), 0);
  // In a log with many gaps the median spacing may be several periods, so the least is tried if one spacing in 20 has
  // it.
  const common = binned || sorted[Math.floor(sorted.length / 20)] < 1.001 * least;
  const near = common && fits(meanNear(least)) ? least : median;
  // Clocks are set to round periods, and a mean that is a little off would drift in time. So the roundest
  // period is taken that fits every time, or else whose jitter is at most 1.5 times the least.
  const rounded = [1, 2, 3, 4, 6, 9, 12].map((digits) => Number(meanNear(near).toPrecision(digits)));
  const jitter = (period: number): number =>
    values.reduce((sum, time) => sum + phaseError(period, time) ** 2, 0);
  const best = Math.min(...rounded.map(jitter));
  const period = rounded.find(fits) ?? rounded.find((each) => jitter(each) <= 1.5 * best) ?? near;
  const phase = fits(period)
    ? 0
    : values.reduce((sum, time) => sum + phaseError(period, time), 0) / values.length;
  return { origin: last + period * (1 + phase), period };
}
