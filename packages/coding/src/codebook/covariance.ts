import type { MatrixEntries } from "@rateflow/fit";

/** A codebook stores the lower triangle of its covariance. */
export const fromTriangle =
  (rows: readonly ArrayLike<number>[]): MatrixEntries =>
  (i, j) =>
    i >= j ? rows[i][j] : rows[j][i];
