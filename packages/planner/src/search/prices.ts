import { type ShortestPaths, shortestPathsTo } from "@rateflow/graph";
import { linksOf } from "@rateflow/proof";
import { type Instance, perRegion } from "../instance/instance.ts";
import { addResourceCosts } from "../instance/resources/resource.ts";
import { senderPrice } from "../instance/senders.ts";
import { pricedSum, sum } from "../numbers/vectors.ts";

/** A dual solution: the certificate, in arrays. */
export interface Prices {
  /** Per terminal and link. */
  readonly link: readonly Float64Array[];
  /** Per terminal and source. */
  readonly source: readonly Float64Array[];
  /** Per resource and item: the duals of budgets and batteries. */
  readonly shadowPrices: readonly Float64Array[];
}

/** What a bit costs to send at each sender, and to encode at each source. */
export interface Weights {
  readonly sender: Float64Array;
  readonly sense: Float64Array;
}

export function noShadowPrices({ resources }: Instance): Float64Array[] {
  return resources.map(({ limit }) => new Float64Array(limit.length));
}

export function noPrices(instance: Instance): Prices {
  const { graph, sources, terminals } = instance;
  return {
    link: terminals.map(() => new Float64Array(graph.linkCount)),
    source: terminals.map(() => new Float64Array(sources.length)),
    shadowPrices: noShadowPrices(instance),
  };
}

export function scaled({ link, source, shadowPrices }: Prices, factor: number): Prices {
  const scale = (values: Float64Array): Float64Array => values.map((price) => price * factor);
  return { link: link.map(scale), source: source.map(scale), shadowPrices: shadowPrices.map(scale) };
}

/** Weights on the senders alone. By default nothing costs anything. */
export function plainWeights(
  { senders, sources }: Instance,
  sender: Float64Array = new Float64Array(senders.count),
): Weights {
  return { sender, sense: new Float64Array(sources.length) };
}

/** `base` plus the resources that a bit uses, at these shadow prices. The default base is the goal's cost. */
export function weightsAt(
  instance: Instance,
  shadowPrices: readonly Float64Array[],
  base: Weights = plainWeights(instance, instance.goal.cost),
): Weights {
  if (shadowPrices.length === 0) return base;
  const weights = { sender: base.sender.slice(), sense: base.sense.slice() };
  for (const [at, { bySender, bySource }] of instance.resources.entries()) {
    addResourceCosts(weights.sender, bySender, shadowPrices[at]);
    addResourceCosts(weights.sense, bySource, shadowPrices[at]);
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

/** A capacity's shadow price is what the terminals pay for its sender beyond the sender's weight. */
export function capacityPrices(instance: Instance, prices: Prices, weights: Weights): Float64Array {
  const { limit } = instance.capacities;
  const shadowPrices = new Float64Array(limit.length);
  for (let sender = 0; sender < limit.length; sender++) {
    if (limit[sender] < Infinity)
      shadowPrices[sender] = Math.max(0, senderPrice(instance, prices.link, sender) - weights.sender[sender]);
  }
  return shadowPrices;
}

/** Σ shadow price · limit, over all resources and capacities: the constant that the Lagrangian subtracts. */
export function limitValueOf(instance: Instance, prices: Prices, weights: Weights): number {
  return instance.resources.reduce(
    (limitValue, { limit }, at) => limitValue + pricedSum(prices.shadowPrices[at], limit),
    pricedSum(capacityPrices(instance, prices, weights), instance.capacities.limit),
  );
}

/** Σ shadow price · growth. Under a min-max goal, prices are dual feasible once they are divided by this. */
export function minMaxScale({ resources }: Instance, { shadowPrices }: Prices): number {
  return sum(resources.map(({ growth }, at) => (growth ? pricedSum(shadowPrices[at], growth) : 0)));
}

/** The Lagrangian bound. The prices must be dual feasible for the weights. */
export function boundOf(instance: Instance, prices: Prices, weights: Weights): number {
  const values = sourcePricesOf(instance, prices).map((paid, r) => instance.regions[r].leastValue(paid));
  return sum(values) - limitValueOf(instance, prices, weights);
}

/**
 * Lowers prices, in place, until they are dual feasible: none may exceed the weight of its source, or of a sender
 * without a capacity. An excess is also removed where it is rounding (under 1e-10), and where the capacity is above
 * `mostFlow`, since excess · capacity would then cost the bound more than the excess earns.
 */
export function makeDualFeasible(
  instance: Instance,
  prices: Prices,
  weights: Weights,
  mostFlow: number,
): Prices {
  const { capacity, delivery } = instance;
  for (let sender = 0; sender < capacity.length; sender++) {
    let charge = senderPrice(instance, prices.link, sender);
    if (
      charge <=
      weights.sender[sender] * (capacity[sender] > mostFlow && capacity[sender] < Infinity ? 1 - 1e-14 : 1)
    )
      continue;
    const links = linksOf(instance, sender);
    let carried = capacity[sender];
    for (const link of links) carried = Math.min(carried, capacity[sender] * delivery[link]);
    // Another checker's sum may round up, and a vast capacity would multiply that excess. So stay 1e-14 below the
    // weight.
    const allowed = weights.sender[sender] * (carried > 1e3 * mostFlow && carried < Infinity ? 1 - 1e-14 : 1);
    if (carried <= mostFlow && charge > allowed * (1 + 1e-10)) continue;
    for (let shave = 1; charge > allowed; shave -= Number.EPSILON) {
      for (const price of prices.link)
        for (const link of links) price[link] = allowed * (price[link] / charge) * shave;
      charge = senderPrice(instance, prices.link, sender);
    }
  }
  weights.sense.forEach((allowed, i) => {
    const charge = prices.source.reduce((total, price) => total + price[i], 0);
    if (charge > allowed) for (const price of prices.source) price[i] = allowed * (price[i] / charge);
  });
  return prices;
}

/**
 * Link prices from node potentials: each link's drop in potential, or 0 if that is negative or within rounding
 * (1e-13).
 */
export function priceByPotential(
  { graph, allowed }: Instance,
  k: number,
  potential: Float64Array,
): Float64Array {
  const price = new Float64Array(graph.linkCount);
  for (let link = 0; link < price.length; link++) {
    const high = potential[graph.from[link]];
    const drop = high - potential[graph.to[link]];
    if (high < Infinity && drop > 1e-13 * high && (!allowed || allowed[k][link])) price[link] = drop;
  }
  return price;
}
