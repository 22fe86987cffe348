import { type BaseBounds, baseBounds, type Chain, createChain, type RankOracle } from "@rateflow/polymatroid";
import { addScaled, indices, sum } from "../vectors.ts";
import { priceOfRates, type RatePoint, type Region } from "./region.ts";

/** A rate this small is rounding: the source is determined by the others. */
const NO_RATE = 1e-12;

/** The Slepian-Wolf region. Only its face of least total rate matters: the bases of the entropy. */
export class LosslessRegion implements Region {
  readonly entropy: RankOracle;
  readonly bounds: BaseBounds;
  readonly chain: Chain;
  /** The last order that the chain saw. Ties keep it, so that the chain has little to change. */
  order: number[];
  #total: number | undefined;

  constructor(
    entropy: RankOracle,
    bounds: BaseBounds = baseBounds(entropy),
    chain: Chain = createChain(entropy),
  ) {
    this.entropy = entropy;
    this.bounds = bounds;
    this.chain = chain;
    this.order = indices(entropy.size);
  }

  /** The joint entropy. */
  get total(): number {
    this.#total ??= sum(this.corner(this.order));
    return this.#total;
  }

  sortedBy(prices: Float64Array): number[] {
    return this.order.toSorted((a, b) => prices[a] - prices[b] || 0);
  }

  corner(order: number[]): Float64Array {
    this.order = order;
    const rates = this.chain.corner(order).map((rate) => (Math.abs(rate) > NO_RATE ? rate : 0));
    this.#total ??= sum(rates);
    return rates;
  }

  leastValue(prices: Float64Array): number {
    return priceOfRates(this.corner(this.sortedBy(prices)), prices);
  }

  cheapestPoint(prices: Float64Array): RatePoint {
    const order = this.sortedBy(prices);
    return { rates: this.corner(order), schedule: [[{ share: 1, order }]] };
  }

  mix(points: readonly RatePoint[], shares: readonly number[]): RatePoint {
    const rates = new Float64Array(this.entropy.size);
    const stage = points.flatMap((point, j) => {
      addScaled(rates, shares[j], point.rates);
      return (point.schedule?.[0] ?? []).map(({ share, order }) => ({ share: share * shares[j], order }));
    });
    return { rates, schedule: [stage] };
  }

  fault({ rates, schedule }: RatePoint, slack: number): string | undefined {
    if (!schedule) return "the schedule is missing";
    const order = schedule.flatMap((stage) => stage[0]?.order ?? []);
    if (order.length !== rates.length || new Set(order).size !== order.length) {
      return "the stages of the schedule do not hold each source exactly once";
    }
    const corner = this.corner(order);
    const place = new Map(order.map((source, position) => [source, position]));
    const needed = new Float64Array(rates.length);
    let from = 0;
    for (const [index, stage] of schedule.entries()) {
      if (stage.some(({ share }) => share < 0) || Math.abs(sum(stage.map(({ share }) => share)) - 1) > 1e-8) {
        return `the shares of stage ${index} must not be negative and must sum to 1`;
      }
      const members = stage[0].order;
      for (const source of members) needed[source] = stage[0].share * corner[source];
      let minor: Chain | undefined;
      for (const other of stage.slice(1)) {
        const local = other.order.map((source) => (place.get(source) ?? -1) - from);
        if (
          !local.every((j) => j in members) ||
          new Set(local).size !== members.length ||
          local.length !== members.length
        ) {
          return `the orders of stage ${index} differ in their sources`;
        }
        minor ??= createChain(this.chain.minor(from, from + members.length));
        for (const [j, rate] of minor.corner(local).entries()) needed[members[j]] += other.share * rate;
      }
      from += members.length;
    }
    const short = sum(needed.map((rate, i) => Math.max(0, rate - rates[i])));
    return short > slack
      ? `the rates are ${short.toPrecision(3)} bits below what the schedule needs`
      : undefined;
  }

  ratesAlone(): Float64Array {
    return this.bounds.upper;
  }
}
