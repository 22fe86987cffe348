import type { Comparison, Plan, Problem } from "@rateflow/model";
import type { Instance } from "../instance/instance.ts";
import type { Resource } from "../instance/resources/resource.ts";
import { positive, sum } from "../numbers/vectors.ts";
import { capacityPrices, noPrices, weightsAt } from "../search/prices.ts";

/** Upgrades listed per resource: as many as a person reads. */
const MOST_UPGRADES = 10;

/** The certificate's shadow prices are the objective's slopes in the limits. The plan must have passed `verify`. */
export function upgradesOf(
  problem: Problem,
  instance: Instance,
  plan: Plan,
): Omit<Comparison, "plan" | "alternatives"> {
  const { objective, certificate } = plan;
  const none = { linkUpgrades: [], batteryUpgrades: [] };
  if (!objective) return none;
  const shadowPrices = instance.resources.map((resource) => resource.read(problem, certificate));
  const prices = { ...noPrices(instance), shadowPrices };
  for (const [k, { linkPrices }] of certificate.terminals.entries())
    for (const { link, price } of linkPrices) prices.link[k][link] = price;
  const totalRate = sum(plan.terminals[0].rates.map(({ rate }) => rate));

  const best = (resource: Resource, shadowPrice: Float64Array): Partial<Comparison> => {
    const { growth, limit, exclusive } = resource;
    const gains = positive(shadowPrice, (item, price) => ({
      item,
      value: growth ? price * objective : price,
    }))
      // If doubling the limit would gain under 1e-6 of the objective, the price is rounding.
      .filter(
        ({ item, value }) =>
          value * (exclusive ? totalRate : (growth ?? limit)[item] || Infinity) > 1e-6 * objective,
      )
      .sort((a, b) => b.value - a.value);
    return resource.upgrades(problem, gains.slice(0, MOST_UPGRADES));
  };
  return Object.assign(
    none,
    best(instance.capacities, capacityPrices(instance, prices, weightsAt(instance, shadowPrices))),
    ...instance.resources.map((resource, at) => best(resource, shadowPrices[at])),
  );
}
