/**
 * The library's tableau, row by row. Column 0 holds the basic variables' values, and row 0 the reduced costs, negated.
 */
export interface Tableau {
  readonly matrix: Float64Array;
  readonly width: number;
  readonly height: number;
  pivot(row: number, column: number): void;
}

/** A value or a reduced cost may be this far below 0. */
const TOLERANCE = 1e-10;

/** A smaller entry may be rounding, and is never a pivot. */
const SMALLEST_PIVOT = 1e-9;

/**
 * Dual simplex with steepest-edge pricing, from a tableau whose reduced costs are not negative. Returns false if the
 * program is infeasible.
 */
export function dualSimplex(tableau: Tableau): boolean {
  const { matrix, width, height } = tableau;
  for (;;) {
    let [leaving, steepest] = [0, 0];
    for (let row = 1; row < height; row++) {
      const value = matrix[row * width];
      if (value >= -10 * TOLERANCE || value * value <= steepest) continue;
      let norm = 1;
      for (let at = row * width + 1; at < (row + 1) * width; at++) norm += matrix[at] * matrix[at];
      if ((value * value) / norm > steepest) [leaving, steepest] = [row, (value * value) / norm];
    }
    if (leaving === 0) return true;
    const entering = ratioTest(
      width,
      (column) => -matrix[column],
      (column) => -matrix[leaving * width + column],
    );
    if (entering === 0) return false;
    // A step from just below 0 would go backwards, by far if the pivot is small.
    matrix[entering] = Math.min(0, matrix[entering]);
    tableau.pivot(leaving, entering);
  }
}

/** Primal simplex, from a feasible tableau. Returns false if the program is unbounded. */
export function primalSimplex(tableau: Tableau): boolean {
  const { matrix, width, height } = tableau;
  for (;;) {
    let [entering, gain] = [0, 10 * TOLERANCE];
    for (let column = 1; column < width; column++)
      if (matrix[column] > gain) [entering, gain] = [column, matrix[column]];
    if (entering === 0) return true;
    const leaving = ratioTest(
      height,
      (row) => matrix[row * width],
      (row) => matrix[row * width + entering],
    );
    if (leaving === 0) return false;
    matrix[leaving * width] = Math.max(0, matrix[leaving * width]);
    tableau.pivot(leaving, entering);
  }
}

/**
 * Harris's ratio test over the places from 1 up to `end`: of those whose `room` runs out first, to within the tolerance,
 * the one with the largest pivot. Returns 0 if none ever runs out.
 */
function ratioTest(end: number, room: (at: number) => number, pivot: (at: number) => number): number {
  let step = Infinity;
  for (let at = 1; at < end; at++)
    if (pivot(at) > SMALLEST_PIVOT) step = Math.min(step, (Math.max(0, room(at)) + TOLERANCE) / pivot(at));
  let [best, largest] = [0, SMALLEST_PIVOT];
  for (let at = 1; at < end; at++)
    if (pivot(at) > largest && room(at) <= step * pivot(at)) [best, largest] = [at, pivot(at)];
  return best;
}
