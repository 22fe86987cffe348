import { type Graph, shortestPathsTo } from "@rateflow/graph";
import { linksOf } from "@rateflow/proof";
import { type Prices, senderWeight } from "../prices.ts";
import type { Candidates } from "./candidates.ts";

/** The choices that have all the `kept` sites, and `more` of the `optional` ones. */
export interface Choices {
  readonly kept: readonly number[];
  readonly optional: readonly number[];
  readonly more: number;
}

/** The search for the price of new batteries: its most steps, and the factor of each. */
const BATTERY_PRICE = { steps: 4, factor: 3 };

/**
 * Lagrangian bounds on the objective of some choices of sites. Any prices give one, so a solve's certificate also bounds
 * the choices that were not solved, at the cost of shortest paths and one corner of the rate region.
 */
export class PriceBound {
  readonly #candidates: Candidates;
  readonly #choices: Choices;
  readonly #siteLinks: readonly number[];
  readonly #lengths: Float64Array;
  readonly #graph: Graph;

  constructor(candidates: Candidates, choices: Choices) {
    this.#candidates = candidates;
    this.#choices = choices;
    const links = candidates.linksWith([...choices.kept, ...choices.optional]);
    this.#siteLinks = links.slice(candidates.fixedLinks.length);
    this.#lengths = new Float64Array(links.length);
    this.#graph = candidates.graphOf(links);
  }

  /** A site that has no price of its own would relay for nothing, so one is searched for, until the bound is `enough`. */
  at(prices: Prices, enough: number): number {
    const { goal, battery } = this.#candidates.network;
    const { kept, optional } = this.#choices;
    const unpriced = [...kept.filter((site) => prices.battery[site] === 0), ...optional].filter(
      (site) => battery[site] < Infinity,
    );
    if (goal === "min-cost" || unpriced.length === 0) return this.#lagrangian(prices, unpriced, 0);
    let share =
      prices.battery.reduce((most, price, node) => Math.max(most, price && price * battery[node]), 0) / 2 ||
      1;
    let best = this.#lagrangian(prices, unpriced, share);
    let factor = 1 / BATTERY_PRICE.factor;
    for (let step = 1; step < BATTERY_PRICE.steps && best < enough; step++) {
      const bound = this.#lagrangian(prices, unpriced, share * factor);
      if (bound > best) [best, share] = [bound, share * factor];
      else if (step === 1) factor = 1 / factor;
      else break;
    }
    return best;
  }

  /** Each of the `unpriced` sites' batteries gets the price `share` ÷ its size. */
  #lagrangian(prices: Prices, unpriced: readonly number[], share: number): number {
    const { network, isSite, checker } = this.#candidates;
    const { kept, optional, more } = this.#choices;
    const battery = prices.battery.map((price, node) => (isSite[node] && !kept.includes(node) ? 0 : price));
    for (const site of unpriced) battery[site] = share / network.battery[site];
    // Only `more` of the optional sites are there, so only so many of their batteries count.
    let [stored, value] = [optional.length > 0 ? share * more : 0, 0];
    for (const [node, price] of battery.entries()) {
      if (price === 0 || (isSite[node] && !kept.includes(node))) continue;
      stored += price * network.battery[node];
      value += price * network.idle[node];
    }
    for (const [budget, price] of prices.budget.entries()) value -= price * network.budgets[budget].limit;
    for (const [sender, toll] of prices.toll) value -= toll * network.capacity[sender];

    const { sources, terminals, sense } = network;
    const fixed =
      fixedPrices.get(prices) ?? linkPrices(this.#candidates, prices, this.#candidates.fixedLinks);
    fixedPrices.set(prices, fixed);
    const each = linkPrices(this.#candidates, { ...prices, battery }, this.#siteLinks).map((ofSites, k) => {
      const lengths = this.#lengths;
      lengths.set(fixed[k]);
      lengths.set(ofSites, fixed[k].length);
      const { distance } = shortestPathsTo(this.#graph, lengths, terminals[k]);
      return Float64Array.from(
        sources,
        (node, i) => distance[node] + (battery[node] * sense[i]) / terminals.length,
      );
    });
    const together = (): Float64Array => each.reduce((total, own) => total.map((price, i) => price + own[i]));
    for (const sourcePrices of network.commonRates ? [together()] : each)
      value += checker.leastValue(sourcePrices);
    if (network.goal === "min-cost" || value === Infinity) return value;
    return stored > 0 ? value / stored : 0;
  }
}

/** Per terminal. The sites' batteries do not bear on them, so all choices share them. */
const fixedPrices = new WeakMap<Prices, Float64Array[]>();

/** Per terminal, the prices of some links. Together they earn each sender no more than its weight. */
function linkPrices(candidates: Candidates, prices: Prices, links: readonly number[]): Float64Array[] {
  const { network, isSite } = candidates;
  const { senders, delivery, capacity, terminals } = network;
  const lengths = terminals.map(() => new Float64Array(links.length));
  links.forEach((link, at) => {
    const sender = senders.of[link];
    const isBroadcast = sender >= senders.firstBroadcast;
    // A broadcast is of use without its sites, which then pay nothing.
    const weight =
      senderWeight(candidates, prices, sender, isBroadcast ? isSite : undefined) +
      (prices.toll.get(sender) ?? 0);
    const shares = prices.shares.get(link);
    const heard = isBroadcast
      ? [...linksOf(network, sender)].reduce((share, each) => share + delivery[each] * (1 - share), 0)
      : delivery[link];
    for (let k = 0; k < terminals.length; k++)
      lengths[k][at] =
        capacity[sender] === 0 ? Infinity : weight * (shares?.[k] ?? 1 / (terminals.length * heard));
  });
  return lengths;
}
