import { type Alternative, type Comparison, type Plan, parsePlan } from "@rateflow/model";
import { Checker, type ProblemInput } from "@rateflow/proof";
import { Clock } from "./control/clock.ts";
import { checkOptions, type SolveOptions, warnOfOptions } from "./control/options.ts";
import { instanceOf, regionsOf } from "./instance/instance.ts";
import { type Rival, rivalsOf } from "./plan/rivals.ts";
import { upgradesOf } from "./plan/upgrades.ts";
import { run } from "./run.ts";

export interface CompareOptions extends SolveOptions {
  /** The problem's own plan, if it is solved already. It is verified first. */
  readonly plan?: Plan;
}

/**
 * Solves the problem and each usual alternative to its own optimum. The limits
 * hold for each of these solves.
 */
export async function compare(input: ProblemInput, options: CompareOptions = {}): Promise<Comparison> {
  checkOptions(options);
  const withWarnings = warnOfOptions(options, "plan");
  const plan = options.plan ?? (await run(input, options));
  const checker = new Checker(input, { rank: options.rank, region: options.region });
  if (options.plan && plan.status !== "unknown") checker.verify(parsePlan(plan));
  const instance = instanceOf(checker.network, regionsOf(checker), new Clock({}));

  const solveRival = async ({
    problem = input,
    restriction,
    kind,
  }: Rival): Promise<Pick<Plan, "status" | "objective">> => {
    // No rival of an infeasible problem is feasible.
    if (plan.status === "infeasible" || restriction === "impossible")
      return { status: "infeasible", objective: null };
    if (problem === input && !restriction) return plan;
    if (options.signal?.aborted) return { status: "unknown", objective: null };
    // Other rates on the same network leave the plan's ways and prices nearly right.
    const alike = kind === "compress-alone" && instance.terminals.length > 1;
    const how = alike ? { method: undefined, start: plan } : { method: "exact" as const, start: undefined };
    return run(problem, { ...options, ...how, onPlan: undefined }, restriction);
  };
  const alternatives: Alternative[] = [];
  for (const rival of rivalsOf(input, instance)) {
    const { status, objective } = await solveRival(rival);
    const saving = objective === null || plan.objective === null ? null : savingOf(plan, objective, rival);
    alternatives.push({ kind: rival.kind, title: rival.title, status, objective, saving });
  }
  return { plan: withWarnings(plan), alternatives, ...upgradesOf(checker.problem, instance, plan) };
}

/** An optimum can lose to a restriction only by its own gap, but to another problem by any amount. */
function savingOf({ objective, status, tolerance = 0 }: Plan, other: number, { problem }: Rival): number {
  const saving = other > 0 ? 1 - (objective ?? 0) / other : 0;
  return status === "optimal" && (!problem || saving > -2 * tolerance) ? Math.max(0, saving) : saving;
}
