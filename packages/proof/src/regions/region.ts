import type { TerminalPlan } from "@rateflow/model";
import type { RankOracle } from "@rateflow/polymatroid";
import type { Reader } from "../reader.ts";

/** One terminal's part of a plan. */
export interface Claim {
  readonly entry: TerminalPlan;
  readonly rates: Float64Array;
  /** The entry's place in the file, and its name in a message. */
  readonly path: string;
  readonly where: string;
  readonly reader: Reader;
}

export interface Membership {
  /** The terminal's total rate, to which tolerances are relative. */
  readonly total: number;
  /** The bits by which the rates fall short of their witness. */
  readonly shortfall: number;
  /** Ends the sentence "the rates are below what …". */
  readonly witness: string;
  readonly distortion?: number;
  /** A source's rate without side information, if the region knows of such a thing. */
  rateAlone?(source: number): number;
}

/** The sources' joint entropy. All rates are by position in the order that was asked for. */
export interface Entropy {
  /** For solvers. Nothing that it computes for a model is believed unchecked. */
  readonly oracle: RankOracle;
  /** One source's entropy. */
  marginal(source: number): number;
  /** It is valid until the next call. */
  corner(order: readonly number[]): Corner;
  /** At most each rate of the corner, whatever the rounding. `extended` precision is slower and tighter. */
  cornerLowerBound(order: readonly number[], extended: boolean): Float64Array;
}

export interface Corner {
  /** Each source's entropy given those before it. */
  readonly rates: Float64Array;
  /** The rates of positions `from` up to `to`, when these are put in another order. There, 0 stands for `from`. */
  stage(from: number, to: number): (order: readonly number[]) => Float64Array;
}

/** The same region at any prices: 0 for a free source, and `Infinity` for one that is cut off. */
export interface PricedRegion {
  /** A free source is given the share `least` of the highest price. `undefined` if one that is cut off is needed. */
  cheapest(prices: Float64Array, least: number): Float64Array | undefined;
  leastValue(prices: Float64Array): number;
}

/** The rates at which a terminal can recover what it wants. */
export interface Region {
  /** Lossless regions have one. */
  readonly entropy?: Entropy;
  /** A user's region has one. */
  readonly own?: PricedRegion;
  /** Throws a `VerificationError` if the witness itself is at fault. */
  check(claim: Claim): Membership;
  /** At most the least priced rate vector's value; `Infinity` if it needs a source of infinite price. */
  leastValue(prices: Float64Array, extended: boolean): number;
}

/** The sources by rising price. */
export function byPrice(prices: Float64Array): number[] {
  return [...prices.keys()].sort((a, b) => prices[a] - prices[b] || 0);
}
