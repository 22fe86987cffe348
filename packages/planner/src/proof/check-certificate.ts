import type { Plan, Problem } from "@rateflow/model";
import { conditionalRank } from "@rateflow/polymatroid";
import type { Instance } from "../instance.ts";
import { LosslessRegion } from "../regions/lossless.ts";
import { LossyRegion } from "../regions/lossy.ts";
import { indices, largest, sum } from "../vectors.ts";
import {
  boundOf,
  capacityRent,
  chargeOn,
  goalWeights,
  noWeights,
  type Prices,
  pathsTo,
  storedValue,
  type Weights,
} from "./prices.ts";
import { need, type PlanReader } from "./read-plan.ts";

/** The lower bound on the objective that the prices prove. */
export function provedBound(problem: Problem, instance: Instance, prices: Prices): number {
  if (instance.goal === "max-lifetime") {
    const stored = storedValue(instance, prices);
    need(stored < Infinity, () => "certificate.batteryPrices: a node on mains power has a price");
    need(
      stored <= 1 + 1e-7,
      () => `certificate.batteryPrices: Σ price · battery is ${stored}, which is above 1`,
    );
  }
  return Math.max(0, checkedBound(problem, instance, prices, goalWeights(instance, prices.battery)));
}

/** Checks that the prices prove infeasibility, and that the stated reason is true. */
export function checkRefutation(problem: Problem, instance: Instance, plan: Plan, reader: PlanReader): void {
  const prices = reader.prices(plan.certificate);
  const free = noWeights(instance);
  const refutes = (refuted: Instance): boolean =>
    checkedBound(problem, refuted, prices, free) > 1e-10 * capacityRent(instance, prices, free);
  need(refutes(instance), () => "certificate: the prices do not prove that the problem is infeasible");

  const { terminal = "", cut, leastDistortion } = plan.infeasibility ?? {};
  const [region] = instance.regions;
  if (leastDistortion !== undefined) {
    need(
      region instanceof LossyRegion &&
        leastDistortion > 0 &&
        refutes({ ...instance, regions: [region.withDistortion(leastDistortion * (1 - 1e-6))] }),
      () => `infeasibility.leastDistortion: the prices do not prove ${leastDistortion}`,
    );
  }
  if (!cut) return;
  const k = problem.terminals.indexOf(terminal);
  need(
    k >= 0 && region instanceof LosslessRegion,
    () => "infeasibility: the cut does not belong to this problem",
  );
  const senders = new Set(
    cut.sources.map((id) => reader.numberOf("source", id, "infeasibility.cut.sources")),
  );
  const links = new Set(cut.links.map((link) => reader.numberOf("link", link, "infeasibility.cut.links")));
  const { distance } = pathsTo(
    instance,
    k,
    instance.cost.map((_, link) => (links.has(link) ? Infinity : 0)),
  );
  const needed = conditionalRank(
    region.entropy,
    [...senders],
    indices(instance.sources.length).filter((i) => !senders.has(i)),
  );
  const capacity = sum([...links].map((link) => instance.capacity[link]));
  need(
    [...senders].every((i) => distance[instance.sources[i]] === Infinity) &&
      needed > capacity &&
      Math.abs(needed - cut.needed) + Math.abs(capacity - cut.capacity) <= 1e-6 * region.total,
    () => "infeasibility.cut: its links, sources and bits do not match the problem",
  );
}

function checkedBound(problem: Problem, instance: Instance, prices: Prices, weights: Weights): number {
  const dust = 1e-12 * Math.max(largest(weights.link), largest(weights.sense));
  weights.link.forEach((weight, link) => {
    if (instance.capacity[link] < Infinity) return;
    const charge = chargeOn(instance, prices, link);
    need(
      charge <= weight * (1 + 1e-9) + dust,
      () =>
        `certificate: link ${link} has no capacity, and its prices sum to ${charge}, above its weight ${weight}`,
    );
  });
  weights.sense.forEach((weight, i) => {
    const charge = sum(prices.source.map((price) => price[i]));
    need(
      charge <= weight * (1 + 1e-7) + dust,
      () =>
        `certificate: the prices of source ${JSON.stringify(problem.sources[i])} sum to ${charge}, above its sensing weight ${weight}`,
    );
  });
  return boundOf(instance, prices, weights);
}
