import { cancelCycles, type ShortestPaths, shortestPathsTo } from "@rateflow/graph";
import type { Plan } from "@rateflow/model";
import type { RankOracle } from "@rateflow/polymatroid";
import { type Load, neededRate, type ProblemInput } from "@rateflow/proof";
import { type PlanArrays, sum, verifiedArrays } from "./arrays.ts";

/**
 * A plan's routes, applied to any amounts of data: each node splits what it holds in the proportions of the plan's
 * flow.
 */
export class Routing {
  readonly problem: ProblemInput;
  readonly arrays: PlanArrays;
  /** Per terminal: the cheapest paths, for a node that the plan gives nothing to send. */
  readonly paths: readonly ShortestPaths[];
  readonly #splits: readonly { readonly shares: Float64Array; readonly order: Int32Array }[];

  /** Verifies the plan first. `rank` is the function that it was solved with, if that took the place of the `model`. */
  constructor(problem: ProblemInput, plan: Plan, options: { readonly rank?: RankOracle } = {}) {
    const { planned } = verifiedArrays(problem, plan, options.rank);
    const { graph, senders, goal, cost, transmit, receive, battery, capacity, delivery, terminals } = planned;
    this.problem = problem;
    this.arrays = planned;
    const priceOf = (link: number): number =>
      goal === "min-cost"
        ? cost[senders.of[link]]
        : transmit[senders.of[link]] / battery[graph.from[link]] + receive[link] / battery[graph.to[link]];
    const length = delivery.map((share, link) =>
      capacity[senders.of[link]] > 0 ? priceOf(link) / share : Infinity,
    );
    // A source with a planned rate of 0 still sends headers. A link of no capacity is its last resort, longer than any
    // path.
    const detour = 1 + sum(length.filter(Number.isFinite));
    const open = length.map((each) => Math.min(each, detour));
    this.paths = terminals.map((terminal) => shortestPathsTo(graph, open, terminal));
    this.#splits = terminals.map((_, k) => this.#splitFor(k));
  }

  /** Whether what this source sends can reach every terminal. */
  reaches(source: number): boolean {
    return this.paths.every(({ distance }) => distance[this.arrays.sources[source]] < Infinity);
  }

  /** Per terminal and link: what arrives when each source sends this much. */
  flowsOf(amounts: ArrayLike<number>): Float64Array[] {
    const { graph, sources } = this.arrays;
    const { start, links } = graph.outgoing;
    return this.#splits.map(({ shares, order }) => {
      const [held, flow] = [new Float64Array(graph.nodeCount), new Float64Array(graph.linkCount)];
      for (const [i, node] of sources.entries()) held[node] = amounts[i];
      for (const node of order) {
        for (let at = start[node]; at < start[node + 1]; at++) {
          flow[links[at]] = held[node] * shares[links[at]];
          held[graph.to[links[at]]] += flow[links[at]];
        }
      }
      return flow;
    });
  }

  /**
   * What each sender sends when each source sends this much, under ideal network coding: the most that any terminal
   * needs.
   */
  loadOf(amounts: Float64Array): Load {
    const flows = this.flowsOf(amounts);
    const sent = new Float64Array(this.arrays.senders.count).map((_, sender) =>
      flows.reduce((most, flow) => Math.max(most, neededRate(this.arrays, sender, flow)), 0),
    );
    return { sent, encoded: amounts };
  }

  #splitFor(k: number): { shares: Float64Array; order: Int32Array } {
    const { graph, flows, terminals } = this.arrays;
    const { start, links } = graph.outgoing;
    const { flow, order } = cancelCycles(graph, flows[k]);
    const shares = new Float64Array(graph.linkCount);
    const reachesTerminal = new Uint8Array(graph.nodeCount).fill(1, terminals[k], terminals[k] + 1);
    for (const node of order.toReversed()) {
      if (node === terminals[k]) continue;
      // Within the plan's tolerance, a tiny flow may enter a node from which none leads on. Such links get no share.
      const out = links
        .subarray(start[node], start[node + 1])
        .filter((link) => flow[link] > 0 && reachesTerminal[graph.to[link]]);
      const total = out.reduce((all, link) => all + flow[link], 0);
      for (const link of out) shares[link] = flow[link] / total;
      const next = this.paths[k].nextLink[node];
      if (out.length > 0) reachesTerminal[node] = 1;
      else if (next >= 0) shares[next] = 1;
    }
    return { shares, order: cancelCycles(graph, shares).order };
  }
}
