import type { Plan, Problem } from "@rateflow/model";
import { type SolveOptions, solve } from "@rateflow/planner";
import { loadBackend } from "./backends.ts";

/** The best routes of a replay's rival. Its measured rates are not exact enough for a finer tolerance. */
export async function solveRival(problem: Problem, options: Pick<SolveOptions, "rank">): Promise<Plan> {
  return solve(problem, { ...options, tolerance: 1e-4, backend: await loadBackend() });
}
