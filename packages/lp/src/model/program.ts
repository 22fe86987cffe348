import type { Bounds } from "./backend.ts";

/** A whole linear program to minimise, row by row. */
export interface LinearProgram {
  readonly columns: readonly (Bounds & { readonly cost: number })[];
  readonly rows: readonly (Bounds & {
    readonly indices: readonly number[];
    readonly values: readonly number[];
  })[];
}

/** Relative to the size of the terms that make up each residual. Ten times the 1e-7 that solvers commonly work to. */
const TOLERANCE = 1e-6;

/** Checks feasibility, dual signs and the duality gap. Returns the first fault in words, if any. */
export function residualFault(
  program: LinearProgram,
  values: Float64Array,
  duals: Float64Array,
): string | undefined {
  const { columns, rows } = program;
  if (values.length !== columns.length || duals.length !== rows.length)
    return "the solution has the wrong size";
  if (!values.every(Number.isFinite) || !duals.every(Number.isFinite)) return "the solution is not finite";
  const reduced = Float64Array.from(columns, ({ cost }) => cost);
  const reducedSize = reduced.map(Math.abs);
  let gap = 0;
  const fault = (
    { lower, upper }: Bounds,
    value: number,
    size: number,
    dual: number,
    dualSize: number,
  ): string | undefined => {
    const outside = Math.max(lower - value, value - upper);
    if (outside > TOLERANCE * (1 + size)) return `is ${outside.toPrecision(2)} outside its bounds`;
    const slack = dual > 0 ? value - lower : upper - value;
    if (slack < Infinity) gap += Math.abs(dual) * slack;
    else if (Math.abs(dual) > TOLERANCE * (1 + dualSize)) return "has a dual value of the wrong sign";
    return undefined;
  };
  for (const [i, row] of rows.entries()) {
    let activity = 0;
    let size = 0;
    row.indices.forEach((j, at) => {
      activity += row.values[at] * values[j];
      size += Math.abs(row.values[at] * values[j]);
      reduced[j] -= row.values[at] * duals[i];
      reducedSize[j] += Math.abs(row.values[at] * duals[i]);
    });
    const found = fault(row, activity, size, duals[i], 0);
    if (found) return `row ${i} ${found}`;
  }
  let size = 1;
  for (const [j, column] of columns.entries()) {
    const found = fault(column, values[j], Math.abs(values[j]), reduced[j], reducedSize[j]);
    if (found) return `column ${j} ${found}`;
    size += Math.abs(column.cost * values[j]);
  }
  return gap > TOLERANCE * size ? `the duality gap is ${gap.toPrecision(2)}` : undefined;
}
