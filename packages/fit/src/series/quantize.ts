/** Readings as whole steps from their median, which is `zero` steps. `NaN` stays. */
export function centredSteps(
  readings: ArrayLike<number>,
  step: number,
): { zero: number; values: Float64Array } {
  const steps = Float64Array.from(readings, (reading) => Math.round(reading / step));
  const sorted = steps.filter((value) => !Number.isNaN(value)).sort();
  const zero = (sorted[sorted.length >> 1] ?? 0) + 0;
  return { zero, values: steps.map((value) => value - zero) };
}

/**
 * The bits per value of whole numbers that are coded one by one, with no prediction but with their true tails. It is the
 * entropy of a histogram whose bins widen with the distance from 0, corrected for its number of bins.
 */
export function marginalBits(values: Float64Array): number {
  const sizes = values
    .filter((value) => !Number.isNaN(value))
    .map(Math.abs)
    .sort();
  const finest = Math.floor(Math.log2(Math.max(1, (sizes[sizes.length >> 1] ?? 0) / 4)));
  const bins = new Map<number, number>();
  let bits = 0;
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    const lowBits = Math.max(finest, Math.floor(Math.log2(Math.max(1, Math.abs(value)))) - 2);
    const bin = Math.floor(value / 2 ** lowBits) * 2 ** lowBits;
    bins.set(bin, (bins.get(bin) ?? 0) + 1);
    bits += lowBits;
  }
  for (const count of bins.values()) bits += count * Math.log2(sizes.length / count) + Math.LOG2E / 2;
  return bits / Math.max(1, sizes.length);
}
