import { type Plan, type Problem, parsePlan } from "@rateflow/model";
import { compile, type Instance, type ProblemInput } from "./instance.ts";
import type { VerifyOptions } from "./options.ts";
import { checkRefutation, provedBound } from "./proof/check-certificate.ts";
import { checkSolution, needClose } from "./proof/check-solution.ts";
import { need, PlanReader } from "./proof/read-plan.ts";
import { relativeGap } from "./solution.ts";

/** What `verify` recomputed. */
export type Verdict =
  | { readonly status: "infeasible" }
  | {
      readonly status: "optimal" | "feasible";
      readonly objective: number;
      readonly lowerBound: number;
      readonly gap: number;
    };

/**
 * Checks a plan's rates, schedule, flows and certificate, with no LP. Throws a `VerificationError` that
 * names the first fault, or an `InputError` if the problem or the plan is malformed.
 */
export function verify(problem: ProblemInput, plan: Plan, options: VerifyOptions = {}): Verdict {
  const compiled = compile(problem, options.rank);
  return verifyCompiled(compiled.problem, compiled.instance, parsePlan(plan));
}

export function verifyCompiled(problem: Problem, instance: Instance, plan: Plan): Verdict {
  const { status } = plan;
  const reader = new PlanReader(problem);
  need(status !== "unknown", () => 'status: "unknown" means that the search found no plan to verify');
  if (status === "infeasible") {
    checkRefutation(problem, instance, plan, reader);
    return { status };
  }

  const objective = checkSolution(problem, instance, plan, reader);
  needClose("objective", plan.objective, objective);
  if (plan.lifetime !== undefined && instance.goal === "max-lifetime") {
    if (objective > 0) needClose("lifetime", plan.lifetime, 1 / objective);
    else need(plan.lifetime === null, () => "lifetime: nothing drains, so it must be null");
  }

  const lowerBound = provedBound(problem, instance, reader.prices(plan.certificate));
  const claimed = plan.lowerBound;
  need(
    claimed !== null && claimed <= lowerBound + 1e-7 * objective,
    () => `lowerBound: the plan says ${claimed}, but its prices prove ${lowerBound}`,
  );
  need(
    lowerBound <= objective * (1 + 1e-5) + 1e-300,
    () => `objective: ${objective} is below the proved bound ${lowerBound}`,
  );
  if (plan.gap !== undefined) needClose("gap", plan.gap, relativeGap(objective, claimed), 1e-6);
  const gap = relativeGap(objective, lowerBound);
  const { tolerance = 1e-6 } = plan;
  need(
    status === "feasible" || gap <= tolerance + 1e-7,
    () =>
      `status: called optimal, but the proved gap ${gap.toPrecision(2)} is above the tolerance ${tolerance}`,
  );
  return { status, objective, lowerBound, gap };
}
