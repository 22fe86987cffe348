import type { MatrixEntries } from "./cholesky.ts";
import { leastSquares } from "./regression.ts";

/** The weighted sums of products of `size` features and a target, which is number `size`, gathered a row at a time. */
export class WeightedMoments {
  readonly size: number;
  count = 0;
  readonly #sums: Float64Array;
  readonly #row: Float64Array;

  constructor(size: number) {
    this.size = size;
    this.#sums = new Float64Array((size + 1) ** 2);
    this.#row = new Float64Array(size + 1);
  }

  /** Adds one weighted observation. */
  add(features: ArrayLike<number>, target: number, weight: number): void {
    const [size, sums, row] = [this.size, this.#sums, this.#row];
    for (let i = 0; i < size; i++) row[i] = features[i];
    row[size] = target;
    for (let i = 0; i <= size; i++) {
      const weighted = weight * row[i];
      for (let j = 0, at = i * (size + 1); j <= i; j++, at++) sums[at] += weighted * row[j];
    }
    this.count++;
  }

  readonly entry: MatrixEntries = (i, j) => this.#sums[Math.max(i, j) * (this.size + 1) + Math.min(i, j)];

  /** The least-squares weights of these features. */
  solve(features: readonly number[]): Float64Array {
    return leastSquares(this.entry, this.size, features);
  }
}
