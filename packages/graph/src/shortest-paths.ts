import { checkAmounts, checkNode, type Graph } from "./graph.ts";
import { NodeHeap } from "./heap.ts";

/** A tree of shortest paths into one node. */
export interface ShortestPaths {
  /** Each node's distance to the target; `Infinity` where there is no path. */
  readonly distance: Float64Array;
  /** The first link of each node's path; -1 at the target and where there is no path. */
  readonly nextLink: Int32Array;
  /** The nodes that reach the target, each after the rest of its path. */
  readonly order: Int32Array;
}

/** Dijkstra's algorithm towards `target`. A link of infinite length is absent. */
export function shortestPathsTo(graph: Graph, length: ArrayLike<number>, target: number): ShortestPaths {
  const { nodeCount, from, incoming } = graph;
  checkNode(nodeCount, target);
  checkAmounts(length, graph.linkCount, "length");
  const distance = new Float64Array(nodeCount).fill(Infinity);
  const nextLink = new Int32Array(nodeCount).fill(-1);
  const order = new Int32Array(nodeCount);
  const heap = new NodeHeap(distance);
  let settled = 0;
  distance[target] = 0;
  heap.update(target);
  while (heap.size > 0) {
    const node = heap.pop();
    order[settled++] = node;
    for (let at = incoming.start[node]; at < incoming.start[node + 1]; at++) {
      const link = incoming.links[at];
      const through = distance[node] + length[link];
      if (through < distance[from[link]]) {
        distance[from[link]] = through;
        nextLink[from[link]] = link;
        heap.update(from[link]);
      }
    }
  }
  return { distance, nextLink, order: order.subarray(0, settled) };
}
