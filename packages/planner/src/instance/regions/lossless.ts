import type { Bounds } from "@rateflow/lp";
import { type BaseBounds, baseBounds, type Chain, createChain, type RankOracle } from "@rateflow/polymatroid";
import { addScaled, indices, pricedSum, sum } from "../../numbers/vectors.ts";
import type { Bases, RatePoint, Region, RegionBaseline } from "./region.ts";

/** A rate this small is rounding: the source is determined by the others. */
const NO_RATE = 1e-12;

/** Past this many numbers in all the terminals' factorisations (320 MB), they share one. */
const CHAIN_BUDGET = 4e7;

/** What the regions of one entropy have in common. Each part is computed when it is first wanted. */
interface Shared {
  readonly entropy: RankOracle;
  readonly oneChain: boolean;
  chain?: Chain;
  bounds?: BaseBounds;
  alone?: Float64Array;
  total?: number;
}

/** The regions are equal, but each remembers its own last order. */
export function losslessRegions(entropy: RankOracle, count: number): Region[] {
  const shared = { entropy, oneChain: count * entropy.size ** 2 > CHAIN_BUDGET };
  return indices(count).map(() => new LosslessRegion(shared));
}

/** The Slepian-Wolf region. Only its face of least total rate matters: the bases of the entropy. */
class LosslessRegion implements Region, Bases {
  readonly bases: Bases = this;
  readonly feasibilityTolerance = 1e-9;
  readonly entropy: RankOracle;
  /** The last order that the chain saw. Ties keep it, so that the chain has little to change. */
  order: number[];
  readonly #shared: Shared;
  #chain: Chain | undefined;
  #lastCorner: Float64Array | undefined;

  constructor(shared: Shared) {
    this.entropy = shared.entropy;
    this.#shared = shared;
    this.order = indices(shared.entropy.size);
  }

  get chain(): Chain {
    this.#chain ??= this.#shared.chain ?? createChain(this.entropy);
    if (this.#shared.oneChain) this.#shared.chain = this.#chain;
    return this.#chain;
  }

  get bounds(): BaseBounds {
    this.#shared.bounds ??= baseBounds(this.entropy);
    return this.#shared.bounds;
  }

  get total(): number {
    return this.#shared.total ?? sum(this.corner(this.order));
  }

  corner(order: number[]): Float64Array {
    const rates = this.chain.corner(order).map((rate) => (rate > NO_RATE ? rate : 0));
    [this.order, this.#lastCorner] = [order, rates.slice()];
    this.#shared.total ??= sum(rates);
    return rates;
  }

  leastValue(prices: Float64Array): number {
    return pricedSum(prices, this.cheapestPoint(prices).rates);
  }

  cheapestPoint(prices: Float64Array): RatePoint {
    const order = this.order.toSorted((a, b) => prices[a] - prices[b] || 0);
    const known = order.every((source, at) => source === this.order[at]) && this.#lastCorner?.slice();
    return { rates: known || this.corner(order), schedule: [[{ share: 1, order }]] };
  }

  mix(points: readonly RatePoint[], shares: readonly number[]): RatePoint {
    const rates = new Float64Array(this.entropy.size);
    const stage = points.flatMap((point, j) => {
      addScaled(rates, shares[j], point.rates);
      return (point.schedule?.[0] ?? []).map(({ share, order }) => ({ share: share * shares[j], order }));
    });
    return { rates, schedule: [stage] };
  }

  rateBounds(source: number): Bounds {
    const upper = Math.max(0, this.bounds.upper[source]);
    return { lower: Math.max(0, Math.min(this.bounds.lower[source], upper)), upper };
  }

  baseline(): RegionBaseline {
    return { title: "Each sensor compresses alone", rank: additive(this.ratesAlone()) };
  }

  ratesAlone(): Float64Array {
    this.#shared.alone ??=
      this.#shared.bounds?.upper ??
      Float64Array.from(indices(this.entropy.size), (i) => this.entropy.rank([i]));
    return this.#shared.alone;
  }
}

/** The rank function of independent sources. */
function additive(rates: Float64Array): RankOracle {
  return {
    size: rates.length,
    rank: (subset) => sum(subset.map((i) => rates[i])),
    bounds: () => ({ lower: rates, upper: rates }),
    chain() {
      let last: number[] = [];
      return {
        corner(order) {
          last = Array.from(order);
          return rates.slice();
        },
        minor: (from, to) => additive(Float64Array.from(last.slice(from, to), (i) => rates[i])),
      };
    },
  };
}
