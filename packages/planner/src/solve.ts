import type { Plan } from "@rateflow/model";
import { compile, type ProblemInput } from "./instance.ts";
import { checkOptions, type SolveOptions } from "./options.ts";
import { run } from "./run.ts";

/**
 * Finds the best rates and flows, with their proof. The plan has passed `verify`, unless its status is
 * `unknown`. A malformed problem or option throws an `InputError`.
 */
export async function solve(problem: ProblemInput, options: SolveOptions = {}): Promise<Plan> {
  const started = performance.now();
  checkOptions(options);
  const compiled = compile(problem, options.rank);
  return run(compiled.problem, compiled.instance, options, started);
}
