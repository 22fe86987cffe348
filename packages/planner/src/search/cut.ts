import { type Instance, regionAt } from "../instance/instance.ts";
import { splitAmongLinks } from "../instance/senders.ts";
import { indices, sum } from "../numbers/vectors.ts";
import { noPrices } from "./prices.ts";
import type { Refutation } from "./refutation.ts";

/**
 * Looks among the level sets of a potential for a set of nodes whose sources must send more than the
 * links out of it carry. The terminal must have the lowest potential, and cut-off nodes an infinite one.
 */
export function findSmallCut(instance: Instance, k: number, potential: Float64Array): Refutation | undefined {
  const { graph, sources } = instance;
  const region = instance.regions[regionAt(instance, k)];
  const { rates } = region.cheapestPoint(Float64Array.from(sources, (node) => potential[node]));
  const total = sum(rates);
  // No flow exceeds the joint entropy, so a larger capacity may as well be twice that.
  const capacity = splitAmongLinks(instance, k, instance.capacity, potential).map((bits) =>
    Math.min(bits, 2 * total),
  );
  const surplus = new Float64Array(graph.nodeCount);
  for (const [i, node] of sources.entries()) surplus[node] = rates[i];
  for (let link = 0; link < graph.linkCount; link++) {
    if (potential[graph.from[link]] <= potential[graph.to[link]]) continue;
    surplus[graph.from[link]] -= capacity[link];
    surplus[graph.to[link]] += capacity[link];
  }
  const descending = indices(graph.nodeCount).sort((a, b) => potential[b] - potential[a] || 0);
  let level: number | undefined;
  let worst = region.feasibilityTolerance * total;
  let lacking = 0;
  for (const [at, node] of descending.entries()) {
    if (potential[node] <= potential[instance.terminals[k]]) break;
    lacking += surplus[node];
    if (lacking > worst && potential[descending[at + 1]] < potential[node])
      [level, worst] = [potential[node], lacking];
  }
  if (level === undefined) return undefined;

  const behind = (node: number): boolean => potential[node] >= level;
  const links = indices(graph.linkCount).filter(
    (link) => behind(graph.from[link]) && !behind(graph.to[link]) && instance.allowed?.[k][link] !== 0,
  );
  const senders = indices(sources.length).filter((i) => behind(sources[i]));
  const prices = noPrices(instance);
  // A bound that is only just above 0 is scaled up to 1e-6, so that no checker takes it for rounding.
  for (const link of links) prices.link[k][link] = Math.max(1, 1e-6 / worst);
  const cut = {
    sources: senders,
    needed: senders.reduce((bits, i) => bits + rates[i], 0),
    links,
    capacity: links.reduce((bits, link) => bits + capacity[link], 0),
  };
  return { prices, terminal: k, cut };
}
