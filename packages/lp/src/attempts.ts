import type { LpFailure, LpResult } from "./model/backend.ts";
import type { Deadline } from "./model/deadline.ts";
import { type LinearProgram, residualFault } from "./model/program.ts";
import type { OneShotSolver } from "./model/solver.ts";

/** Tries each of the solver's ways until one gives an optimum that passes the residual check. */
export async function findOptimum(
  solver: OneShotSolver,
  program: LinearProgram,
  deadline: Deadline,
): Promise<LpResult> {
  const padded = withRowAndColumn(program);
  let failure: LpFailure | undefined;
  for (let attempt = 0; attempt < (solver.attempts ?? 1); attempt++) {
    if (deadline.passed) return { status: "time-limit" };
    if (attempt > 0) deadline.onRecovery?.("retried");
    const answer = await solver.solve(padded, { ...deadline.remaining(), attempt });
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
