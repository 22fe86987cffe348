import type { ShortestPaths } from "@rateflow/graph";
import type { Instance } from "../instance/instance.ts";
import { lengthsOf } from "../instance/senders.ts";
import type { Estimate } from "../search/estimate.ts";
import { pathsTo } from "../search/prices.ts";
import type { BalanceRows } from "./balance-rows.ts";
import type { Duals, Pricing } from "./pricing.ts";
import type { Streams } from "./streams.ts";

/**
 * Pricing for one terminal and no broadcasts, where each link is its own sender. The LP leaves the potential of a node
 * without flow almost arbitrary, so only its shadow prices on full links are kept, and shortest paths give the rest.
 * The LP then holds just the nodes on paths that were shortest at some time.
 */
export class PathPricing implements Pricing {
  readonly #instance: Instance;
  readonly #streams: Streams;
  readonly #balance: BalanceRows;
  /** Chooses among paths of equal price. */
  readonly #tieBreak: Float64Array;
  #paths: ShortestPaths;

  constructor(
    instance: Instance,
    streams: Streams,
    balance: BalanceRows,
    { weights, pricePerBit }: Estimate,
  ) {
    this.#instance = instance;
    this.#streams = streams;
    this.#balance = balance;
    const length = lengthsOf(instance, weights.sender);
    this.#tieBreak = length.map((weight) => Math.min(1, weight / pricePerBit));
    this.#paths = pathsTo(
      instance,
      0,
      length.map((weight, link) => (streams.serves(link, 0) ? weight : Infinity)),
    );
  }

  connect(node: number): void {
    const { nextLink } = this.#paths;
    for (let link = nextLink[node]; link >= 0; link = nextLink[this.#instance.graph.to[link]])
      this.#add(link);
  }

  extend({
    potentials: [potential],
    weight,
    full,
    reducedCostTolerance,
  }: Duals): ReturnType<Pricing["extend"]> {
    const { graph } = this.#instance;
    const length = lengthsOf(this.#instance, weight);
    for (const link of full)
      length[link] = Math.max(length[link], potential[graph.from[link]] - potential[graph.to[link]]);
    const { distance } = pathsTo(this.#instance, 0, length);
    this.#paths = pathsTo(
      this.#instance,
      0,
      length.map((value, link) => value + reducedCostTolerance * this.#tieBreak[link]),
    );
    const { nextLink, order } = this.#paths;
    const overpriced = new Uint8Array(graph.nodeCount);
    let added = 0;
    for (let at = order.length - 1; at > 0; at--) {
      const node = order[at];
      if (
        !overpriced[node] &&
        !(this.#balance.has(node) && potential[node] > distance[node] + reducedCostTolerance)
      )
        continue;
      overpriced[graph.to[nextLink[node]]] = 1;
      if (this.#add(nextLink[node])) added++;
    }
    // Shortcuts between nodes of the LP save the rounds that it would take to find them as links fill.
    for (let link = 0; link < graph.linkCount; link++) {
      const to = graph.to[link];
      if (
        potential[graph.from[link]] - potential[to] <= length[link] + reducedCostTolerance ||
        potential[to] < distance[to] - reducedCostTolerance
      )
        continue;
      if (this.#balance.has(to) && this.#streams.serves(link, 0) && this.#add(link)) added++;
    }
    return { added, potentials: [distance] };
  }

  #add(link: number): boolean {
    return this.#streams.add(link, [{ k: 0, links: [link] }]);
  }
}
