import type { Plan } from "@rateflow/model";
import { linksOf, originOf, worthOf } from "@rateflow/proof";
import type { Part, Subnetworks } from "./subnetworks.ts";

/** The multipliers of a part's certificate, numbered as in the whole problem. */
export interface Prices {
  /** Per node. They are 0 under the goal of least cost. */
  readonly battery: Float64Array;
  readonly budget: Float64Array;
  /** Per sender with a capacity that binds: the price of that capacity. */
  readonly toll: ReadonlyMap<number, number>;
  /** Per link, where there is a choice: each terminal's price for one unit of its sender's weight. */
  readonly shares: ReadonlyMap<number, readonly number[]>;
}

/** Prices at which only the goal charges: each sender's cost, or an equal share of each battery. */
export function plainPrices({ network }: Subnetworks): Prices {
  const battery = network.battery.map((size) => (network.goal === "max-lifetime" ? 1 / size : 0));
  return { battery, budget: new Float64Array(network.budgets.length), toll: new Map(), shares: new Map() };
}

/** What one sent bit costs at these prices. Hearers that are marked in `deaf` pay nothing. */
export function senderWeight(
  { network, uses }: Subnetworks,
  { battery, budget }: Pick<Prices, "battery" | "budget">,
  sender: number,
  deaf?: Uint8Array,
): number {
  const { start, links } = network.senders;
  let weight =
    network.goal === "min-cost"
      ? network.cost[sender]
      : network.transmit[sender] * battery[originOf(network, sender)];
  for (let at = start[sender]; at < start[sender + 1]; at++) {
    const hearer = network.graph.to[links[at]];
    if (!deaf?.[hearer]) weight += network.receive[links[at]] * battery[hearer];
  }
  for (const use of uses[sender]) weight += use.weight * budget[use.budget];
  return weight;
}

export function pricesOf(whole: Subnetworks, part: Part, { certificate }: Plan): Prices {
  const { problem, network } = whole;
  const [ofNode, ofBudget] = [
    new Map(certificate.batteryPrices?.map(({ node, price }) => [node, price])),
    new Map(certificate.budgetPrices?.map(({ budget, price }) => [budget, price])),
  ];
  const battery = Float64Array.from(problem.nodes, ({ id }) => ofNode.get(id) ?? 0);
  const budget = Float64Array.from(problem.budgets ?? [], ({ id }) => ofBudget.get(id) ?? 0);
  const [toll, shares] = [new Map<number, number>(), new Map<number, number[]>()];
  const { of, firstBroadcast } = network.senders;
  const isPlain = (sender: number): boolean => sender < firstBroadcast && network.terminals.length === 1;
  const senders = new Set(
    part.links
      .map((link) => of[link])
      .filter((sender) => !isPlain(sender) || network.capacity[sender] < Infinity),
  );
  if (senders.size === 0) return { battery, budget, toll, shares };

  const onLinks = certificate.terminals.map(({ linkPrices }) => {
    const dense = new Float64Array(network.graph.linkCount);
    for (const { link, price } of linkPrices) dense[part.links[link]] = price;
    return dense;
  });
  for (const sender of senders) {
    const charge = onLinks.reduce((total, prices) => total + worthOf(network, sender, prices), 0);
    const excess = charge - senderWeight(whole, { battery, budget }, sender);
    if (excess > 1e-9 * charge && network.capacity[sender] < Infinity) toll.set(sender, excess);
    if (charge === 0 || isPlain(sender)) continue;
    for (const link of linksOf(network, sender))
      shares.set(
        link,
        onLinks.map((prices) => prices[link] / charge),
      );
  }
  return { battery, budget, toll, shares };
}
