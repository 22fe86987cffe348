import type { Instance } from "../instance/instance.ts";
import { largest, pricedSum, sum } from "../numbers/vectors.ts";
import { boundOf, type Prices, plainWeights, rentOf, scaled, type Weights, weightsAt } from "./prices.ts";

/** Proof that no plan exists: prices whose bound is above 0 although the goal charges nothing. */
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
  /** Where the region says no more than this. */
  readonly reason?: string;
  /** The instance made just loose enough to escape these prices. To refute that too is to say more. */
  readonly relaxed?: Instance;
}

/** What bits cost at these tolls when the goal charges nothing. */
export function freeWeights(instance: Instance, { tolls }: Prices): Weights {
  return weightsAt(instance, tolls, plainWeights(instance));
}

export function freeRent(instance: Instance, prices: Prices): number {
  return rentOf(instance, prices, freeWeights(instance, prices));
}

/** The scale is free. A large one keeps a bound that is only just above 0 clear of any checker's rounding. */
export function clearOfRounding(prices: Prices, rent: number): Prices {
  return scaled(prices, 1e4 / (rent || largest(prices.link.map(largest)) || 1));
}

/** The factor up to which the prices also refute an instance whose resources are that much larger. */
export function shortageOf(instance: Instance, prices: Prices): number {
  const tolled = sum(instance.resources.map(({ limit }, at) => pricedSum(prices.tolls[at], limit)));
  return 1 + boundOf(instance, prices, freeWeights(instance, prices)) / tolled;
}
