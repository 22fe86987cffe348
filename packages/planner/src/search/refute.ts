import type { Instance } from "../instance/instance.ts";
import { lengthsOf } from "../instance/senders.ts";
import { largest, sum } from "../numbers/vectors.ts";
import { firstWeights } from "./estimate.ts";
import { boundOf, makeDualFeasible, noPrices, type Prices, pathsTo } from "./prices.ts";
import {
  farkasLimitValue,
  farkasWeights,
  normalizeRay,
  type Refutation,
  shortageFactor,
} from "./refutation.ts";
import { type Evidence, refuteRegion } from "./refute-region.ts";

/** What shortest paths alone refute: sources that are cut off, or too few links beyond some distance. */
export function refuteByDistance(instance: Instance): Refutation | undefined {
  const length = lengthsOf(instance, firstWeights(instance).sender);
  return byRegion(instance, {
    potentialOf: (k) => pathsTo(instance, k, length).distance,
    prices: noPrices(instance),
  });
}

/** Looks for a refutation in the duals of an LP that could not carry all of these rates. */
export function refuteByDuals(
  instance: Instance,
  duals: {
    readonly potentials: readonly Float64Array[];
    readonly prices: Prices;
    readonly rates: readonly Float64Array[];
  },
): Refutation | undefined {
  const { link, source, shadowPrices } = duals.prices;
  const prices = {
    link: link.map((price) => price.slice()),
    source: source.map((price) => price.map(() => 0)),
    shadowPrices: shadowPrices.map((shadowPrice, at) =>
      instance.resources[at].growth ? shadowPrice.map(() => 0) : shadowPrice,
    ),
  };
  makeDualFeasible(instance, prices, farkasWeights(instance, prices), 2 * largest(duals.rates.map(sum)));
  return (
    byRegion(instance, { potentialOf: (k) => duals.potentials[k], prices }) ?? refuteJointly(instance, prices)
  );
}

function byRegion(instance: Instance, evidence: Evidence): Refutation | undefined {
  for (const r of instance.regions.keys()) {
    const refutation = refuteRegion(instance, r, evidence);
    if (refutation) return refutation;
  }
  return undefined;
}

/**
 * Where terminals compete for senders, share their rates or draw on budgets, the problem can be infeasible though no
 * single cut is too small.
 */
function refuteJointly(instance: Instance, prices: Prices): Refutation | undefined {
  const { coding, commonRates, resources, regions } = instance;
  const usesResources = prices.shadowPrices.some((shadowPrices) => shadowPrices.some(Boolean));
  if (coding && !commonRates && !usesResources) return undefined;
  const limitValue = farkasLimitValue(instance, prices);
  if (
    !(
      boundOf(instance, prices, farkasWeights(instance, prices)) >
      regions[0].feasibilityTolerance * limitValue
    )
  )
    return undefined;
  // 1e-7 more than these prices refute, so that each relaxation makes progress that an LP can see.
  const factor = usesResources ? shortageFactor(instance, prices) * (1 + 1e-7) : Infinity;
  const larger = resources.map((resource) =>
    resource.growth ? resource : { ...resource, limit: resource.limit.map((limit) => limit * factor) },
  );
  return {
    prices: normalizeRay(prices, limitValue),
    terminal: 0,
    ...(factor < Infinity && { relaxed: { ...instance, resources: larger } }),
  };
}
