import type { Comparison, Plan, Problem } from "@rateflow/model";
import type { Instance } from "../instance/instance.ts";
import type { Resource } from "../instance/resources/resource.ts";
import { positive, sum } from "../numbers/vectors.ts";
import { capacityTolls, noPrices, weightsAt } from "../search/prices.ts";

const MOST = 10;

/** The certificate's tolls are the objective's slopes in the limits. The plan must have passed its check. */
export function upgradesOf(
  problem: Problem,
  instance: Instance,
  plan: Plan,
): Omit<Comparison, "plan" | "alternatives"> {
  const { objective, certificate } = plan;
  const none = { linkUpgrades: [], batteryUpgrades: [] };
  if (!objective) return none;
  const tolls = instance.resources.map((resource) => resource.read(problem, certificate));
  const prices = { ...noPrices(instance), tolls };
  for (const [k, { linkPrices }] of certificate.terminals.entries())
    for (const { link, price } of linkPrices) prices.link[k][link] = price;
  const totalRate = sum(plan.terminals[0].rates.map(({ rate }) => rate));

  const best = (resource: Resource, toll: Float64Array): Partial<Comparison> => {
    const { growth, limit, exclusive } = resource;
    const gains = positive(toll, (item, price) => ({ item, value: growth ? price * objective : price }))
      // A toll that even a doubling would not make felt is rounding.
      .filter(
        ({ item, value }) =>
          value * (exclusive ? totalRate : (growth ?? limit)[item] || Infinity) > 1e-6 * objective,
      )
      .sort((a, b) => b.value - a.value);
    return resource.upgrades(problem, gains.slice(0, MOST));
  };
  return Object.assign(
    none,
    best(instance.capacities, capacityTolls(instance, prices, weightsAt(instance, tolls))),
    ...instance.resources.map((resource, at) => best(resource, tolls[at])),
  );
}
