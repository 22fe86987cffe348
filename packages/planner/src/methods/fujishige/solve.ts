import type { Instance } from "../../instance/instance.ts";
import { hasBroadcasts, lengthsOf } from "../../instance/senders.ts";
import { pricedSum, sum } from "../../numbers/vectors.ts";
import { findSmallCut } from "../../search/cut.ts";
import { makeDualFeasible, noPrices, pathsTo, plainWeights, priceByPotential } from "../../search/prices.ts";
import { route } from "../../search/route.ts";
import type { Search } from "../../search/search.ts";
import { IndependentFlow } from "./independent-flow.ts";

/** The method has done more work on exchanges than its caller allowed. */
export class OverBudget extends Error {}

/** Whether the method applies: one polymatroid, one terminal, and nothing but a cost and a capacity on each link. */
export function isIndependentFlow(instance: Instance): boolean {
  const { terminals, regions, resources, allowed } = instance;
  return (
    terminals.length === 1 &&
    !!regions[0].bases &&
    resources.length === 0 &&
    !allowed &&
    !hasBroadcasts(instance)
  );
}

/**
 * Each exchange moves one source past one other, which is slow. So the first iterations route fixed rates and jump to
 * the greedy corner at the new prices, for as long as each jump moves under 70% of the bits of the last.
 */
export async function solveFujishige(search: Search, budget: number = Infinity): Promise<void> {
  let work = 0;
  const { instance } = search;
  const arriving = {
    ...instance,
    cost: lengthsOf(instance, instance.cost),
    capacity: instance.capacity.map((bits, link) => bits * instance.delivery[link]),
  };
  const state = new IndependentFlow(arriving, (size) => {
    search.instance.clock.check();
    // About the operations in a Cholesky factorisation of this size, and in Wolfe's step.
    work += size * size * (size + 50);
    if (work > budget) throw new OverBudget();
  });
  let moved = state.resetRates();
  offer(search, arriving, state);
  for (let exchanges = false; !search.proved; ) {
    await search.proceed();
    const trapped = await clearExcess(search, state, exchanges);
    if (trapped.includes(1)) search.refutation = findSmallCut(search.instance, 0, trapped);
    if (search.refutation) return;
    const { recovered, violation } = offer(search, arriving, state);
    search.record(recovered, violation);
    if (exchanges) return;
    const before = moved;
    moved = state.resetRates();
    exchanges = !(moved < 0.7 * before);
  }
}

/**
 * Returns 1 for the nodes from which some excess has no augmenting path. With exchanges, the first such excess ends
 * it.
 */
async function clearExcess(
  search: Search,
  state: IndependentFlow,
  exchanges: boolean,
): Promise<Float64Array> {
  const trapped = new Float64Array(state.excess.length);
  for (let node = 0; node < trapped.length; node++) {
    while (state.excess[node] > state.excessTolerance) {
      await search.yieldToEventLoop();
      if (state.step(node, exchanges)) continue;
      // An excess up to 2e-9 of the total rate is accumulated rounding, with no deficit to match it.
      if (state.excess[node] <= 2000 * state.excessTolerance) break;
      for (const inside of state.trapped) trapped[inside] = 1;
      if (exchanges) return trapped;
      break;
    }
  }
  return trapped;
}

function offer(
  search: Search,
  { graph, cost, capacity }: Instance,
  { flow, potential, excess, base }: IndependentFlow,
): { recovered: number; violation: number } {
  const { instance } = search;
  const point = base.point();
  search.offerSolution(route(instance, [point], instance.cost, [flow]));
  const length = cost.map((value, link) =>
    flow[link] < capacity[link]
      ? value
      : Math.max(value, potential[graph.from[link]] - potential[graph.to[link]]),
  );
  const prices = {
    ...noPrices(instance),
    link: [priceByPotential(instance, 0, pathsTo(instance, 0, length).distance)],
  };
  search.offerPrices(
    makeDualFeasible(instance, prices, plainWeights(instance, instance.cost), 2 * sum(point.rates)),
  );
  return {
    recovered: pricedSum(cost, flow),
    violation: sum(excess.map((bits) => Math.max(0, bits))),
  };
}
