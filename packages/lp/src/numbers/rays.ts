import type { LinearProgram } from "../model/program.ts";
import {
  activeBound,
  activities,
  admissibleDuals,
  type SparseProgram,
  transposeProduct,
} from "../model/sparse-program.ts";

/** A sum this small beside its terms counts as 0. No test here is absolute, so units cannot mislead it. */
const ROUNDING = 1e-11;

/** Its optimum is above 0 exactly when the program is infeasible, and its duals then show why. */
export function leastViolation({ columns, rows }: LinearProgram): LinearProgram {
  const slack = { cost: 1, lower: 0, upper: Infinity };
  return {
    columns: [
      ...columns.map(({ lower, upper }) => ({ cost: 0, lower, upper })),
      ...rows.flatMap(() => [slack, slack]),
    ],
    rows: rows.map(({ lower, upper, indices, values }, i) => ({
      lower,
      upper,
      indices: indices.concat(columns.length + 2 * i, columns.length + 2 * i + 1),
      values: values.concat(1, -1),
    })),
  };
}

/** The directions that never meet a bound, within a box. A feasible program is unbounded if one lowers the cost. */
export function recessionCone(program: SparseProgram, original: SparseProgram): SparseProgram {
  const cone = (kind: "columns" | "rows", reach: number): SparseProgram["rows"] => ({
    lower: original[kind].lower.map((lower) => (lower > -Infinity ? 0 : -reach)),
    upper: original[kind].upper.map((upper) => (upper < Infinity ? 0 : reach)),
  });
  return { ...program, columns: cone("columns", 1), rows: cone("rows", Infinity) };
}

/** Farkas's test: these multiples of the rows add up to one that no values within their bounds can meet. */
export function provesInfeasible(program: SparseProgram, multipliers: Float64Array): boolean {
  const duals = admissibleDuals(program.rows, multipliers);
  const product = transposeProduct(program, duals);
  let excess = 0;
  let size = 0;
  for (const [i, dual] of duals.entries()) {
    const term = dual === 0 ? 0 : dual * activeBound(program.rows, i, dual);
    excess += term;
    size += Math.abs(term);
  }
  for (const [j, sum] of product.sum.entries()) {
    if (Math.abs(sum) <= ROUNDING * product.size[j]) continue;
    const bound = activeBound(program.columns, j, -sum);
    excess -= sum * bound;
    size += product.size[j] * Math.abs(bound);
  }
  // A thousand times the rounding of one term: any smaller excess proves nothing.
  return product.size.every(Number.isFinite) && excess > 1e-13 * size;
}

/** Whether the cost falls along a direction, and no row ever stops it. The columns' bounds must not. */
export function isDescentRay(program: SparseProgram, direction: Float64Array): boolean {
  const { sum, size } = activities(program, direction);
  const free = sum.every(
    (rise, i) =>
      Math.abs(rise) <= ROUNDING * size[i] || !Number.isFinite(activeBound(program.rows, i, -rise)),
  );
  const terms = program.costs.map((cost, j) => cost * direction[j]);
  const fall = -terms.reduce((total, term) => total + term, 0);
  const fallSize = terms.reduce((total, term) => total + Math.abs(term), 0);
  return free && size.every(Number.isFinite) && fall > ROUNDING * fallSize;
}
