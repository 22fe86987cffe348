import { activeBound, type SparseProgram, transposeProduct } from "../model/sparse-program.ts";
import type { Range } from "./range.ts";
import type { Residuals } from "./residuals.ts";

/** The relative error that an answer may have: ten times the 1e-7 that solvers commonly work to. */
const TOLERANCE = 1e-6;

/** A coefficient below this is near a solver's pivot tolerance, so it may have been ignored. */
const TINY_COEFFICIENT = 1e-6;

/**
 * Whether the residuals are too small to change the answer. Unlike `isExact`, it accepts errors that are negligible
 * beside the rest of the program. `rounding` is the relative error allowed in a sum.
 */
export function isClose(
  program: SparseProgram,
  range: Range,
  residuals: Residuals,
  rounding: number,
): boolean {
  return (
    nearlyFeasible(program, range, residuals, rounding) && nearlyOptimal(program, range, residuals, rounding)
  );
}

/**
 * Each violation must be removable by a change in one column that moves no row, nor the objective, by more than the
 * tolerance.
 */
function nearlyFeasible(
  program: SparseProgram,
  range: Range,
  residuals: Residuals,
  rounding: number,
): boolean {
  const { costs, columns, rows, entries, rowOf, columnOf } = program;
  const { values, activities, objectiveSize } = residuals;
  let largest: Float64Array | undefined;
  const step = (j: number): number => {
    largest ??= largestLinkedValues(program, values);
    const cheap = costs[j] === 0 ? 1 : objectiveSize / Math.abs(costs[j]);
    return TOLERANCE * Math.min(1, largest[j], 1 / range.columnNorms[j], cheap);
  };
  for (let j = 0; j < costs.length; j++) {
    const outside = Math.max(columns.lower[j] - values[j], values[j] - columns.upper[j]);
    if (outside > rounding * Math.abs(values[j]) && outside > step(j)) return false;
  }
  const violations = new Float64Array(rows.lower.length);
  let violated = 0;
  for (let i = 0; i < violations.length; i++) {
    const outside = Math.max(rows.lower[i] - activities.sum[i], activities.sum[i] - rows.upper[i]);
    if (outside <= rounding * activities.size[i]) continue;
    violations[i] = outside;
    violated++;
  }
  for (let k = 0; k < entries.length && violated > 0; k++) {
    const outside = violations[rowOf[k]];
    if (outside === 0 || outside > Math.abs(entries[k]) * step(columnOf[k])) continue;
    violations[rowOf[k]] = 0;
    violated--;
  }
  return violated === 0;
}

/** For each column, the largest value among the columns that a chain of rows links it to. */
function largestLinkedValues(program: SparseProgram, values: Float64Array): Float64Array {
  const { entries, rowOf, columnOf } = program;
  const parent = new Int32Array(values.length + program.rows.lower.length);
  for (let node = 0; node < parent.length; node++) parent[node] = node;
  const root = (start: number): number => {
    let node = start;
    while (parent[node] !== node) node = parent[node] = parent[parent[node]];
    return node;
  };
  for (let k = 0; k < entries.length; k++) {
    const row = values.length + rowOf[k];
    if (entries[k] === 0 || parent[row] === parent[columnOf[k]]) continue;
    const a = root(row);
    const b = root(columnOf[k]);
    parent[Math.max(a, b)] = Math.min(a, b);
  }
  const largest = new Float64Array(values.length);
  for (let j = 0; j < values.length; j++) largest[root(j)] = Math.max(largest[root(j)], Math.abs(values[j]));
  for (let j = 0; j < values.length; j++) largest[j] = largest[root(j)];
  return largest;
}

/**
 * The duality gap must be small. A reduced cost of the wrong sign, towards a far or infinite bound, is accepted only
 * if it is 1,000 times smaller than every cost that could still lower the objective.
 */
function nearlyOptimal(
  program: SparseProgram,
  range: Range,
  residuals: Residuals,
  rounding: number,
): boolean {
  const { costs, columns, rows } = program;
  const { values, duals, activities, reducedCosts, objectiveSize } = residuals;
  const allowed = TOLERANCE * objectiveSize;
  let gap = 0;
  for (let i = 0; i < duals.length; i++) {
    if (duals[i] === 0) continue;
    const slack = Math.abs(activities.sum[i] - activeBound(rows, i, duals[i]));
    if (slack > rounding * activities.size[i]) gap += Math.abs(duals[i]) * slack;
  }
  let largest = 0;
  let possibleGain = 0;
  for (let j = 0; j < costs.length; j++) {
    largest = Math.max(largest, Math.abs(values[j]));
    if (costs[j] !== 0) possibleGain += costs[j] * (values[j] - activeBound(columns, j, costs[j]));
  }
  let dualInfeasibility = 0;
  for (let j = 0; j < costs.length; j++) {
    const reduced = Math.abs(reducedCosts.sum[j]);
    if (reduced <= rounding * reducedCosts.size[j]) continue;
    const slack = Math.abs(values[j] - activeBound(columns, j, reducedCosts.sum[j]));
    gap += reduced * Math.min(slack, largest);
    if (slack > largest)
      dualInfeasibility = Math.max(dualInfeasibility, reduced / Math.min(1, range.columnNorms[j] || 1));
  }
  if (gap > allowed) return possibleGain <= allowed && gap <= TOLERANCE;
  if (dualInfeasibility === 0) return true;
  // Through a huge coefficient, a slight reduced cost can stand for a large one in another column.
  if (range.entries.most > 1 / TINY_COEFFICIENT && possibleGain > 1e3 * objectiveSize)
    dualInfeasibility *= range.entries.most;

  const mayImprove = (j: number, cost: number, reach = Infinity): boolean =>
    cost !== 0 &&
    Math.abs(cost) < 1e3 * dualInfeasibility &&
    Math.abs(cost) * Math.min(reach, Math.abs(values[j] - activeBound(columns, j, cost))) > allowed;
  for (let j = 0; j < costs.length; j++) if (mayImprove(j, costs[j])) return false;
  if (range.entries.least >= TINY_COEFFICIENT) return true;
  // A tiny coefficient times its row's dual acts as a cost that the solver missed, unless it is rounding beside the
  // column's other terms.
  const tiny = program.entries.slice();
  for (let k = 0; k < tiny.length; k++) if (Math.abs(tiny[k]) >= TINY_COEFFICIENT) tiny[k] = 0;
  const product = transposeProduct({ ...program, entries: tiny }, duals).sum;
  let widths: Float64Array | undefined;
  for (let j = 0; j < costs.length; j++) {
    if (Math.abs(product[j]) <= rounding * reducedCosts.size[j] || !mayImprove(j, -product[j])) continue;
    widths ??= impliedWidths(program);
    if (mayImprove(j, -product[j], widths[j])) return false;
  }
  return true;
}

/** How far each column can range, going by each single row and the bounds of the others in it. */
function impliedWidths({ costs, columns, rows, entries, rowOf, columnOf }: SparseProgram): Float64Array {
  const roomAbove = rows.upper.slice();
  const roomBelow = rows.lower.map((lower) => -lower);
  for (let k = 0; k < entries.length; k++) {
    if (entries[k] === 0) continue;
    roomAbove[rowOf[k]] -= entries[k] * activeBound(columns, columnOf[k], entries[k]);
    roomBelow[rowOf[k]] += entries[k] * activeBound(columns, columnOf[k], -entries[k]);
  }
  const widths = new Float64Array(costs.length).fill(Infinity);
  for (let k = 0; k < entries.length; k++) {
    const width = Math.min(roomAbove[rowOf[k]], roomBelow[rowOf[k]]) / Math.abs(entries[k]);
    if (width < widths[columnOf[k]]) widths[columnOf[k]] = width;
  }
  return widths;
}
