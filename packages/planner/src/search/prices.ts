import { type ShortestPaths, shortestPathsTo } from "@rateflow/graph";
import { linksOf } from "@rateflow/proof";
import { type Instance, perRegion } from "../instance/instance.ts";
import { addTolls } from "../instance/resources/resource.ts";
import { chargeOn } from "../instance/senders.ts";
import { pricedSum, sum } from "../numbers/vectors.ts";

/** A certificate in arrays. */
export interface Prices {
  /** Per terminal and link. */
  readonly link: readonly Float64Array[];
  /** Per terminal and source. */
  readonly source: readonly Float64Array[];
  /** Per resource and item. */
  readonly tolls: readonly Float64Array[];
}

/** What a bit costs to send at each sender, and to encode at each source. */
export interface Weights {
  readonly sender: Float64Array;
  readonly sense: Float64Array;
}

export function noTolls({ resources }: Instance): Float64Array[] {
  return resources.map(({ limit }) => new Float64Array(limit.length));
}

export function noPrices(instance: Instance): Prices {
  const { graph, sources, terminals } = instance;
  return {
    link: terminals.map(() => new Float64Array(graph.linkCount)),
    source: terminals.map(() => new Float64Array(sources.length)),
    tolls: noTolls(instance),
  };
}

export function scaled({ link, source, tolls }: Prices, factor: number): Prices {
  const scale = (values: Float64Array): Float64Array => values.map((price) => price * factor);
  return { link: link.map(scale), source: source.map(scale), tolls: tolls.map(scale) };
}

/** Weights on the senders alone. By default nothing costs anything. */
export function plainWeights(
  { senders, sources }: Instance,
  sender: Float64Array = new Float64Array(senders.count),
): Weights {
  return { sender, sense: new Float64Array(sources.length) };
}

/** The weights of these tolls, on top of `base`. By default, those that a certificate is measured against. */
export function weightsAt(
  instance: Instance,
  tolls: readonly Float64Array[],
  base: Weights = plainWeights(instance, instance.goal.cost),
): Weights {
  if (tolls.length === 0) return base;
  const weights = { sender: base.sender.slice(), sense: base.sense.slice() };
  for (const [at, { bySender, bySource }] of instance.resources.entries()) {
    addTolls(weights.sender, bySender, tolls[at]);
    addTolls(weights.sense, bySource, tolls[at]);
  }
  return weights;
}

/** Shortest paths to terminal `k` over the links that it may use. */
export function pathsTo(
  { graph, terminals, allowed, clock }: Instance,
  k: number,
  length: Float64Array,
): ShortestPaths {
  clock.checkpoint();
  const usable = allowed ? length.map((value, link) => (allowed[k][link] ? value : Infinity)) : length;
  return shortestPathsTo(graph, usable, terminals[k]);
}

/** Per region: what a bit from each source costs. */
export function sourcePricesOf(instance: Instance, prices: Prices): readonly Float64Array[] {
  const each = prices.source.map((paid, k) => {
    const { distance } = pathsTo(instance, k, prices.link[k]);
    return paid.map((own, i) => own + distance[instance.sources[i]]);
  });
  return perRegion(instance, each);
}

/** A capacity's toll is what the terminals pay for its sender beyond the sender's weight. */
export function capacityTolls(instance: Instance, prices: Prices, weights: Weights): Float64Array {
  const { limit } = instance.capacities;
  const tolls = new Float64Array(limit.length);
  for (let sender = 0; sender < limit.length; sender++) {
    if (limit[sender] < Infinity)
      tolls[sender] = Math.max(0, chargeOn(instance, prices.link, sender) - weights.sender[sender]);
  }
  return tolls;
}

/** Σ toll · limit, over all resources and the capacities. */
export function rentOf(instance: Instance, prices: Prices, weights: Weights): number {
  return instance.resources.reduce(
    (rent, { limit }, at) => rent + pricedSum(prices.tolls[at], limit),
    pricedSum(capacityTolls(instance, prices, weights), instance.capacities.limit),
  );
}

/** Σ toll · growth: what one unit of the objective buys. */
export function stretchValue({ resources }: Instance, { tolls }: Prices): number {
  return sum(resources.map(({ growth }, at) => (growth ? pricedSum(tolls[at], growth) : 0)));
}

/** The Lagrangian bound. The prices must fit the weights. */
export function boundOf(instance: Instance, prices: Prices, weights: Weights): number {
  const values = sourcePricesOf(instance, prices).map((paid, r) => instance.regions[r].leastValue(paid));
  return sum(values) - rentOf(instance, prices, weights);
}

/**
 * Lowers prices, in place, to the weight that they may not exceed: at sources, at senders that can
 * deliver over `mostFlow`, where the rent would cost more than the price earns, and wherever the excess is rounding.
 */
export function fitPrices(instance: Instance, prices: Prices, weights: Weights, mostFlow: number): Prices {
  const { capacity, delivery } = instance;
  for (let sender = 0; sender < capacity.length; sender++) {
    let charge = chargeOn(instance, prices.link, sender);
    if (
      charge <=
      weights.sender[sender] * (capacity[sender] > mostFlow && capacity[sender] < Infinity ? 1 - 1e-14 : 1)
    )
      continue;
    const links = linksOf(instance, sender);
    let carried = capacity[sender];
    for (const link of links) carried = Math.min(carried, capacity[sender] * delivery[link]);
    // Another checker's sum may round differently, and on a vast capacity that would be a large rent.
    const allowed = weights.sender[sender] * (carried > 1e3 * mostFlow && carried < Infinity ? 1 - 1e-14 : 1);
    if (carried <= mostFlow && charge > allowed * (1 + 1e-10)) continue;
    for (let shave = 1; charge > allowed; shave -= Number.EPSILON) {
      for (const price of prices.link)
        for (const link of links) price[link] = allowed * (price[link] / charge) * shave;
      charge = chargeOn(instance, prices.link, sender);
    }
  }
  weights.sense.forEach((allowed, i) => {
    const charge = prices.source.reduce((total, price) => total + price[i], 0);
    if (charge > allowed) for (const price of prices.source) price[i] = allowed * (price[i] / charge);
  });
  return prices;
}

/** Each link's fall in potential, where it falls. */
export function priceByPotential(
  { graph, allowed }: Instance,
  k: number,
  potential: Float64Array,
): Float64Array {
  const price = new Float64Array(graph.linkCount);
  for (let link = 0; link < price.length; link++) {
    const high = potential[graph.from[link]];
    const fall = high - potential[graph.to[link]];
    if (high < Infinity && fall > 1e-13 * high && (!allowed || allowed[k][link])) price[link] = fall;
  }
  return price;
}
