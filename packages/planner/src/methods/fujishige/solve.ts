import { findSmallCut } from "../../proof/cut.ts";
import { costWeights, fitPrices, noPrices, pathsTo, priceByPotential } from "../../proof/prices.ts";
import { route } from "../../route.ts";
import { type Search, Stop } from "../../search.ts";
import { costOf } from "../../solution.ts";
import { sum } from "../../vectors.ts";
import { IndependentFlow } from "./independent-flow.ts";

/** Steps between looks at the clock. */
const STEPS = 64;

/**
 * Each exchange moves one source past one other, so the first iterations leave them out: they route
 * fixed rates and jump to the corner at the new prices, for as long as that moves ever fewer bits.
 */
export async function solveFujishige(search: Search): Promise<void> {
  const state = new IndependentFlow(search.instance);
  let moved = state.resetRates();
  offer(search, state);
  for (let exchanges = false; !search.proved; ) {
    await search.proceed();
    try {
      const cleared = await clearExcess(search, state, exchanges);
      if (exchanges && !cleared) {
        const inside = new Float64Array(state.excess.length);
        for (const node of state.trapped) inside[node] = 1;
        search.refutation = findSmallCut(search.instance, 0, inside);
        if (search.refutation) return;
      }
    } catch (error) {
      if (error instanceof Stop && exchanges) offer(search, state);
      throw error;
    }
    const { recovered, violation } = offer(search, state);
    search.record(recovered, violation);
    if (exchanges) return;
    const before = moved;
    moved = state.resetRates();
    exchanges = !(moved < 0.7 * before);
  }
}

/** Returns false if some excess is trapped. */
async function clearExcess(search: Search, state: IndependentFlow, exchanges: boolean): Promise<boolean> {
  let steps = 0;
  for (let node = 0; node < state.excess.length; node++) {
    while (state.excess[node] > state.dust) {
      if (++steps % STEPS === 0) await search.breathe();
      if (state.step(node, exchanges)) continue;
      // What rounding leaves over has no deficit to go to.
      if (!exchanges || state.excess[node] <= 2000 * state.dust) break;
      return false;
    }
  }
  return true;
}

function offer(
  search: Search,
  { flow, potential, excess, base }: IndependentFlow,
): { recovered: number; violation: number } {
  const { instance } = search;
  const { graph, cost, capacity } = instance;
  const point = base.point();
  search.offerSolution(route(instance, [point], cost, [flow]));
  const length = cost.map((value, link) =>
    flow[link] < capacity[link]
      ? value
      : Math.max(value, potential[graph.from[link]] - potential[graph.to[link]]),
  );
  const prices = {
    ...noPrices(instance),
    link: [priceByPotential(instance, 0, pathsTo(instance, 0, length).distance)],
  };
  search.offerPrices(fitPrices(instance, prices, costWeights(instance), 2 * sum(point.rates)));
  return {
    recovered: costOf(instance, { links: flow, encoded: point.rates }),
    violation: sum(excess.map((bits) => Math.max(0, bits))),
  };
}
