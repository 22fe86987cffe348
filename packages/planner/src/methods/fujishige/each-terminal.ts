import { Stop } from "../../control/stop.ts";
import { leastCost } from "../../instance/goals/cost.ts";
import { USERS_UNITS } from "../../instance/goals/units.ts";
import { firstWeights } from "../../search/estimate.ts";
import { Search } from "../../search/search.ts";
import type { Solution } from "../../search/solution.ts";
import { isIndependentFlow, solveFujishige } from "./solve.ts";

/**
 * On tight links the LP's rates become routable only near the end. So that a stopped search still has a plan, this
 * solves for each terminal alone. With network coding their flows do not compete for capacity.
 */
export async function planEachTerminal(search: Search): Promise<void> {
  const { instance } = search;
  if (!instance.coding || instance.regions.length < instance.terminals.length) return;
  const clock = instance.clock.gracePeriod();
  const cost = firstWeights(instance).sender;
  const goal = leastCost({ ...instance, cost }, USERS_UNITS);
  const resources = instance.resources.filter(({ growth }) => !growth);
  const parts: Solution[] = [];
  for (const [k, terminal] of instance.terminals.entries()) {
    const alone = {
      ...instance,
      goal,
      resources,
      cost,
      clock,
      terminals: [terminal],
      regions: [instance.regions[k]],
    };
    if (!isIndependentFlow(alone)) return;
    // Any valid plan will do, so the tolerance is loose.
    const own = new Search(alone, { tolerance: 0.5 });
    try {
      await solveFujishige(own);
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
    }
    if (!own.solution) return;
    parts.push(own.solution);
  }
  instance.recoveries.push("terminals-planned-apart");
  search.offerSolution({
    points: parts.flatMap(({ points }) => points),
    flows: parts.flatMap(({ flows }) => flows),
  });
}
