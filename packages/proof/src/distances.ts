import { shortestPathsTo } from "@rateflow/graph";
import type { Network } from "./network.ts";
import { down, ULP } from "./rounding.ts";

/** At most each node's distance to terminal `k`. With `extended` the rounding is bounded link by link, which is tighter. */
export function distanceLowerBounds(
  network: Network,
  k: number,
  length: Float64Array,
  extended = false,
): Float64Array {
  const { graph, allowed } = network;
  const usable = allowed ? length.map((value, link) => (allowed[k][link] ? value : Infinity)) : length;
  const distance = checkedDistances(network, k, usable);
  if (!extended) return distance.map((far) => down(far, graph.nodeCount));
  // Each link is shortened by the most that adding its length can round up, at distances no larger than these.
  const shortened = usable.map((value, link) => {
    const through = value + distance[graph.to[link]];
    return through < Infinity ? Math.max(0, value - 2 * ULP * through) : value;
  });
  return checkedDistances(network, k, shortened, distance);
}

/**
 * Dijkstra's algorithm is not trusted. Numbers that are 0 at the terminal, and fall along no link by more than its
 * length, are a feasible potential: no path is shorter than they say.
 */
function checkedDistances(
  { graph, terminals }: Network,
  k: number,
  length: Float64Array,
  atMost?: Float64Array,
): Float64Array {
  const { from, to, linkCount } = graph;
  const { distance } = shortestPathsTo(graph, length, terminals[k]);
  let feasible =
    distance[terminals[k]] === 0 &&
    distance.every((far, node) => far >= 0 && far <= (atMost?.[node] ?? Infinity));
  for (let link = 0; link < linkCount; link++)
    feasible &&= distance[from[link]] <= distance[to[link]] + length[link];
  if (!feasible) throw new Error("the distances from @rateflow/graph are not those of shortest paths");
  return distance;
}
