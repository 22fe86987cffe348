import type { Plan, Problem } from "@rateflow/model";
import type { PlanArrays, Routing } from "@rateflow/netcode";
import { ceoRegion, nearestBase, type TimeShare } from "@rateflow/polymatroid";
import { objectiveOf } from "@rateflow/proof";

/** The longest cycle of blocks. It meets time shares to 1/32, and a longer one would not come round in most logs. */
const MAX_CYCLE = 32;
/** The most conditional models that a cycle may need. Each takes a fit, and room in the codebook. */
const MAX_MODELS = 2048;

/**
 * A source has one stream for all terminals, since random linear coding cannot give each a prefix of its own. They all
 * decode by the schedule whose rates are cheapest to bring to all.
 */
export function referenceTerminal(routing: Routing): number {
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
  const length = shared === 0 ? 1 : Math.max(2, Math.min(MAX_CYCLE, Math.floor(MAX_MODELS / shared)));
  const deficits = stages.map((stage) => stage.map(() => 0));
  return Array.from({ length }, () =>
    stages.flatMap((stage, s) => {
      deficits[s] = deficits[s].map((deficit, j) => deficit + stage[j].share);
      const most = deficits[s].indexOf(Math.max(...deficits[s]));
      deficits[s][most]--;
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
    // Shares finer than the cycle are lost anyway, so a rough decomposition into corners is enough.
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
