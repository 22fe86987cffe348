import { type Instance, terminalsOf } from "../instance/instance.ts";
import { CeoRegion } from "../instance/regions/ceo.ts";
import type { Region } from "../instance/regions/region.ts";
import { sum } from "../numbers/vectors.ts";
import { findSmallCut } from "./cut.ts";
import { type Prices, sourcePricesOf } from "./prices.ts";
import { farkasLimitValue, normalizeRay, type Refutation } from "./refutation.ts";

/** Where to look for a refutation. */
export interface Evidence {
  /** Per node, with the terminal lowest and cut-off nodes infinite. */
  potentialOf(k: number): Float64Array;
  /** They are dual feasible for their `farkasWeights`. */
  readonly prices: Prices;
}

/** A proof that the network cannot serve region `r`, in that region's terms: a cut, a least distortion, or prices alone. */
export function refuteRegion(instance: Instance, r: number, evidence: Evidence): Refutation | undefined {
  const region = instance.regions[r];
  if (region.bases) return refuteByCut(instance, r, evidence);
  if (region instanceof CeoRegion) return refuteDistortion(instance, region, evidence);
  // Prices refute all terminals together, so the first region answers for the rest.
  return r === 0 ? refuteByPrices(instance, region, evidence) : undefined;
}

function refuteByCut(instance: Instance, r: number, { potentialOf }: Evidence): Refutation | undefined {
  for (const k of terminalsOf(instance, r)) {
    const refutation = findSmallCut(instance, k, potentialOf(k));
    if (refutation) return refutation;
  }
  return undefined;
}

/** Bisects for the largest distortion that the prices rule out: its cheapest rates cost more than the limits are worth. */
function refuteDistortion(
  instance: Instance,
  region: CeoRegion,
  { prices }: Evidence,
): Refutation | undefined {
  const [sourcePrices] = sourcePricesOf(instance, prices);
  const limitValue = farkasLimitValue(instance, prices);
  // Both margins are for rounding, so that a checker that sums in another order agrees.
  const refutes = (distortion: number): boolean =>
    region.withDistortion(distortion * (1 + 1e-14)).leastValue(sourcePrices) > limitValue * (1 + 1e-11);
  let { distortion: low, variance: high } = region.sources;
  if (!refutes(low) && region.reaches(sourcePrices)) return undefined;
  while (high > low * (1 + 1e-10)) {
    const middle = Math.sqrt(low) * Math.sqrt(high);
    if (refutes(middle)) low = middle;
    else high = middle;
  }
  return {
    prices: normalizeRay(prices, limitValue),
    terminal: 0,
    leastDistortion: low,
    // A hundred times the bisection's width, so that these prices no longer refute it.
    relaxed: { ...instance, regions: [region.withDistortion(low * (1 + 1e-8))] },
  };
}

function refuteByPrices(instance: Instance, region: Region, { prices }: Evidence): Refutation | undefined {
  const values = sourcePricesOf(instance, prices).map((paid) => region.leastValue(paid));
  const limitValue = farkasLimitValue(instance, prices);
  if (!(sum(values) > limitValue * (1 + region.feasibilityTolerance))) return undefined;
  const reason = values.includes(Infinity)
    ? "The region needs a source from which no path leads to the terminal."
    : "The network cannot carry any rates that lie in the region.";
  return { prices: normalizeRay(prices, limitValue), terminal: values.indexOf(Math.max(...values)), reason };
}
