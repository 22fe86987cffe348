import {
  activeBound,
  activities,
  admissibleDuals,
  type Point,
  type SparseProgram,
  type Sums,
  transposeProduct,
} from "../model/sparse-program.ts";

/** A point's row activities and reduced costs, each with the magnitude of its terms. */
export interface Residuals extends Point {
  readonly activities: Sums;
  readonly reducedCosts: Sums;
  /** Σ |cost · value|. */
  readonly objectiveSize: number;
}

/** Returns nothing if a sum is not finite. */
export function residualsOf(program: SparseProgram, point: Point): Residuals | undefined {
  const { costs } = program;
  const { values } = point;
  const duals = admissibleDuals(program.rows, point.duals);
  const rows = activities(program, values);
  const { sum, size } = transposeProduct(program, duals);
  let objectiveSize = 0;
  let total = 0;
  for (let j = 0; j < costs.length; j++) {
    sum[j] = costs[j] - sum[j];
    size[j] += Math.abs(costs[j]);
    objectiveSize += Math.abs(costs[j] * values[j]);
    total += size[j];
  }
  for (let i = 0; i < duals.length; i++) total += rows.size[i] + Math.abs(point.duals[i]);
  if (!Number.isFinite(total + objectiveSize)) return undefined;
  return { values, duals, activities: rows, reducedCosts: { sum, size }, objectiveSize };
}

/** The relative error of a sum of some thousand terms in 64 bits. */
const ROUNDING = 1e-12;

/**
 * Whether the point is optimal but for rounding: each condition holds relative to its own terms, with
 * no absolute tolerance, so the verdict is the same in any units.
 */
export function isExact({ costs, columns, rows }: SparseProgram, residuals: Residuals): boolean {
  const { values, duals, activities, reducedCosts, objectiveSize } = residuals;
  for (let i = 0; i < duals.length; i++) {
    const activity = activities.sum[i];
    const allowed = ROUNDING * activities.size[i];
    if (Math.max(rows.lower[i] - activity, activity - rows.upper[i]) > allowed) return false;
    if (duals[i] !== 0 && Math.abs(activity - activeBound(rows, i, duals[i])) > allowed) return false;
  }
  let cancellationError = 0;
  for (let j = 0; j < costs.length; j++) {
    const value = values[j];
    const reduced = reducedCosts.sum[j];
    const allowed = ROUNDING * Math.abs(value);
    if (Math.max(columns.lower[j] - value, value - columns.upper[j]) > allowed) return false;
    const slack = Math.abs(value - activeBound(columns, j, reduced));
    if (Math.abs(reduced) > ROUNDING * reducedCosts.size[j] && slack > allowed) return false;
    cancellationError += Number.EPSILON * reducedCosts.size[j] * Math.abs(value);
  }
  // Huge duals that cancel would hide the very costs that make up the objective.
  return objectiveSize === 0 || cancellationError <= 1e-6 * objectiveSize;
}

/** Whether a cost that points at an infinite bound is small enough to be lost in the rounding of others. */
export function mayHideRay(
  { costs, columns }: SparseProgram,
  residuals: Residuals,
  rounding: number,
): boolean {
  let least = Infinity;
  let most = 0;
  for (let j = 0; j < costs.length; j++) {
    most = Math.max(most, residuals.reducedCosts.size[j]);
    if (costs[j] !== 0 && !Number.isFinite(activeBound(columns, j, costs[j])))
      least = Math.min(least, Math.abs(costs[j]));
  }
  return least < 100 * rounding * most;
}
