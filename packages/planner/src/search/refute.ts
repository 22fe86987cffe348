import type { Instance } from "../instance/instance.ts";
import { lengthsOf } from "../instance/senders.ts";
import { largest, sum } from "../numbers/vectors.ts";
import { firstWeights } from "./estimate.ts";
import { boundOf, fitPrices, noPrices, type Prices, pathsTo } from "./prices.ts";
import { clearOfRounding, freeRent, freeWeights, type Refutation, shortageOf } from "./refutation.ts";
import { type Evidence, refuteRegion } from "./refute-region.ts";

/** What shortest paths alone refute: sources that are cut off, or too few links beyond some distance. */
export function refuteByDistance(instance: Instance): Refutation | undefined {
  const length = lengthsOf(instance, firstWeights(instance).sender);
  return byRegion(instance, {
    potentialOf: (k) => pathsTo(instance, k, length).distance,
    prices: noPrices(instance),
  });
}

/** What the duals of an LP refute, in which the bits of these rates found no room. */
export function refuteByDuals(
  instance: Instance,
  duals: {
    readonly potentials: readonly Float64Array[];
    readonly prices: Prices;
    readonly rates: readonly Float64Array[];
  },
): Refutation | undefined {
  const { link, source, tolls } = duals.prices;
  const prices = {
    link: link.map((price) => price.slice()),
    source: source.map((price) => price.map(() => 0)),
    tolls: tolls.map((toll, at) => (instance.resources[at].growth ? toll.map(() => 0) : toll)),
  };
  fitPrices(instance, prices, freeWeights(instance, prices), 2 * largest(duals.rates.map(sum)));
  return byRegion(instance, { potentialOf: (k) => duals.potentials[k], prices }) ?? jointly(instance, prices);
}

function byRegion(instance: Instance, evidence: Evidence): Refutation | undefined {
  for (const r of instance.regions.keys()) {
    const refutation = refuteRegion(instance, r, evidence);
    if (refutation) return refutation;
  }
  return undefined;
}

/** Where terminals compete for senders, share their rates or draw on budgets, no single cut need be to blame. */
function jointly(instance: Instance, prices: Prices): Refutation | undefined {
  const { coding, commonRates, resources, regions } = instance;
  const tolled = prices.tolls.some((tolls) => tolls.some(Boolean));
  if (coding && !commonRates && !tolled) return undefined;
  const rent = freeRent(instance, prices);
  if (!(boundOf(instance, prices, freeWeights(instance, prices)) > regions[0].crumb * rent)) return undefined;
  const factor = tolled ? shortageOf(instance, prices) * (1 + 1e-7) : Infinity;
  const larger = resources.map((resource) =>
    resource.growth ? resource : { ...resource, limit: resource.limit.map((limit) => limit * factor) },
  );
  return {
    prices: clearOfRounding(prices, rent),
    terminal: 0,
    ...(factor < Infinity && { relaxed: { ...instance, resources: larger } }),
  };
}
