import type { Plan, Problem } from "@rateflow/model";
import type { PlanArrays, Routing } from "@rateflow/netcode";
import { ceoRegion, nearestBase, type TimeShare } from "@rateflow/polymatroid";
import { objectiveOf } from "@rateflow/proof";

/** The longest cycle of blocks, and the most guides that it may need. */
const MOST_BLOCKS = 32;
const MOST_GUIDES = 2048;

/**
 * A source has one stream for all terminals, since random mixing cannot give each a prefix of its own. They all decode
 * by the schedule whose rates are cheapest to bring to all.
 */
export function leadingTerminal(routing: Routing): number {
  const planned = routing.arrays;
  const costs = planned.rates.map((rates) => {
    const load = routing.loadOf(rates);
    const over = load.sent.some((sent, sender) => sent > planned.capacity[sender] * (1 + 1e-6));
    return { over, objective: objectiveOf(planned, load) };
  });
  const order = [...costs.keys()].sort(
    (a, b) => Number(costs[a].over) - Number(costs[b].over) || costs[a].objective - costs[b].objective,
  );
  return order[0];
}

/** By source. */
export function quantizerRatesOf({ sources }: Problem, { terminals }: Plan): number[] {
  const rates = new Map(terminals[0].rates.map(({ source, quantizerRate }) => [source, quantizerRate]));
  return sources.map((id) => rates.get(id) ?? 0);
}

/** An order of all sources for each block of a cycle, such that any run of blocks is near the schedule's shares. */
export function cycleOf(problem: Problem, plan: Plan, planned: PlanArrays, terminal: number): number[][] {
  const stages = stagesOf(problem, plan, planned, terminal);
  const shared = stages.reduce((count, stage) => count + (stage.length > 1 ? stage[0].order.length : 0), 0);
  const length = shared === 0 ? 1 : Math.max(2, Math.min(MOST_BLOCKS, Math.floor(MOST_GUIDES / shared)));
  const owed = stages.map((stage) => stage.map(() => 0));
  return Array.from({ length }, () =>
    stages.flatMap((stage, s) => {
      owed[s] = owed[s].map((debt, j) => debt + stage[j].share);
      const most = owed[s].indexOf(Math.max(...owed[s]));
      owed[s][most]--;
      return stage[most].order;
    }),
  );
}

function stagesOf(
  problem: Problem,
  plan: Plan,
  planned: PlanArrays,
  terminal: number,
): (readonly TimeShare[])[] {
  const { model } = problem;
  if (model.kind === "ceo") {
    const rank = ceoRegion(model).rankFor(quantizerRatesOf(problem, plan));
    let corners = 0;
    const shouldStop = (): boolean => corners++ > 500;
    return [nearestBase(rank, planned.rates[terminal], { tolerance: 1e-4, shouldStop }).mix];
  }
  const schedule =
    plan.terminals.find((each) => each.terminal === problem.terminals[terminal])?.schedule ?? [];
  return planned.schedules[terminal].map((stage, s) =>
    stage.map((order, j) => ({ order, share: schedule[s][j].share })),
  );
}
