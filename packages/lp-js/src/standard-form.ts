import type { LinearProgram } from "@rateflow/lp";

/** Minimise cost · x over x ≥ 0 and inequalities Σ value · x ≤ bound. */
export interface StandardForm {
  readonly costs: readonly number[];
  readonly inequalities: readonly Inequality[];
  /** The original program's values and duals, from this form's values and its multipliers ≥ 0. */
  restore(values: Float64Array, multipliers: Float64Array): { values: Float64Array; duals: Float64Array };
}

export interface Inequality {
  readonly indices: readonly number[];
  readonly values: readonly number[];
  readonly bound: number;
}

/**
 * Each variable is counted from the bound that its cost prefers. Costs are then mostly positive, so the
 * library's first phase, a dual simplex, does most of the work.
 */
export function standardForm({ columns, rows }: LinearProgram): StandardForm {
  const costs: number[] = [];
  const inequalities: Inequality[] = [];
  const substitutions = columns.map(({ cost, lower, upper }) => {
    const fromUpper = upper < Infinity && (cost < 0 || lower === -Infinity);
    const free = lower === -Infinity && upper === Infinity;
    const signs = lower === upper ? [] : free ? [1, -1] : [fromUpper ? -1 : 1];
    const parts = signs.map((sign) => ({ sign, index: costs.push(sign * cost) - 1 }));
    if (parts.length > 0 && upper - lower < Infinity)
      inequalities.push({ indices: [parts[0].index], values: [1], bound: upper - lower });
    return { origin: free ? 0 : fromUpper ? upper : lower, parts };
  });

  const sides = rows.map((row) => {
    const indices: number[] = [];
    const values: number[] = [];
    let shift = 0;
    row.indices.forEach((j, at) => {
      shift += row.values[at] * substitutions[j].origin;
      for (const { sign, index } of substitutions[j].parts) {
        indices.push(index);
        values.push(sign * row.values[at]);
      }
    });
    const add = (sign: number, bound: number): number =>
      Number.isFinite(bound)
        ? inequalities.push({
            indices,
            values: values.map((value) => sign * value),
            bound: sign * (bound - shift),
          }) - 1
        : -1;
    return { lower: add(-1, row.lower), upper: add(1, row.upper) };
  });

  return {
    costs,
    inequalities,
    restore: (values, multipliers) => ({
      values: Float64Array.from(substitutions, ({ origin, parts }) => {
        const value = parts.reduce((sum, { sign, index }) => sum + sign * values[index], origin);
        // Counting from a bound leaves its rounding in a value of 0.
        return Math.abs(value) <= 4 * Number.EPSILON * Math.abs(origin) ? 0 : value;
      }),
      duals: Float64Array.from(
        sides,
        ({ lower, upper }) => (multipliers[lower] ?? 0) - (multipliers[upper] ?? 0),
      ),
    }),
  };
}
