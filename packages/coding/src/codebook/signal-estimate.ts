import type { Codebook } from "@rateflow/model";

/** CEO: the signal's least-squares estimate from the readings that are there, and its error by the model. */
export function estimateSignal(
  { sources, signal = { mean: 0, variance: 1 } }: Codebook,
  readingOf: (source: number) => number,
  noiseOf?: (source: number) => number,
): { value: number; error: number } {
  let [precision, sum] = [1 / signal.variance, 0];
  sources.forEach(({ view }, source) => {
    const reading = readingOf(source);
    if (!view || Number.isNaN(reading)) return;
    const noise = noiseOf?.(source) ?? view.noise;
    precision += 1 / noise;
    sum += (reading - view.mean) / view.gain / noise;
  });
  return { value: signal.mean + sum / precision, error: 1 / precision };
}
