import { checkAmounts, type Graph } from "./graph.ts";

/** A flow with no cycle, and a topological order of its nodes. */
export interface AcyclicFlow {
  readonly flow: Float64Array;
  /** All nodes, ordered so that every link with flow points forward. */
  readonly order: Int32Array;
}

/** Removes all circulation from a flow. No link gains, and every node keeps its balance. */
export function cancelCycles(graph: Graph, circulating: ArrayLike<number>): AcyclicFlow {
  const { nodeCount, from, to, outgoing } = graph;
  checkAmounts(circulating, graph.linkCount, "flow");
  const flow = Float64Array.from(circulating);
  const next = outgoing.start.slice();
  const depth = new Int32Array(nodeCount).fill(-1);
  const finished = new Uint8Array(nodeCount);
  const order = new Int32Array(nodeCount);
  let unplaced = nodeCount;
  for (let origin = 0; origin < nodeCount; origin++) {
    const path: number[] = [];
    while (!finished[origin]) {
      const node = path.length > 0 ? to[path[path.length - 1]] : origin;
      depth[node] = path.length;
      if (next[node] === outgoing.start[node + 1]) {
        finished[node] = 1;
        order[--unplaced] = node;
        path.pop();
        continue;
      }
      const link = outgoing.links[next[node]];
      if (flow[link] === 0 || finished[to[link]]) {
        next[node]++;
        continue;
      }
      path.push(link);
      if (depth[to[link]] < 0) continue;
      const cycle = path.splice(depth[to[link]]);
      const amount = cycle.reduce((least, member) => Math.min(least, flow[member]), Infinity);
      for (const member of cycle) {
        flow[member] -= amount;
        depth[from[member]] = -1;
      }
    }
  }
  return { flow, order };
}
