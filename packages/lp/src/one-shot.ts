import type { Bounds, LpBackend, LpFailure, LpResult } from "./backend.ts";
import { guardModel, type UnguardedModel } from "./guard.ts";
import { type LinearProgram, residualFault } from "./program.ts";

export type OneShotAnswer =
  | { readonly status: "optimal"; readonly values: ArrayLike<number>; readonly duals: ArrayLike<number> }
  | LpFailure;

/** A solver that takes a whole program each time. */
export interface OneShotSolver {
  readonly name: string;
  /** How many different ways `solve` has. The next is tried when one fails numerically. Default 1. */
  readonly attempts?: number;
  /** The program has at least one row and one column. `timeLimit` is in seconds, and may be infinite. */
  solve(
    program: LinearProgram,
    options: { readonly timeLimit: number; readonly attempt: number },
  ): OneShotAnswer | Promise<OneShotAnswer>;
}

/**
 * Makes a full backend of a one-shot solver. It keeps the model between solves and takes no answer on
 * trust: an optimum must pass a residual check, and "infeasible" or "unbounded" must be borne out by
 * the checked optimum of an auxiliary program.
 */
export function createOneShotBackend(solver: OneShotSolver): LpBackend {
  return { name: solver.name, createModel: () => guardModel(storedModel(solver)) };
}

function storedModel(solver: OneShotSolver): UnguardedModel {
  let columns: { cost: number; lower: number; upper: number }[] = [];
  let rows: { lower: number; upper: number; indices: number[]; values: number[] }[] = [];
  const setBounds = (lines: Bounds[], indices: readonly number[], bounds: readonly Bounds[]): void => {
    for (const [at, { lower, upper }] of bounds.entries())
      Object.assign(lines[indices[at]], { lower, upper });
  };
  return {
    addColumns(added) {
      for (const { cost, lower, upper, indices = [], values = [] } of added) {
        for (let at = 0; at < indices.length; at++) {
          rows[indices[at]].indices.push(columns.length);
          rows[indices[at]].values.push(values[at]);
        }
        columns.push({ cost, lower, upper });
      }
    },
    addRows(added) {
      for (const { lower, upper, indices = [], values = [] } of added) {
        rows.push({ lower, upper, indices: Array.from(indices), values: Array.from(values) });
      }
    },
    removeColumns(removed) {
      const gone = new Set(removed);
      let kept = 0;
      const renumbered = columns.map((_, j) => (gone.has(j) ? -1 : kept++));
      columns = columns.filter((_, j) => !gone.has(j));
      for (const row of rows) {
        row.values = row.values.filter((_, at) => !gone.has(row.indices[at]));
        row.indices = row.indices.map((j) => renumbered[j]).filter((j) => j >= 0);
      }
    },
    removeRows(removed) {
      const gone = new Set(removed);
      rows = rows.filter((_, i) => !gone.has(i));
    },
    setCosts(indices, costs) {
      for (const [at, j] of indices.entries()) columns[j].cost = costs[at];
    },
    setColumnBounds: (indices, bounds) => setBounds(columns, indices, bounds),
    setRowBounds: (indices, bounds) => setBounds(rows, indices, bounds),
    solve: ({ timeLimit = Infinity } = {}) =>
      solveChecked(solver, { columns, rows }, performance.now() + 1000 * timeLimit),
    dispose() {
      columns = [];
      rows = [];
    },
  };
}

async function solveChecked(
  solver: OneShotSolver,
  program: LinearProgram,
  deadline: number,
): Promise<LpResult> {
  const claim = await findOptimum(solver, program, deadline);
  if (claim.status !== "infeasible" && claim.status !== "unbounded") return claim;
  const violation = await findOptimum(solver, leastViolation(program), deadline);
  if (violation.status === "optimal" && violation.objective > 1e-8) return { status: "infeasible" };
  const ray =
    violation.status === "optimal" ? await findOptimum(solver, steepestRay(program), deadline) : violation;
  if (ray.status === "optimal" && ray.objective < -1e-8) return { status: "unbounded" };
  if (ray.status === "time-limit" || ray.status === "too-large") return ray;
  return {
    status: "numerical-failure",
    message: `the solver called the program ${claim.status}, which a check did not bear out`,
  };
}

/** Tries each of the solver's ways until one gives an optimum that passes the residual check. */
async function findOptimum(
  solver: OneShotSolver,
  program: LinearProgram,
  deadline: number,
): Promise<LpResult> {
  const padded = withRowAndColumn(program);
  let failure: LpFailure | undefined;
  for (let attempt = 0; attempt < (solver.attempts ?? 1); attempt++) {
    const timeLimit = (deadline - performance.now()) / 1000;
    if (timeLimit <= 0) return { status: "time-limit" };
    const answer = await solver.solve(padded, { timeLimit, attempt });
    if (answer.status === "time-limit" || answer.status === "too-large") return answer;
    if (answer.status !== "optimal") {
      if (!failure || failure.status === "numerical-failure") failure = answer;
      continue;
    }
    const [values, duals] = [Float64Array.from(answer.values), Float64Array.from(answer.duals)];
    const message = residualFault(padded, values, duals);
    if (!message) {
      const objective = program.columns.reduce((sum, { cost }, j) => sum + cost * values[j], 0);
      return {
        status: "optimal",
        objective,
        values: values.slice(0, program.columns.length),
        duals: duals.slice(0, program.rows.length),
      };
    }
    failure ??= { status: "numerical-failure", message };
  }
  return failure ?? { status: "numerical-failure" };
}

/** Few solvers accept an empty program. */
function withRowAndColumn({ columns, rows }: LinearProgram): LinearProgram {
  return {
    columns: columns.length > 0 ? columns : [{ cost: 0, lower: 0, upper: 1 }],
    rows: rows.length > 0 ? rows : [{ lower: -Infinity, upper: 1, indices: [], values: [] }],
  };
}

/** Its optimum is above 0 exactly when the program is infeasible. */
function leastViolation({ columns, rows }: LinearProgram): LinearProgram {
  const slack = { cost: 1, lower: 0, upper: Infinity };
  return {
    columns: [...columns.map((column) => ({ ...column, cost: 0 })), ...rows.flatMap(() => [slack, slack])],
    rows: rows.map((row, i) => ({
      ...row,
      indices: [...row.indices, columns.length + 2 * i, columns.length + 2 * i + 1],
      values: [...row.values, 1, -1],
    })),
  };
}

/** Its optimum is below 0 exactly when a feasible program is unbounded. */
function steepestRay({ columns, rows }: LinearProgram): LinearProgram {
  const cone = ({ lower, upper }: Bounds, reach: number): Bounds => ({
    lower: lower > -Infinity ? 0 : -reach,
    upper: upper < Infinity ? 0 : reach,
  });
  return {
    columns: columns.map((column) => ({ ...column, ...cone(column, 1) })),
    rows: rows.map((row) => ({ ...row, ...cone(row, Infinity) })),
  };
}
