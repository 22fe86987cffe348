import { linksOf, worthOf } from "@rateflow/proof";
import type { Instance } from "./instance.ts";

export function hasBroadcasts({ senders }: Instance): boolean {
  return senders.firstBroadcast < senders.count;
}

/** What a bit that arrives over each link costs, when no other hearer is of use. */
export function lengthsOf({ senders, delivery }: Instance, weight: Float64Array): Float64Array {
  const length = new Float64Array(delivery.length);
  for (let link = 0; link < length.length; link++) length[link] = weight[senders.of[link]] / delivery[link];
  return length;
}

/** The share of the sent bits that each link is the first in this order to hear. */
function firstHeard({ delivery }: Instance, order: readonly number[]): number[] {
  let unheard = 1;
  return order.map((link) => {
    const share = delivery[link] * unheard;
    unheard -= share;
    return share;
  });
}

/** What each link carries of these sent rates, when each bit is forwarded by the hearer of least potential. */
export function splitAmongLinks(
  instance: Instance,
  k: number,
  sent: Float64Array,
  potential: Float64Array,
): Float64Array {
  const { graph, senders, delivery, allowed } = instance;
  const carried = new Float64Array(graph.linkCount);
  for (let sender = 0; sender < senders.firstBroadcast; sender++) {
    const link = senders.links[sender];
    if (allowed?.[k][link] !== 0) carried[link] = sent[sender] * delivery[link];
  }
  for (let sender = senders.firstBroadcast; sender < senders.count; sender++) {
    const order = [...linksOf(instance, sender)]
      .filter((link) => allowed?.[k][link] !== 0)
      .sort((a, b) => potential[graph.to[a]] - potential[graph.to[b]] || 0);
    for (const [at, share] of firstHeard(instance, order).entries())
      carried[order[at]] = sent[sender] < Infinity ? sent[sender] * share : Infinity;
  }
  return carried;
}

/**
 * What the terminals pay for a sent bit at their link prices: the sum with network coding, and otherwise the most that
 * one pays.
 */
export function senderPrice(instance: Instance, prices: readonly Float64Array[], sender: number): number {
  let charge = 0;
  for (const price of prices) {
    const worth = worthOf(instance, sender, price);
    charge = instance.coding ? charge + worth : Math.max(charge, worth);
  }
  return charge;
}
