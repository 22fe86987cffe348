import type { Instance } from "../instance/instance.ts";
import { largest, pricedSum, sum } from "../numbers/vectors.ts";
import {
  boundOf,
  limitValueOf,
  type Prices,
  plainWeights,
  scaled,
  type Weights,
  weightsAt,
} from "./prices.ts";

/** A Farkas certificate that no plan exists: prices whose bound is above 0 although the objective is 0. */
export interface Refutation {
  readonly prices: Prices;
  readonly terminal: number;
  readonly cut?: {
    readonly sources: number[];
    readonly needed: number;
    readonly links: number[];
    readonly capacity: number;
  };
  readonly leastDistortion?: number;
  /** The reason in words, if there is neither a cut nor a least distortion. */
  readonly reason?: string;
  /**
   * The instance relaxed just enough that these prices no longer refute it. Refuting that too gives a stronger
   * statement.
   */
  readonly relaxed?: Instance;
}

/** The weights at these shadow prices when the objective is 0. */
export function farkasWeights(instance: Instance, { shadowPrices }: Prices): Weights {
  return weightsAt(instance, shadowPrices, plainWeights(instance));
}

export function farkasLimitValue(instance: Instance, prices: Prices): number {
  return limitValueOf(instance, prices, farkasWeights(instance, prices));
}

/**
 * A Farkas ray has no scale. This makes the limits worth 1e4, so that a small relative excess is clear of any
 * checker's absolute tolerance.
 */
export function normalizeRay(prices: Prices, limitValue: number): Prices {
  return scaled(prices, 1e4 / (limitValue || largest(prices.link.map(largest)) || 1));
}

/** The factor up to which the prices also refute an instance whose resources are that much larger. */
export function shortageFactor(instance: Instance, prices: Prices): number {
  const resourceValue = sum(
    instance.resources.map(({ limit }, at) => pricedSum(prices.shadowPrices[at], limit)),
  );
  return 1 + boundOf(instance, prices, farkasWeights(instance, prices)) / resourceValue;
}
