import { type Cholesky, PANEL } from "./cholesky.ts";
import { createKernel } from "./kernel.ts";

/** A matrix that is read entry by entry. */
export interface SymmetricMatrix {
  readonly size: number;
  /** Asked only on and below the diagonal. */
  entry(row: number, column: number): number;
  /** What the diagonal has besides. It is kept apart, since the sum would round. */
  ridge(row: number): number;
}

/** Adding and subtracting this rounds a number of size up to 1 to a multiple of 2⁻²⁶. */
const SPLITTER = 1.5 * 2 ** 26;

/**
 * `Cholesky.factor` with 26 more bits, at four times the work. The factor is rounded only at the end.
 *
 * Rows are scaled by powers of two to a length below 1, and each entry of L is split into a head, which
 * is a multiple of 2⁻²⁶, and the tail that is left. Sums of products of heads then have no rounding
 * error at all (an error-free split, as in Ozaki's matrix product), and a product with a tail is 2⁻²⁶ times
 * smaller, as is its error.
 */
export function factorExtended(
  into: Cholesky,
  { size, entry: entryAt, ridge }: SymmetricMatrix,
  checkpoint?: () => void,
): number {
  const padded = 4 * Math.ceil(size / 4);
  // A row holds its heads and then its tails. Four more rows take the sums for one tile.
  const stride = (2 * padded) | 4;
  const kernel = createKernel((padded + 4) * stride);
  const { data } = kernel;
  const sums = padded * stride;
  const scale = new Float64Array(size).map((_, i) => {
    const variance = entryAt(i, i) + ridge(i);
    // The 0.01 keeps a row's length below 1 when its variance is a power of four.
    return variance > 0 ? 2 ** -Math.ceil(Math.log2(variance) / 2 + 0.01) : 1;
  });

  /** Solves for entry (i, j), whose tile's sums over the columns before `column` are in place. */
  const solve = (i: number, j: number, column: number): boolean => {
    const [own, other] = [i * stride, j * stride];
    let heads = data[sums + (i & 3) * stride + j - column];
    let tails = data[sums + (i & 3) * stride + j - column + 4];
    for (let k = column; k < j; k++) {
      heads -= data[own + k] * data[other + k];
      tails -= data[own + k] * data[other + padded + k];
      tails -= data[own + padded + k] * (data[other + k] + data[other + padded + k]);
    }
    const entry = entryAt(i, j) * scale[i] * scale[j];
    if (i === j) {
      const added = ridge(i) * scale[i] * scale[i];
      const [large, small] = Math.abs(added) > entry ? [added, entry] : [entry, added];
      const pivot = Math.sqrt(large + heads + small + tails);
      const head = pivot + SPLITTER - SPLITTER;
      data[own + i] = head;
      data[own + padded + i] = (large + (heads - head * head) + small + tails) / (head + pivot);
      return pivot > 0;
    }
    const pivot = data[other + j] + data[other + padded + j];
    const head = (entry + heads + tails) / pivot + SPLITTER - SPLITTER;
    data[own + j] = head;
    data[own + padded + j] =
      (entry + (heads - head * data[other + j]) + (tails - head * data[other + padded + j])) / pivot;
    return true;
  };

  for (let top = 0; top < size; top += PANEL / 2) {
    if (top > 0) checkpoint?.();
    const bottom = Math.min(top + PANEL / 2, size);
    for (let column = 0; column < bottom; column += 4) {
      for (let row = Math.max(top, column); row < bottom; row += 4) {
        for (let i = 0; i < 4; i++) for (let j = 0; j < 8; j++) data[sums + i * stride + j] = 0;
        for (let part = 0; part < 4 && column > 0; part++) {
          const [left, right] = [row * stride + (part & 1) * padded, column * stride + (part >> 1) * padded];
          kernel.subtractProducts(sums + (part > 0 ? 4 : 0), left, right, stride, column);
        }
        for (let i = row; i < Math.min(row + 4, size); i++) {
          for (let j = column; j <= Math.min(column + 3, i); j++) if (!solve(i, j, column)) return i;
        }
      }
    }
  }
  into.load(size, (i, j) => (data[i * stride + j] + data[i * stride + padded + j]) / scale[i]);
  return -1;
}
