import { choleskyPivots } from "@rateflow/polymatroid";

/** Symmetric matrices here are flat squares of rows. */
function sizeOf(matrix: Float64Array): number {
  return Math.round(Math.sqrt(matrix.length));
}

/**
 * Linear shrinkage towards the diagonal: keeps 1 − `intensity` of what is off the diagonal, and adds `ridge` to the
 * diagonal.
 */
export function shrunk(matrix: Float64Array, intensity: number, ridge?: Float64Array): Float64Array {
  const size = sizeOf(matrix);
  const result = matrix.map((entry) => entry * (1 - intensity));
  for (let i = 0; i < size; i++) result[i * size + i] = matrix[i * size + i] + (ridge?.[i] ?? 0);
  return result;
}

/** `-Infinity` unless the matrix is positive definite. */
export function logDeterminant(matrix: Float64Array): number {
  const size = sizeOf(matrix);
  const pivots = choleskyPivots({ size, entry: (i, j) => matrix[i * size + j], ridge: () => 0 });
  return pivots?.reduce((sum, pivot) => sum + 2 * Math.log(pivot), 0) ?? -Infinity;
}

export function rowsOf(matrix: Float64Array): Float64Array[] {
  const size = sizeOf(matrix);
  return Array.from({ length: size }, (_, i) => matrix.subarray(i * size, (i + 1) * size));
}
