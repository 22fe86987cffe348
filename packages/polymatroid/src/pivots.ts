import { Cholesky } from "./cholesky.ts";
import { factorExtended, type SymmetricMatrix } from "./extended-cholesky.ts";
import type { CholeskyFactor } from "./rank.ts";

export type { SymmetricMatrix };

/**
 * A fresh Cholesky factor, or `undefined` if a pivot is not positive. To within their own last digit, its
 * pivots are the exact ones of a matrix that differs in entry (i, j) by at most η · √(aᵢᵢ aⱼⱼ): η is
 * (size + 3) · 2⁻⁵³, or with `fine`, which takes four times as long, (size + 3)^1.5 · 2⁻⁷⁵.
 */
export function choleskyFactor(
  matrix: SymmetricMatrix,
  { fine, checkpoint }: { readonly fine?: boolean; readonly checkpoint?: () => void } = {},
): CholeskyFactor | undefined {
  const { size, entry, ridge } = matrix;
  const cholesky = new Cholesky(size);
  if (!fine) cholesky.load(size, (i, j) => (i === j ? entry(i, i) + ridge(i) : entry(i, j)));
  const failed = fine ? factorExtended(cholesky, matrix, checkpoint) : cholesky.decompose(checkpoint);
  if (failed >= 0) return undefined;
  const { data, stride } = cholesky;
  const column = new Float64Array(size);
  return {
    pivot: (k) => cholesky.pivot(k),
    column(k) {
      for (let i = k; i < size; i++) column[i] = data[i * stride + k];
      return column;
    },
  };
}

/** The diagonal of `choleskyFactor`. */
export function choleskyPivots(
  matrix: SymmetricMatrix,
  options: { readonly fine?: boolean; readonly checkpoint?: () => void } = {},
): Float64Array | undefined {
  const factor = choleskyFactor(matrix, options);
  return factor && new Float64Array(matrix.size).map((_, k) => factor.pivot(k));
}
