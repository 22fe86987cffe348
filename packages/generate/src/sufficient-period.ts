import { createGraph, shortestPathsTo } from "@rateflow/graph";
import type { RadioNetwork } from "@rateflow/radio";

const ROUNDS = 60;

/** How much dearer the fullest budget is than an empty one, as a power of e. */
const STEEPNESS = 8;

/**
 * A period in which every source's rate is known to reach every terminal. The network has no broadcasts and a
 * period of 1. The plan is the mean of shortest-path trees, each of which avoids the budgets that those before it fill.
 */
export function sufficientPeriod(
  { links, budgets = [] }: RadioNetwork,
  nodeOf: ReadonlyMap<string, number>,
  supply: Float64Array,
  terminals: readonly number[],
): number {
  const ends = (end: "from" | "to"): number[] => links.map((link) => nodeOf.get(link[end]) ?? -1);
  const graph = createGraph(nodeOf.size, ends("from"), ends("to"));
  const sent = terminals.map(() => new Float64Array(links.length));
  let fullness = budgets.map(() => 0);
  let best = Infinity;
  for (let round = 1; round <= ROUNDS; round++) {
    const fullest = fullness.reduce((a, b) => Math.max(a, b), Number.MIN_VALUE);
    const length = new Float64Array(links.length);
    budgets.forEach(({ limit, uses }, at) => {
      const price = Math.exp((STEEPNESS * fullness[at]) / fullest) / limit;
      for (const { link = 0, weight = 1 } of uses)
        length[link] += (price * weight) / (links[link].delivery ?? 1);
    });
    terminals.forEach((terminal, at) => {
      const { nextLink, order } = shortestPathsTo(graph, length, terminal);
      const carried = supply.slice();
      for (const node of order.subarray(1).toReversed()) {
        const link = nextLink[node];
        sent[at][link] += carried[node] / (links[link].delivery ?? 1);
        carried[graph.to[link]] += carried[node];
      }
    });
    // With network coding, a link sends only what its most demanding terminal needs.
    const rate = links.map((_, link) => sent.reduce((most, bits) => Math.max(most, bits[link]), 0) / round);
    fullness = budgets.map(
      ({ limit, uses }) =>
        uses.reduce((sum, { link = 0, weight = 1 }) => sum + weight * rate[link], 0) / limit,
    );
    best = Math.min(
      best,
      fullness.reduce((a, b) => Math.max(a, b), 0),
    );
  }
  return best;
}
