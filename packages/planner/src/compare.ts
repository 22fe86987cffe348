import { type Alternative, type Comparison, type Plan, parsePlan } from "@rateflow/model";
import { Checker, type ProblemInput } from "@rateflow/proof";
import { Clock } from "./control/clock.ts";
import { checkOptions, type SolveOptions, warnOfOptions } from "./control/options.ts";
import { instanceOf, regionsOf } from "./instance/instance.ts";
import { type Baseline, baselinesOf } from "./plan/baselines.ts";
import { notesOf } from "./plan/finish.ts";
import { upgradesOf } from "./plan/upgrades.ts";
import { run } from "./run.ts";

/** The options of `compare`. */
export interface CompareOptions extends Omit<SolveOptions, "allowedLinks"> {
  /** The problem's own plan, if it is solved already. It is verified first. */
  readonly plan?: Plan;
  /** Called with each alternative's title before it is solved, so that its progress can be told from the plan's. */
  readonly onAlternative?: (title: string) => void;
}

/**
 * Solves the problem and each usual alternative to its own optimum. The limits
 * hold for each of these solves.
 */
export async function compare(input: ProblemInput, options: CompareOptions = {}): Promise<Comparison> {
  checkOptions(options);
  const withWarnings = warnOfOptions(options, "plan", "onAlternative");
  const plan = options.plan ?? (await run(input, options));
  if (!options.plan) for (const note of notesOf(plan)) options.onNote?.(note);
  const checker = new Checker(input, { rank: options.rank, region: options.region });
  if (options.plan && plan.status !== "unknown") checker.verify(parsePlan(plan));
  const instance = instanceOf(checker.network, regionsOf(checker), new Clock({}));

  const solveBaseline = async ({
    problem = input,
    restriction,
    kind,
  }: Baseline): Promise<Pick<Plan, "status" | "objective">> => {
    // Every baseline of an infeasible problem is infeasible too.
    if (plan.status === "infeasible" || restriction === "impossible")
      return { status: "infeasible", objective: null };
    if (problem === input && !restriction) return plan;
    if (options.signal?.aborted) return { status: "unknown", objective: null };
    // Other rates on the same network leave the plan's flows and prices nearly optimal, so it is a good warm start.
    const alike = kind === "compress-alone" && instance.terminals.length > 1;
    const how = alike ? { method: undefined, start: plan } : { method: "exact" as const, start: undefined };
    return run(problem, { ...options, ...how, onPlan: undefined }, restriction);
  };
  const alternatives: Alternative[] = [];
  for (const baseline of baselinesOf(input, instance)) {
    options.onAlternative?.(baseline.title);
    const { status, objective } = await solveBaseline(baseline);
    const saving = objective === null || plan.objective === null ? null : savingOf(plan, objective, baseline);
    alternatives.push({ kind: baseline.kind, title: baseline.title, status, objective, saving });
  }
  return { plan: withWarnings(plan), alternatives, ...upgradesOf(checker.problem, instance, plan) };
}

/**
 * The share of the baseline's objective that the plan saves. A restriction of the same problem can beat an optimal
 * plan only within its gap, which is reported as 0. A different problem can beat it by any amount.
 */
function savingOf({ objective, status, tolerance = 0 }: Plan, other: number, { problem }: Baseline): number {
  const saving = other > 0 ? 1 - (objective ?? 0) / other : 0;
  return status === "optimal" && (!problem || saving > -2 * tolerance) ? Math.max(0, saving) : saving;
}
