import type { LinearProgram } from "./program.ts";

/** The bounds of all rows, or of all columns. */
export interface Sides {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** A program in flat arrays, so that a pass over it costs little beside a warm-started solve. */
export interface SparseProgram {
  readonly costs: Float64Array;
  readonly columns: Sides;
  readonly rows: Sides;
  /** The coefficients, in any order: `entries[k]` is in row `rowOf[k]` and column `columnOf[k]`. */
  readonly entries: Float64Array;
  readonly rowOf: Int32Array;
  readonly columnOf: Int32Array;
}

/** A value for each column and a dual for each row. */
export interface Point {
  readonly values: Float64Array;
  readonly duals: Float64Array;
}

export function byRows({ costs, columns, rows, entries, rowOf, columnOf }: SparseProgram): LinearProgram {
  const lines = Array.from(rows.lower, (lower, i) => ({
    lower,
    upper: rows.upper[i],
    indices: [] as number[],
    values: [] as number[],
  }));
  for (let k = 0; k < entries.length; k++) {
    lines[rowOf[k]].indices.push(columnOf[k]);
    lines[rowOf[k]].values.push(entries[k]);
  }
  return {
    columns: Array.from(costs, (cost, j) => ({ cost, lower: columns.lower[j], upper: columns.upper[j] })),
    rows: lines,
  };
}

export function objectiveAt({ costs }: SparseProgram, values: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < costs.length; j++) sum += costs[j] * values[j];
  return sum;
}

/** Sums, each with the sum of its terms' magnitudes, against which its rounding is judged. */
export interface Sums {
  readonly sum: Float64Array;
  readonly size: Float64Array;
}

/** The rows' activities, A · values. */
export function activities({ rows, entries, rowOf, columnOf }: SparseProgram, values: Float64Array): Sums {
  return multiply(entries, columnOf, values, rowOf, rows.lower.length);
}

/** Aᵀ · duals: each column's cost less its reduced cost. */
export function transposeProduct(
  { costs, entries, rowOf, columnOf }: SparseProgram,
  duals: Float64Array,
): Sums {
  return multiply(entries, rowOf, duals, columnOf, costs.length);
}

function multiply(
  entries: Float64Array,
  from: Int32Array,
  vector: Float64Array,
  to: Int32Array,
  count: number,
): Sums {
  const sum = new Float64Array(count);
  const size = new Float64Array(count);
  for (let k = 0; k < entries.length; k++) {
    const term = entries[k] * vector[from[k]];
    if (term === 0) continue;
    sum[to[k]] += term;
    size[to[k]] += Math.abs(term);
  }
  return { sum, size };
}

/** The bound that complementary slackness makes active for a dual or reduced cost of this sign. */
export function activeBound({ lower, upper }: Sides, at: number, dual: number): number {
  return dual > 0 ? lower[at] : upper[at];
}

/** The duals, with 0 for each whose sign points at an infinite bound. */
export function admissibleDuals(rows: Sides, duals: Float64Array): Float64Array {
  const kept = duals.slice();
  for (let i = 0; i < kept.length; i++) if (!Number.isFinite(activeBound(rows, i, kept[i]))) kept[i] = 0;
  return kept;
}

export function clamp({ lower, upper }: Sides, values: Float64Array): Float64Array {
  return values.map((value, at) => Math.min(upper[at], Math.max(lower[at], value)));
}
