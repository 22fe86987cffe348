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

/** It has no rank function if it cannot work. */
export interface RegionRival {
  readonly title: string;
  readonly rank?: RankOracle;
}

/** The rates at which a terminal can recover what it wants. `r` is the region's place in its instance. */
export interface Region {
  /** Without these the region is taken to be curved. */
  readonly bases?: Bases;
  /** A shortfall of this share of the total rate is rounding: it refutes nothing, and no detour is owed for it. */
  readonly crumb: number;
  /** The least priced rate vector's value: `Infinity` if it needs a source of infinite price. */
  leastValue(prices: Float64Array): number;
  /** A point with finite rates and, all but, that value. The value must be finite. `finely` comes closer, at higher rates. */
  cheapestPoint(prices: Float64Array, finely?: boolean): RatePoint;
  /** A convex mix of points from `cheapestPoint`. */
  mix(points: readonly RatePoint[], shares: readonly number[]): RatePoint;
  /** Between which one source's rate lies, at any point worth having. */
  rateBounds(source: number): Bounds;
  /** Each source's rate without side information, if the region knows of such a thing. */
  ratesAlone?(point: RatePoint): Float64Array;
  /** The usual scheme that ignores the correlation, if there is one. `heard` says which sources can reach the terminal. */
  rival?(heard: readonly boolean[]): RegionRival;
  /** What a plan says for this region alone. */
  fields?(point: RatePoint): Partial<Plan>;
}
