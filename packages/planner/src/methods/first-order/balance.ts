import { cancelCycles } from "@rateflow/graph";
import type { Instance } from "../../instance/instance.ts";
import type { Iterate } from "./iterate.ts";

/**
 * A terminal's flow, rescaled in topological order so that each node forwards what it receives, as far as its links in
 * use allow. Surpluses and deficits follow the same paths, and so cancel. A surplus first fills bits that are sent
 * anyway for other terminals.
 */
export function balanced(
  instance: Instance,
  { flows, level }: Iterate,
  k: number,
  rates: Float64Array,
): Float64Array {
  const { graph, capacity, delivery, sources, terminals } = instance;
  const { flow, order } = cancelCycles(graph, flows[k]);
  const { start, links } = graph.outgoing;
  const held = new Float64Array(graph.nodeCount);
  for (const [i, node] of sources.entries()) held[node] = rates[i];
  for (const node of order) {
    const [first, end] = [start[node], start[node + 1]];
    let [planned, free] = [0, 0];
    for (let at = first; at < end; at++) {
      planned += flow[links[at]];
      if (flow[links[at]] > 0) free += Math.max(0, level[links[at]] - flow[links[at]]);
    }
    if (planned === 0) continue;
    const wanted = node === terminals[k] ? 0 : held[node];
    const filled = Math.max(0, Math.min(free, wanted - planned));
    let [sent, open] = [0, 0];
    for (let at = first; at < end; at++) {
      const link = links[at];
      if (flow[link] === 0) continue;
      const room = capacity[link] * delivery[link];
      const more = filled > 0 ? (Math.max(0, level[link] - flow[link]) * filled) / free : 0;
      flow[link] = Math.min(room, (flow[link] * (wanted - filled)) / planned + more);
      sent += flow[link];
      if (flow[link] < room) open += flow[link];
    }
    for (let at = first; at < end; at++) {
      const link = links[at];
      if (flow[link] === 0) continue;
      if (open > 0 && sent < wanted)
        flow[link] = Math.min(capacity[link] * delivery[link], flow[link] * (1 + (wanted - sent) / open));
      held[graph.to[link]] += flow[link];
    }
  }
  return flow;
}
