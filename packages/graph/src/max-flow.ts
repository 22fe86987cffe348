import { checkAmounts, checkNode, type Graph } from "./graph.ts";

/** The capacities, supplies and sink of `maxFlow`. */
export interface MaxFlowOptions {
  /** Per link; may be `Infinity`. */
  readonly capacity: ArrayLike<number>;
  /** The most that each node can send; may be `Infinity`. */
  readonly supply: ArrayLike<number>;
  readonly sink: number;
  /** A flow to add to, and to reroute where that helps. `supply` and `value` do not count it. */
  readonly initialFlow?: ArrayLike<number>;
}

/** A maximum flow, and the minimum cut that proves it. */
export interface MaxFlow {
  readonly value: number;
  readonly flow: Float64Array;
  /** The links of the minimum cut nearest to the sink. Supplies on the sink's side complete the cut. */
  readonly cut: readonly number[];
  /** 1 for the nodes on the sink's side of that cut. */
  readonly sinkSide: Uint8Array;
}

/** Dinic's algorithm from many supplies to one sink. Throws a `RangeError` if the flow is unbounded. */
export function maxFlow(graph: Graph, options: MaxFlowOptions): MaxFlow {
  const { nodeCount, linkCount, from, to } = graph;
  checkNode(nodeCount, options.sink);
  checkAmounts(options.capacity, linkCount, "capacity");
  checkAmounts(options.supply, nodeCount, "supply");
  // Arc 2e is the residual capacity of link e, and arc 2e + 1 is its flow, which can be sent back.
  const residual = new Float64Array(2 * linkCount);
  for (let link = 0; link < linkCount; link++) {
    residual[2 * link + 1] = options.initialFlow?.[link] ?? 0;
    residual[2 * link] = Math.max(0, options.capacity[link] - residual[2 * link + 1]);
  }
  const supply = Float64Array.from(options.supply);
  let value = 0;
  for (;;) {
    const level = levelsTo(graph, residual, options.sink);
    const sent = blockingFlow(graph, residual, level, supply);
    value += sent;
    if (sent > 0) continue;
    const cut: number[] = [];
    for (let link = 0; link < linkCount; link++) {
      if (level[from[link]] < 0 && level[to[link]] >= 0) cut.push(link);
    }
    const flow = Float64Array.from(from, (_, link) => residual[2 * link + 1]);
    return { value, flow, cut, sinkSide: Uint8Array.from(level, (steps) => (steps >= 0 ? 1 : 0)) };
  }
}

function degree({ outgoing, incoming }: Graph, node: number): number {
  return outgoing.start[node + 1] - outgoing.start[node] + incoming.start[node + 1] - incoming.start[node];
}

function arcFrom({ outgoing, incoming }: Graph, node: number, index: number): number {
  const beyond = outgoing.start[node] + index - outgoing.start[node + 1];
  return beyond < 0
    ? 2 * outgoing.links[outgoing.start[node] + index]
    : 2 * incoming.links[incoming.start[node] + beyond] + 1;
}

function head({ from, to }: Graph, arc: number): number {
  return (arc & 1 ? from : to)[arc >> 1];
}

function levelsTo(graph: Graph, residual: Float64Array, sink: number): Int32Array {
  const level = new Int32Array(graph.nodeCount).fill(-1);
  const queue = [sink];
  level[sink] = 0;
  for (const node of queue) {
    for (let index = degree(graph, node) - 1; index >= 0; index--) {
      const arc = arcFrom(graph, node, index);
      const other = head(graph, arc);
      if (level[other] >= 0 || residual[arc ^ 1] <= 0) continue;
      level[other] = level[node] + 1;
      queue.push(other);
    }
  }
  return level;
}

function blockingFlow(graph: Graph, residual: Float64Array, level: Int32Array, supply: Float64Array): number {
  const currentArc = new Int32Array(graph.nodeCount);
  let sent = 0;
  for (let origin = 0; origin < graph.nodeCount; origin++) {
    const path: number[] = [];
    while (supply[origin] > 0 && level[origin] >= 0) {
      const node = path.length > 0 ? head(graph, path[path.length - 1]) : origin;
      if (level[node] === 0) {
        const amount = path.reduce((least, arc) => Math.min(least, residual[arc]), supply[origin]);
        if (amount === Infinity) throw new RangeError(`the flow from node ${origin} is unbounded`);
        for (const arc of path.splice(0)) {
          residual[arc] -= amount;
          residual[arc ^ 1] += amount;
        }
        supply[origin] -= amount;
        sent += amount;
      } else if (currentArc[node] < degree(graph, node)) {
        const arc = arcFrom(graph, node, currentArc[node]);
        if (residual[arc] > 0 && level[head(graph, arc)] === level[node] - 1) path.push(arc);
        else currentArc[node]++;
      } else {
        const deadEnd = path.pop();
        if (deadEnd === undefined) break;
        currentArc[head(graph, deadEnd ^ 1)]++;
      }
    }
  }
  return sent;
}
