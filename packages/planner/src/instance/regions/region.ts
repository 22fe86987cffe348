import type { Bounds } from "@rateflow/lp";
import type { Plan } from "@rateflow/model";
import type { BaseBounds, Chain, RankOracle, TimeShare } from "@rateflow/polymatroid";

/** A rate per source, with the witness that those rates lie in the region. */
export interface RatePoint {
  readonly rates: Float64Array;
  /** Lossless: the decoding stages. */
  readonly schedule?: readonly (readonly TimeShare[])[];
  /** CEO: the quantizers. */
  readonly quantizerRates?: Float64Array;
}

/** The bases of a polymatroid, for the methods that work on nothing else. */
export interface Bases {
  readonly entropy: RankOracle;
  readonly bounds: BaseBounds;
  /** The sum of any base. */
  readonly total: number;
  readonly chain: Chain;
  /** The last order that the chain saw. */
  readonly order: readonly number[];
  /** Also brings the chain to this order, for its minors. */
  corner(order: number[]): Float64Array;
}

/** A simpler coding scheme to compare with. It has no rank function if it cannot meet the target. */
export interface RegionBaseline {
  readonly title: string;
  readonly rank?: RankOracle;
}

/**
 * The rates at which a terminal can recover what it wants. A region knows nothing of networks or LPs:
 * `lp/formulate.ts` writes it into an LP, and `search/refute-region.ts` proves that a network cannot serve it.
 */
export interface Region {
  /** Present if the region is a polymatroid's. Otherwise it is treated as a general convex set. */
  readonly bases?: Bases;
  /** A shortfall below this share of the total rate is rounding: it proves no infeasibility, and need not be routed. */
  readonly feasibilityTolerance: number;
  /** The minimum of prices · rates over the region: `Infinity` if it needs a source of infinite price. */
  leastValue(prices: Float64Array): number;
  /**
   * A point with finite rates that nearly attains `leastValue`, which must be finite. `finely` comes closer, at higher
   * rates.
   */
  cheapestPoint(prices: Float64Array, finely?: boolean): RatePoint;
  /** A convex mix of points from `cheapestPoint`. */
  mix(points: readonly RatePoint[], shares: readonly number[]): RatePoint;
  /** Bounds on one source's rate that hold at every minimal point of the region. */
  rateBounds(source: number): Bounds;
  /** Each source's rate without side information, if the region knows of such a thing. */
  ratesAlone?(point: RatePoint): Float64Array;
  /** The usual scheme that ignores the correlation, if there is one. `heard` says which sources can reach the terminal. */
  baseline?(heard: readonly boolean[]): RegionBaseline;
  /** What a plan says for this region alone. */
  fields?(point: RatePoint): Partial<Plan>;
}
