import type { Bounds } from "@rateflow/lp";
import type { Checker } from "@rateflow/proof";
import { addScaled } from "../../numbers/vectors.ts";
import type { RatePoint, Region } from "./region.ts";

type Cheapest = NonNullable<Checker["ownRegion"]>;

/** At price 0 a source's cheapest rate may be infinite. These are floors on the prices, as shares of the highest. */
const LEAST_PRICE = { usual: 1e-8, fine: 1e-14 };

/** A user's convex region, known only by its linear minimisation oracle. */
export class OwnRegion implements Region {
  readonly feasibilityTolerance = 1e-9;
  readonly #region: Cheapest;

  constructor(region: Cheapest) {
    this.#region = region;
  }

  leastValue(prices: Float64Array): number {
    return this.#region.leastValue(prices);
  }

  cheapestPoint(prices: Float64Array, finely = false): RatePoint {
    const rates = this.#region.cheapest(prices, LEAST_PRICE[finely ? "fine" : "usual"]);
    if (!rates) throw new Error("the region needs a source that is cut off");
    return { rates };
  }

  mix(points: readonly RatePoint[], shares: readonly number[]): RatePoint {
    const rates = new Float64Array(points[0].rates.length);
    for (const [j, point] of points.entries()) addScaled(rates, shares[j], point.rates);
    return { rates };
  }

  rateBounds(): Bounds {
    return { lower: 0, upper: Infinity };
  }
}
