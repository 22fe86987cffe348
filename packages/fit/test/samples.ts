import { seededRandom } from "@rateflow/graph";

export function normals(seed) {
  const random = seededRandom(seed);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** Columns that share one signal of variance 1, each with its own noise variance. */
export function factorColumns(noise, length, seed) {
  const normal = normals(seed);
  const signal = Array.from({ length }, normal);
  return noise.map((variance) => signal.map((value) => value + Math.sqrt(variance) * normal()));
}

/** x = Σ weights[j] · x₋₁₋ⱼ + shock, about a mean. */
export function autoregressive(weights, shocks, mean = 0) {
  const values = [];
  for (const [t, shock] of shocks.entries())
    values.push(weights.reduce((sum, weight, j) => sum + weight * (values[t - 1 - j] ?? 0), shock));
  return values.map((value) => mean + value);
}

export const dot = (a, b) => a.reduce((sum, value, t) => sum + value * b[t], 0);
export const mean = (values) => values.reduce((a, b) => a + b) / values.length;
