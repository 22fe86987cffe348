/** A symmetric matrix, by its entries. */
export type MatrixEntries = (i: number, j: number) => number;

/** The lower Cholesky factor of a submatrix, as a flat square. No pivot's square is below `floor`. */
export function cholesky(entry: MatrixEntries, members: readonly number[], floor: number): Float64Array {
  const size = members.length;
  const factor = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    for (let j = 0; j <= i; j++) factor[i * size + j] = entry(members[i], members[j]);
  factorInPlace(factor, size, floor);
  return factor;
}

function factorInPlace(matrix: Float64Array, size: number, floor: number): void {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = matrix[i * size + j];
      for (let k = 0; k < j; k++) rest -= matrix[i * size + k] * matrix[j * size + k];
      matrix[i * size + j] = j < i ? rest / matrix[j * size + j] : Math.sqrt(Math.max(floor, rest));
    }
  }
}

/** Solves L·x = b in place, for the first `count` rows of a factor of `size`. */
export function forwardSubstitute(
  factor: Float64Array,
  size: number,
  vector: Float64Array,
  count: number,
): void {
  for (let i = 0; i < count; i++) {
    let rest = vector[i];
    for (let j = 0; j < i; j++) rest -= factor[i * size + j] * vector[j];
    vector[i] = rest / factor[i * size + i];
  }
}

/** Solves L·Lᵀ·x = b in place. */
export function choleskySolve(factor: Float64Array, vector: Float64Array): Float64Array {
  const size = vector.length;
  forwardSubstitute(factor, size, vector, size);
  for (let i = size - 1; i >= 0; i--) {
    vector[i] /= factor[i * size + i];
    for (let j = 0; j < i; j++) vector[j] -= factor[i * size + j] * vector[i];
  }
  return vector;
}

/**
 * Inverts a matrix of `size` rows in place, from its lower triangle. Returns its log determinant, or `NaN` if it is
 * not positive definite.
 */
export function invert(matrix: Float64Array, size: number): number {
  factorInPlace(matrix, size, -Infinity);
  let logDeterminant = 0;
  for (let i = 0; i < size; i++) {
    logDeterminant += 2 * Math.log(matrix[i * size + i]);
    matrix[i * size + i] = 1 / matrix[i * size + i];
  }
  // L⁻ᵀ goes into the upper triangle, so that both steps are products of rows.
  for (let j = 0; j < size; j++) {
    for (let i = j + 1; i < size; i++) {
      let sum = 0;
      for (let k = j; k < i; k++) sum += matrix[i * size + k] * matrix[j * size + k];
      matrix[j * size + i] = -sum * matrix[i * size + i];
    }
  }
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = 0;
      for (let k = i; k < size; k++) sum += matrix[i * size + k] * matrix[j * size + k];
      matrix[i * size + j] = sum;
    }
  }
  for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) matrix[j * size + i] = matrix[i * size + j];
  return logDeterminant;
}
