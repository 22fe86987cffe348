import type { Plan, Problem } from "@rateflow/model";
import { type SolveOptions, solve } from "@rateflow/planner";

/**
 * Solves only as far as a search needs: until the objective is proved, or the bound reaches `cutoff`. So it leaves out
 * the cheapest of the longest-lived plans, which can take most of a solve.
 */
export async function probe(problem: Problem, options: SolveOptions, cutoff: number): Promise<Plan> {
  const { signal, tolerance = 1e-6 } = options;
  let isEnough = false;
  return solve(problem, {
    ...options,
    // The caller's signal may be one that is polled and sends no event.
    signal: Object.defineProperty(new AbortController().signal, "aborted", {
      get: () => isEnough || Boolean(signal?.aborted),
    }),
    onProgress({ lowerBound, objective }) {
      isEnough = lowerBound >= Math.min(cutoff, (objective ?? Infinity) * (1 - tolerance / 2));
    },
  });
}
