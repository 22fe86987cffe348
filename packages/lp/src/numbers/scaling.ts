import type { Deadline } from "../model/deadline.ts";
import type { Sides, SparseProgram } from "../model/sparse-program.ts";
import { curtisReid, type Exponents } from "./curtis-reid.ts";
import { COEFFICIENT_LIMIT, clip, loosen, SOLVER_INFINITY, type Span, spanOf } from "./range.ts";

/**
 * A change of units by powers of two, which rounds nothing. Costs and bounds that still reach their limits are clipped
 * or loosened, so an answer counts only once it is checked against the program itself.
 */
export interface Scaling extends Exponents {
  readonly costLimit: number;
  readonly boundLimit: number;
}

export function unscaled({ costs, rows }: SparseProgram): Scaling {
  return {
    rows: new Float64Array(rows.lower.length),
    columns: new Float64Array(costs.length),
    cost: 0,
    bound: 0,
    costLimit: SOLVER_INFINITY,
    boundLimit: SOLVER_INFINITY,
  };
}

/** Units to try, the likeliest first. No one choice suits both an outlier that matters and one that does not. */
export function* scalings(program: SparseProgram, deadline: Deadline): Generator<Scaling> {
  yield { ...curtisReid(program, 1, deadline), costLimit: SOLVER_INFINITY, boundLimit: SOLVER_INFINITY };
  // The second balances the matrix almost alone, with little weight on costs and bounds.
  const bases = [
    () => curtisReid(program, 2 ** -10, deadline),
    () => unscaled(program),
    () => equilibrate(program, ["rows", "columns"]),
    () => equilibrate(program, ["columns", "rows"]),
  ];
  for (const findBase of bases) {
    const base = findBase();
    const { costs, columns, rows } = rescale(program, { ...base, costLimit: Infinity, boundLimit: Infinity });
    for (const bound of shiftsFor(spanOf(columns.lower, columns.upper, rows.lower, rows.upper))) {
      for (const cost of shiftsFor(spanOf(costs))) {
        yield {
          ...base,
          cost: base.cost + cost.shift,
          bound: base.bound - bound.shift,
          costLimit: cost.limit,
          boundLimit: bound.limit,
        };
      }
    }
  }
}

/** Brings the largest coefficient of each row and column near 1, and lets the rest be as small as they are. */
function equilibrate(program: SparseProgram, order: readonly ("rows" | "columns")[]): Exponents {
  const { entries, rowOf, columnOf } = program;
  const units = unscaled(program);
  for (const kind of order) {
    const [lineOf, sign] = kind === "rows" ? [rowOf, -1] : [columnOf, 1];
    const norms = new Float64Array(units[kind].length);
    for (let k = 0; k < entries.length; k++) {
      const entry = shifted(entries[k], units.rows[rowOf[k]] - units.columns[columnOf[k]]);
      norms[lineOf[k]] = Math.max(norms[lineOf[k]], Math.abs(entry));
    }
    units[kind].set(norms.map((norm) => sign * Math.round(Math.log2(norm || 1))));
  }
  return units;
}

/**
 * Shifts for numbers of this span. The first brings the smallest to 1 and clips at 2³⁰. A span over 2²⁰ gets two more:
 * as much of it as fits between 2⁻¹⁰ and 2⁶², and the largest at 2¹⁰.
 */
function shiftsFor({ least, most }: Span): { shift: number; limit: number }[] {
  if (most === 0) return [{ shift: 0, limit: SOLVER_INFINITY }];
  const [low, high] = [Math.round(Math.log2(least)), Math.round(Math.log2(most))];
  const small = { shift: -low, limit: 2 ** 30 };
  if (high - low < 20) return [small];
  return [
    small,
    { shift: Math.min(-low - 10, 62 - high), limit: SOLVER_INFINITY },
    { shift: 10 - high, limit: SOLVER_INFINITY },
  ];
}

/** The program in other units, unless one of its coefficients is then too large for a solver. */
export function scaledProgram(program: SparseProgram, scaling: Scaling): SparseProgram | undefined {
  const { entries, rowOf, columnOf } = program;
  const scaled = new Float64Array(entries.length);
  for (let k = 0; k < entries.length; k++) {
    scaled[k] = shifted(entries[k], scaling.rows[rowOf[k]] - scaling.columns[columnOf[k]]);
    if (Math.abs(scaled[k]) >= COEFFICIENT_LIMIT) return undefined;
  }
  return { ...rescale(program, scaling), entries: scaled, rowOf, columnOf };
}

export function originalValues({ columns, bound }: Scaling, values: Float64Array): Float64Array {
  return columns.map((exponent, j) => shifted(values[j], bound - exponent));
}

export function originalDuals({ rows, cost }: Scaling, duals: Float64Array): Float64Array {
  return rows.map((exponent, i) => shifted(duals[i], exponent - cost));
}

function rescale(
  { costs, columns, rows }: SparseProgram,
  scaling: Scaling,
): Pick<SparseProgram, "costs" | "columns" | "rows"> {
  const sides = (from: Sides, exponents: Float64Array): Sides => {
    const to = { lower: from.lower.slice(), upper: from.upper.slice() };
    for (let at = 0; at < exponents.length; at++) {
      const shift = exponents[at] - scaling.bound;
      const { lower, upper } = loosen(
        { lower: shifted(from.lower[at], shift), upper: shifted(from.upper[at], shift) },
        scaling.boundLimit,
      );
      to.lower[at] = lower;
      to.upper[at] = upper;
    }
    return to;
  };
  return {
    costs: costs.map((cost, j) => clip(shifted(cost, scaling.cost - scaling.columns[j]), scaling.costLimit)),
    columns: sides(columns, scaling.columns),
    rows: sides(rows, scaling.rows),
  };
}

/** value · 2 ^ exponent, in two steps since the power alone may overflow. */
function shifted(value: number, exponent: number): number {
  if (exponent === 0 || value === 0 || !Number.isFinite(value)) return value;
  const half = exponent >> 1;
  return value * 2 ** half * 2 ** (exponent - half);
}
