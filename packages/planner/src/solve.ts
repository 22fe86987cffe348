import type { Plan } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { checkOptions, type SolveOptions, warnOfOptions } from "./control/options.ts";
import { notesOf } from "./plan/finish.ts";
import { run } from "./run.ts";

/**
 * Finds the best rates and flows, with their proof. The plan has passed `verify`, unless its status is
 * `unknown`. A malformed problem or option throws an `InputError`.
 */
export async function solve(problem: ProblemInput, options: SolveOptions = {}): Promise<Plan> {
  checkOptions(options);
  const withWarnings = warnOfOptions(options);
  const plan = await run(problem, options);
  for (const note of notesOf(plan)) options.onNote?.(note);
  return withWarnings(plan);
}
