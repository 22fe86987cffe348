import type { Bounds } from "../model/backend.ts";
import type { SparseProgram } from "../model/sparse-program.ts";

/** Solvers reject a coefficient from here on. */
export const COEFFICIENT_LIMIT = 1e15;

/** Solvers read a cost or a bound from here on as infinite. */
export const SOLVER_INFINITY = 1e20;

/** The least and the greatest magnitude among numbers that are neither 0 nor infinite. */
export interface Span {
  readonly least: number;
  readonly most: number;
}

/** The sizes of a program's numbers. */
export interface Range {
  readonly entries: Span;
  readonly costs: Span;
  readonly bounds: Span;
  /** Each column's largest coefficient. */
  readonly columnNorms: Float64Array;
  /**
   * Every row and column has its largest coefficient between 1e-6 and 1e12, so that a tiny residual is really
   * negligible.
   */
  readonly wellScaled: boolean;
}

export function rangeOf({ costs, columns, rows, entries, rowOf, columnOf }: SparseProgram): Range {
  const rowNorms = new Float64Array(rows.lower.length);
  const columnNorms = new Float64Array(costs.length);
  let least = Infinity;
  for (let k = 0; k < entries.length; k++) {
    const size = Math.abs(entries[k]);
    if (size > rowNorms[rowOf[k]]) rowNorms[rowOf[k]] = size;
    if (size > columnNorms[columnOf[k]]) columnNorms[columnOf[k]] = size;
    if (size < least && size > 0) least = size;
  }
  const norms = spanOf(rowNorms, columnNorms);
  return {
    entries: { least, most: norms.most },
    costs: spanOf(costs),
    bounds: spanOf(columns.lower, columns.upper, rows.lower, rows.upper),
    columnNorms,
    wellScaled: norms.least >= 1e-6 && norms.most <= 1e12,
  };
}

export function spanOf(...arrays: readonly Float64Array[]): Span {
  let least = Infinity;
  let most = 0;
  for (const array of arrays) {
    for (let at = 0; at < array.length; at++) {
      const size = Math.abs(array[at]);
      if (size > 0 && size < least) least = size;
      if (size > most && size < Infinity) most = size;
    }
  }
  return { least, most };
}

/** Whether every number is within a factor of `limit` of 1. */
export function within({ entries, costs, bounds }: Range, limit: number): boolean {
  return [entries, costs, bounds].every(({ least, most }) => least * limit >= 1 && most <= limit);
}

export function describeRange({ entries, costs, bounds }: Range): string {
  return Object.entries({ coefficients: entries, costs, bounds })
    .filter(([, { most }]) => most > 0)
    .map(([name, { least, most }]) => `${name} from ${least.toExponential(0)} to ${most.toExponential(0)}`)
    .join(", ");
}

/** Clips a number that reaches the limit to half of it. */
export function clip(value: number, limit: number): number {
  return Math.abs(value) < limit ? value : (Math.sign(value) * limit) / 2;
}

/** Loosens bounds that reach the limit, so that they admit all they did. */
export function loosen({ lower, upper }: Bounds, limit: number): Bounds {
  return {
    lower: lower <= -limit ? -Infinity : clip(lower, limit),
    upper: upper >= limit ? Infinity : clip(upper, limit),
  };
}
