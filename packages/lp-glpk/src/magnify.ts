import type { LinearProgram } from "@rateflow/lp";

/** glpk.js fixes the tolerance on reduced costs at 1e-7. With costs this many times as large, that is 8e-10. */
export const COST_FACTOR = 128;

/** GLPK divides all costs until none is above this, which would undo the factor. */
const LARGEST_COST = 1000;

/** A column in smaller units would have entries near GLPK's tolerance on pivots. */
const SMALLEST_UNIT = 2 ** -20;

/**
 * The program with `COST_FACTOR` times the objective, and so times the duals. Expensive columns are counted in smaller
 * `units`. All are powers of two, which round nothing.
 */
export function magnifyCosts({ columns, rows }: LinearProgram): { program: LinearProgram; units: number[] } {
  const units = columns.map(({ cost }) => {
    const room = 2 ** Math.floor(Math.log2(LARGEST_COST / Math.abs(cost)));
    return Math.min(1, Math.max(SMALLEST_UNIT, room / COST_FACTOR));
  });
  const program = {
    columns: columns.map(({ cost, lower, upper }, j) => ({
      cost: cost * units[j] * COST_FACTOR,
      lower: lower / units[j],
      upper: upper / units[j],
    })),
    rows: rows.map((row) => ({
      ...row,
      values: row.values.map((value, at) => value * units[row.indices[at]]),
    })),
  };
  return { program, units };
}
