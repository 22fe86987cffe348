export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** The largest finite value, or 0. */
export function largest(values: ArrayLike<number>): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > most && values[i] < Infinity) most = values[i];
  return most;
}

/** The smallest positive, finite value, or 1. */
export function smallestPositive(values: ArrayLike<number>): number {
  let least = Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] > 0 && values[i] < least) least = values[i];
  return least < Infinity ? least : 1;
}

export function entrywiseMax(vectors: readonly Float64Array[]): Float64Array {
  const most = vectors[0].slice();
  for (const vector of vectors.slice(1)) {
    for (let i = 0; i < most.length; i++) if (vector[i] > most[i]) most[i] = vector[i];
  }
  return most;
}

export function addScaled(total: Float64Array, factor: number, vector: Float64Array): void {
  for (let i = 0; i < total.length; i++) total[i] += factor * vector[i];
}

export function indices(count: number): number[] {
  const all: number[] = [];
  for (let i = 0; i < count; i++) all.push(i);
  return all;
}

/** An entry for each positive value. */
export function positive<Entry>(
  values: Float64Array,
  entry: (index: number, value: number) => Entry,
): Entry[] {
  const entries: Entry[] = [];
  for (let i = 0; i < values.length; i++) if (values[i] > 0) entries.push(entry(i, values[i]));
  return entries;
}

/** Σ price · amount, with 0 · ∞ = 0. */
export function pricedSum(prices: Float64Array, amounts: Float64Array): number {
  let value = 0;
  for (let i = 0; i < prices.length; i++)
    if (prices[i] !== 0 && amounts[i] !== 0) value += prices[i] * amounts[i];
  return value;
}
