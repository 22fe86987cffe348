import { shortestPathsTo } from "@rateflow/graph";
import type { Plan } from "@rateflow/model";
import type { Network } from "@rateflow/proof";
import { type Prices, senderWeight } from "../prices.ts";
import type { Part, Subnetworks } from "../subnetworks.ts";

/** Per node, its link towards the terminal: −1 at the terminal, and where there is no path. */
export type Tree = Int32Array;

/** What a delivered bit costs on each link. A hop adds a little, so that fewer hops break ties. */
export function linkLengths(whole: Subnetworks, prices: Prices): Float64Array {
  const { senders, delivery, capacity } = whole.network;
  const lengths = delivery.map(
    (share, link) =>
      (senderWeight(whole, prices, senders.of[link]) + (prices.toll.get(senders.of[link]) ?? 0)) / share,
  );
  const hop = (1e-9 * lengths.reduce((total, length) => total + length, 0)) / lengths.length || 1;
  return lengths.map((length, link) => (capacity[senders.of[link]] > 0 ? length + hop : Infinity));
}

export function shortestTree({ graph, terminals }: Network, lengths: Float64Array): Tree {
  return shortestPathsTo(graph, lengths, terminals[0]).nextLink;
}

/** Per link of the whole problem. */
export function flowsOf({ graph }: Network, { terminals }: Plan, part?: Part): Float64Array {
  const flows = new Float64Array(graph.linkCount);
  for (const { link, rate } of terminals[0].flows) flows[part?.links[link] ?? link] = rate;
  return flows;
}

/** Each node that sends keeps its busiest link, unless that closes a cycle. The others take shortest paths. */
export function roundedTree(network: Network, flows: Float64Array, lengths: Float64Array): Tree {
  const { from, to } = network.graph;
  const tree = shortestTree(network, lengths);
  const busiest = tree.map(() => -1);
  flows.forEach((flow, link) => {
    if (flow > (flows[busiest[from[link]]] ?? 0)) busiest[from[link]] = link;
  });
  // A link that would close a cycle may fit once the nodes beyond it have theirs.
  for (let moved = true; moved; ) {
    moved = false;
    for (const [node, link] of busiest.entries()) {
      if (link < 0 || tree[node] === link || !canHang(network, tree, node, to[link])) continue;
      [tree[node], moved] = [link, true];
    }
  }
  return tree;
}

/** Whether `parent` has a path to the terminal that does not pass `node`. */
export function canHang({ graph, terminals }: Network, tree: Tree, node: number, parent: number): boolean {
  let at = parent;
  while (at !== node && tree[at] >= 0) at = graph.to[tree[at]];
  return at !== node && at === terminals[0];
}
