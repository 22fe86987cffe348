import type { Measure, Plan, Problem, Replay } from "@rateflow/model";
import { type PlanArrays, Routing } from "@rateflow/netcode";
import type { RankOracle } from "@rateflow/polymatroid";
import { type Load, objectiveOf, spendingOf } from "@rateflow/proof";
import { sum } from "../sum.ts";

/** What three loads mean for links, cost, batteries and limits. */
export function compareLoads(
  problem: Problem,
  planned: PlanArrays,
  loads: Measure<Load>,
): Pick<Replay, "links" | "broadcasts" | "cost" | "lifetime" | "overloads"> {
  const { senders } = planned;
  const each = <Value>(of: (load: Load) => Value): Measure<Value> => ({
    planned: of(loads.planned),
    measured: of(loads.measured),
    alone: of(loads.alone),
  });
  const used = [...loads.planned.sent.keys()]
    .map((sender) => ({ sender, rates: each(({ sent }) => sent[sender]) }))
    .filter(({ rates }) => rates.planned + rates.measured + rates.alone > 0);
  const { measured, alone } = each((load) => overloadsOf(problem, planned, load));
  return {
    links: used.flatMap(({ sender, rates }) =>
      sender < senders.firstBroadcast ? { link: senders.links[sender], ...rates } : [],
    ),
    broadcasts: used.flatMap(({ sender, rates }) =>
      sender < senders.firstBroadcast ? [] : { broadcast: sender - senders.firstBroadcast, ...rates },
    ),
    cost: each((load) => objectiveOf({ ...planned, goal: "min-cost" }, load)),
    lifetime: each((load) => {
      const drain = objectiveOf({ ...planned, goal: "max-lifetime" }, load);
      return drain > 0 ? 1 / drain : null;
    }),
    overloads: { measured, alone },
  };
}

/** The least objective among the loads that exceed the limits no more than the first. */
export function bestLoad(problem: Problem, planned: PlanArrays, loads: readonly Load[]): Load {
  const worst = (load: Load): number => overloadsOf(problem, planned, load)[0]?.factor ?? 1;
  return loads.reduce((best, load) =>
    worst(load) <= worst(best) && objectiveOf(planned, load) < objectiveOf(planned, best) ? load : best,
  );
}

/** The worst first. A limit of 0 counts as exceeded a million times. */
export function overloadsOf(
  problem: Problem,
  planned: PlanArrays,
  load: Load,
): Replay["overloads"]["measured"] {
  const { senders, capacity } = planned;
  const over = (used: number, limit: number, name: () => string): { name: string; factor: number } | [] =>
    used > limit * (1 + 1e-6) ? { name: name(), factor: Math.min(1e6, used / limit) } : [];
  const senderName = (sender: number): string =>
    sender < senders.firstBroadcast
      ? `link ${senders.links[sender]}`
      : `broadcast ${sender - senders.firstBroadcast}`;
  const spent = spendingOf(planned, load);
  return [
    ...[...load.sent].flatMap((sent, sender) => over(sent, capacity[sender], () => senderName(sender))),
    ...(problem.budgets ?? []).flatMap(({ id, limit }, j) => over(spent[j], limit, () => `budget ${id}`)),
  ].sort((a, b) => b.factor - a.factor);
}

/** The planner's `solve`. */
export type Solve = (problem: Problem, options: { readonly rank: RankOracle }) => Promise<Plan>;

/** The best routes for sources that send these rates whatever the others do, if there are any. */
export async function routesFor(
  problem: Problem,
  rates: Float64Array,
  solve: Solve,
): Promise<Routing | undefined> {
  const rank = {
    size: rates.length,
    rank: (subset: readonly number[]): number => sum(subset.map((i) => rates[i])),
  };
  const plan = await solve(problem, { rank });
  return plan.objective === null ? undefined : new Routing(problem, plan, { rank });
}
