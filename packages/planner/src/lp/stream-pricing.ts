import { originOf } from "@rateflow/proof";
import type { Instance } from "../instance/instance.ts";
import type { Estimate, WarmStart } from "../search/estimate.ts";
import type { Duals, Pricing } from "./pricing.ts";
import type { Forwarders, Streams } from "./streams.ts";

/**
 * A sender starts in the LP when a bit's distance to a terminal falls by at least this share of its weight. Two
 * terminals that share it can then pay for it.
 */
const INITIAL_SHARE = 0.5;

/** The new streams out of one node in one round. The rest would mostly lose to the best few. */
const COLUMNS_PER_NODE = 4;

/**
 * The share of a broadcast's weight by which a hearer's potential may be above the sender's. Potentials move between
 * rounds, and such hearers often come into use.
 */
const HEARER_MARGIN = 0.7;

/**
 * A forwarder list ends where at most this share of the bits is still unheard, which is below the solver's tolerance.
 */
const UNHEARD_SHARE = 1e-10;

/**
 * With a warm start, a link starts in the LP when its prices pay this share of its weight, since they are only near
 * the optimum.
 */
const WARM_SHARE = 0.9;
/**
 * A warm start's drop in potential within this share of a link's weight may have either sign, so both streams are
 * added.
 */
const WARM_TIE = 0.03;

type PricedForwarders = Forwarders & { readonly worth: number };

/** For several terminals, or broadcasts. A sender's best stream serves every terminal whose potential falls along it. */
export class StreamPricing implements Pricing {
  readonly #instance: Instance;
  readonly #streams: Streams;

  /** Starts with the senders on or near each terminal's shortest paths. */
  constructor(instance: Instance, streams: Streams, { distance, weights, warmStart }: Estimate) {
    this.#instance = instance;
    this.#streams = streams;
    const warmStarted = warmStart && instance.coding;
    if (warmStarted) this.#addWarmStart(warmStart);
    // The prices of a min-max goal are 0 on most links, and say nothing of them.
    const first = warmStarted && !instance.goal.minMax ? instance.senders.firstBroadcast : 0;
    for (let sender = first; sender < instance.senders.count; sender++) {
      const [origin, margin] = [originOf(instance, sender), this.#margin(sender, weights.sender)];
      const near = this.#bestLists(sender, distance, margin).filter(
        ({ k, worth }) => worth >= INITIAL_SHARE * weights.sender[sender] - 1e-12 * distance[k][origin],
      );
      if (!instance.coding) for (const list of near) streams.add(sender, [list]);
      else if (near.length > 0) streams.add(sender, near);
    }
  }

  connect(): void {}

  extend({ potentials, weight, reducedCostTolerance }: Duals): ReturnType<Pricing["extend"]> {
    const instance = this.#instance;
    const streams = this.#streams;
    const candidates: { sender: number; gain: number; lists: Forwarders[] }[] = [];
    for (let sender = 0; sender < instance.senders.count; sender++) {
      if (this.#mostWorth(sender, potentials) <= weight[sender]) continue;
      const tolerance = reducedCostTolerance * streams.smallDelivery(sender);
      const wanted = this.#bestLists(sender, potentials);
      for (const lists of instance.coding ? [wanted] : wanted.map((list) => [list])) {
        const gain = lists.reduce(
          (total, { worth }) => total + worth,
          -weight[sender] - streams.shadowPrice(sender),
        );
        if (gain > tolerance && lists.length > 0 && !streams.has(sender, lists))
          candidates.push({ sender, gain, lists });
      }
    }
    const taken = new Int32Array(instance.graph.nodeCount);
    let added = 0;
    for (const { sender, lists } of candidates.sort((a, b) => b.gain - a.gain)) {
      if (taken[originOf(instance, sender)]++ >= COLUMNS_PER_NODE) continue;
      const margin = this.#margin(sender, weight);
      const wider =
        margin > 0
          ? this.#bestLists(sender, potentials, margin).filter((list) => lists.some(({ k }) => k === list.k))
          : lists;
      if (streams.add(sender, wider)) added++;
    }
    return { added, potentials };
  }

  /**
   * Starts with the streams that make up the warm start's flows, and those whose reduced cost at its prices is near 0.
   */
  #addWarmStart({ flows, potentials, weights }: WarmStart): void {
    const { graph, senders, delivery, goal } = this.#instance;
    for (let sender = 0; sender < senders.firstBroadcast; sender++) {
      const link = senders.links[sender];
      const length = weights.sender[sender] / delivery[link];
      const users = potentials
        .map((own, k) => ({ k, flow: flows[k][link], drop: own[graph.from[link]] - own[graph.to[link]] }))
        .filter(({ k }) => this.#streams.serves(link, k));
      const add = (chosen: typeof users): void => {
        const lists = chosen.map(({ k }) => ({ k, links: [link] }));
        if (lists.length > 0) this.#streams.add(sender, lists);
      };
      for (const { flow } of users) if (flow > 0) add(users.filter((user) => user.flow >= flow * (1 - 1e-9)));
      const worth = users.reduce((total, { drop }) => total + Math.max(0, drop), 0);
      if (goal.minMax || worth < WARM_SHARE * length) continue;
      for (const least of [WARM_TIE, -WARM_TIE]) add(users.filter(({ drop }) => drop > least * length));
    }
  }

  /** Adding a hearer later costs the LP much of its basis, so those of slightly higher potential are added at once. */
  #margin(sender: number, weight: Float64Array): number {
    return sender < this.#instance.senders.firstBroadcast ? 0 : HEARER_MARGIN * weight[sender];
  }

  /** A quick bound on a sender's worth, as if each hearer had a bit of its own. */
  #mostWorth(sender: number, potentials: readonly Float64Array[]): number {
    const { graph, senders, delivery } = this.#instance;
    let worth = 0;
    for (let at = senders.start[sender]; at < senders.start[sender + 1]; at++) {
      const link = senders.links[at];
      for (const potential of potentials) {
        const drop = potential[graph.from[link]] - potential[graph.to[link]];
        if (drop > 0) worth += drop * delivery[link];
      }
    }
    return worth;
  }

  #bestLists(sender: number, potentials: readonly Float64Array[], margin?: number): PricedForwarders[] {
    const lists: PricedForwarders[] = [];
    for (let k = 0; k < potentials.length; k++) {
      const list = this.#bestList(sender, k, potentials[k], margin);
      if (list) lists.push(list);
    }
    return lists;
  }

  /** Each bit goes to the hearer of least potential, if that is below the sender's, or within a `margin` of it. */
  #bestList(
    sender: number,
    k: number,
    potential: Float64Array,
    margin?: number,
  ): PricedForwarders | undefined {
    const { graph, senders, delivery } = this.#instance;
    const drop = (link: number): number => potential[graph.from[link]] - potential[graph.to[link]];
    const links: number[] = [];
    for (let at = senders.start[sender]; at < senders.start[sender + 1]; at++) {
      const link = senders.links[at];
      if ((margin === undefined ? drop(link) > 0 : drop(link) >= -margin) && this.#streams.serves(link, k))
        links.push(link);
    }
    if (links.length === 0) return undefined;
    if (links.length > 1) links.sort((a, b) => drop(b) - drop(a));
    let [worth, count] = [0, 0];
    for (let unheard = 1; count < links.length && unheard > UNHEARD_SHARE; count++) {
      worth += Math.max(0, drop(links[count])) * delivery[links[count]] * unheard;
      unheard *= 1 - delivery[links[count]];
    }
    links.length = count;
    return { k, links, worth };
  }
}
