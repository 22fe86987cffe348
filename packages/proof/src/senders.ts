import type { Network } from "./network.ts";

/**
 * The least that a sender must send for all but `slack` bits of a flow to arrive. Each set of its links hears the share
 * 1 − Π (1 − delivery), and the worst set is a prefix of the links by falling flow ÷ −ln(1 − delivery).
 */
export function neededRate(
  network: Pick<Network, "senders" | "delivery">,
  sender: number,
  flow: Float64Array,
  slack = 0,
): number {
  const { senders, delivery } = network;
  const first = senders.links[senders.start[sender]];
  if (sender < senders.firstBroadcast) return Math.max(0, flow[first] - slack) / delivery[first];
  const flowPerHazard = (link: number): number => flow[link] / -Math.log1p(-delivery[link]);
  let [most, carried, heard] = [0, -slack, 0];
  for (const link of linksByFallingValue(network, sender, flow).sort(
    (a, b) => flowPerHazard(b) - flowPerHazard(a),
  )) {
    carried += flow[link];
    heard += delivery[link] * (1 - heard);
    most = Math.max(most, carried / heard);
  }
  return most;
}

/** What one sent bit earns: the expected value of the highest price among the links that hear it. */
export function worthOf(
  network: Pick<Network, "senders" | "delivery">,
  sender: number,
  price: Float64Array,
): number {
  const { senders, delivery } = network;
  const first = senders.links[senders.start[sender]];
  if (sender < senders.firstBroadcast) return price[first] * delivery[first];
  let [worth, unheard] = [0, 1];
  for (const link of linksByFallingValue(network, sender, price)) {
    worth += price[link] * delivery[link] * unheard;
    unheard *= 1 - delivery[link];
  }
  return worth;
}

/** The links that hear a sender, as a view that must not be changed. */
export function linksOf({ senders: { start, links } }: Pick<Network, "senders">, sender: number): Int32Array {
  return links.subarray(start[sender], start[sender + 1]);
}

/** The node that a sender sends from. */
export function originOf({ graph, senders }: Pick<Network, "graph" | "senders">, sender: number): number {
  return graph.from[senders.links[senders.start[sender]]];
}

export function senderName({ firstBroadcast, links }: Network["senders"], sender: number): string {
  return sender < firstBroadcast ? `link ${links[sender]}` : `broadcast ${sender - firstBroadcast}`;
}

/** The sender's links of positive value, the largest first. */
function linksByFallingValue(
  network: Pick<Network, "senders">,
  sender: number,
  value: Float64Array,
): number[] {
  const links: number[] = [];
  for (const link of linksOf(network, sender)) if (value[link] > 0) links.push(link);
  return links.sort((a, b) => value[b] - value[a]);
}
