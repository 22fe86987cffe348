import { InputError } from "@rateflow/model";
import { need } from "../fault.ts";
import { Sum, sum } from "../rounding.ts";
import type { PricedRegion, Region } from "./region.ts";

/**
 * A convex set of rate vectors that serve a terminal, in the order of `sources`. More rate must never hurt. A plan's
 * bound is as true as `cheapest` is exact.
 */
export interface RateRegion {
  readonly size: number;
  /** A point of least Σ price · rate. Prices are positive and finite, and may lie many orders of magnitude apart. */
  cheapest(prices: Float64Array): ArrayLike<number>;
  /** It needs no tolerance: rates are raised by one part in 1e9 before they are tested. */
  contains(rates: Float64Array): boolean;
}

/**
 * `cheapest` takes only positive, finite prices. With the highest finite one scaled to 1, these stand in for 0, being
 * below the rounding of 1, and for `Infinity`, leaving the other prices seven digits in a sum.
 */
const ZERO_PRICE = 1e-18;
const INFINITE_PRICE = 1e9;

/** The share by which rates are raised for a test of membership, so that a boundary point survives rounding. */
const MEMBERSHIP_TOLERANCE = 1e-9;

export function ownRegion(region: RateRegion, size: number): Region & { readonly own: PricedRegion } {
  const fault = (reason: string): InputError => new InputError("region", reason, "invalid-region");
  if (typeof region?.cheapest !== "function" || typeof region.contains !== "function")
    throw fault("expected an object with size, cheapest and contains");
  if (region.size !== size) throw fault(`expected a region of ${size} sources, found size ${region.size}`);
  const raised = (rates: Float64Array, share: number): Float64Array => {
    const median = medianRate(rates);
    return rates.map((rate) => rate + share * (rate + median));
  };
  const holds = (rates: Float64Array): boolean =>
    region.contains(rates.slice()) || region.contains(raised(rates, MEMBERSHIP_TOLERANCE));

  /** The user's point, checked against the user's own test. */
  const checkedCheapest = (prices: Float64Array, least: number): Float64Array => {
    const highest = prices.reduce((most, price) => (price < Infinity ? Math.max(most, price) : most), 0);
    const asked = prices.map((price) =>
      Math.min(INFINITE_PRICE, Math.max(least, highest > 0 ? price / highest : price || 1)),
    );
    const point = Float64Array.from(region.cheapest(asked.slice()) ?? []);
    const refuse = (what: string): InputError =>
      fault(`at the prices ${shown(asked)}, cheapest gave ${shown(point)}, ${what}`);
    if (point.length !== size || !point.every((rate) => rate >= 0 && rate < Infinity))
      throw refuse(`but should give ${size} finite rates of at least 0`);
    if (!holds(point)) throw refuse("which contains rejects");
    // A cheapest point is on the boundary. The margin of 0.1% leaves room for a `contains` with a tolerance of its own.
    if (sum(point) > 0 && region.contains(point.map((rate) => 0.999 * rate)))
      throw refuse("but contains accepts lower rates");
    return point;
  };

  /** With the sources that are cut off silent, and the others raised until they make up for them. */
  const withoutCutOff = (point: Float64Array, prices: Float64Array): Float64Array | undefined => {
    if (point.every((rate, i) => rate === 0 || prices[i] < Infinity)) return point;
    // A source that 1e7 times the others' rates cannot replace counts as needed.
    for (let more = MEMBERSHIP_TOLERANCE; more < 1e7; more *= 4) {
      const rates = raised(point, more).map((rate, i) => (prices[i] < Infinity ? rate : 0));
      if (region.contains(rates.slice())) return rates;
    }
    return undefined;
  };

  const leastValue = (prices: Float64Array): number => {
    const point = checkedCheapest(prices, ZERO_PRICE);
    if (!withoutCutOff(point, prices)) return Infinity;
    const value = new Sum();
    for (const [i, price] of prices.entries()) if (price < Infinity) value.add(price * point[i]);
    return Math.max(0, value.lowerBound(8));
  };
  return {
    own: { leastValue, cheapest: (prices, least) => withoutCutOff(checkedCheapest(prices, least), prices) },
    leastValue,
    check({ rates, where }) {
      need(holds(rates), () => `${where}: its rates are not in the region`);
      // Tolerances are relative to the total, and a free source may have any rate. So each counts as 1,000 medians at most.
      const most = 1e3 * medianRate(rates);
      return {
        total: sum(rates.map((rate) => Math.min(rate, most))),
        shortfall: 0,
        witness: "the region needs",
      };
    },
  };
}

/** The median of the rates that are not 0. */
function medianRate(rates: Float64Array): number {
  const used = rates.filter((rate) => rate > 0).sort();
  return used[(used.length - 1) >> 1] ?? 0;
}

function shown(values: Float64Array): string {
  const first = Array.from(values.subarray(0, 6), (value) => Number(value.toPrecision(6)));
  return `[${first.join(", ")}${values.length > 6 ? ", …" : ""}]`;
}
