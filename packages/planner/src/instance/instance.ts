import type { Checker, Network } from "@rateflow/proof";
import type { Clock } from "../control/clock.ts";
import type { Recovery } from "../control/recoveries.ts";
import { addScaled } from "../numbers/vectors.ts";
import { leastCost } from "./goals/cost.ts";
import type { Goal } from "./goals/goal.ts";
import { longestLife } from "./goals/lifetime.ts";
import { type Units, USERS_UNITS } from "./goals/units.ts";
import { CeoRegion } from "./regions/ceo.ts";
import { losslessRegions } from "./regions/lossless.ts";
import { OwnRegion } from "./regions/own.ts";
import type { Region } from "./regions/region.ts";
import { budgetsOf } from "./resources/budgets.ts";
import { capacitiesOf } from "./resources/capacities.ts";
import type { Resource } from "./resources/resource.ts";

/** A problem in arrays, with its goal, its limits and what its terminals want. */
export interface Instance extends Omit<Network, "goal"> {
  readonly goal: Goal;
  /** Their shadow prices follow from the link prices, so a certificate does not list them. */
  readonly capacities: Resource;
  /** The budgets and batteries, whose shadow prices a certificate lists. */
  readonly resources: readonly Resource[];
  /** One per vector of rates: each terminal has its own, or with common rates all share one. */
  readonly regions: readonly Region[];
  readonly clock: Clock;
  /** The recoveries so far, in order. Every copy of the instance appends to the one list. */
  readonly recoveries: Recovery[];
}

const goals: Record<Network["goal"], (network: Network, units: Units) => Goal> = {
  "min-cost": leastCost,
  "max-lifetime": longestLife,
};

export function instanceOf(
  network: Network,
  regions: readonly Region[],
  clock: Clock,
  units: Units = USERS_UNITS,
): Instance {
  const goal = goals[network.goal](network, units);
  const resources = [
    ...(network.budgets.length > 0 ? [budgetsOf(network, goal.unit)] : []),
    ...(goal.minMax ? [goal.minMax] : []),
  ];
  return {
    ...network,
    goal,
    capacities: capacitiesOf(network, goal.unit),
    resources,
    regions,
    clock,
    recoveries: [],
  };
}

export function regionsOf({ problem: { model }, network, entropy, ownRegion }: Checker): Region[] {
  const count = network.commonRates ? 1 : network.terminals.length;
  if (ownRegion) return Array.from({ length: count }, () => new OwnRegion(ownRegion));
  if (entropy) return losslessRegions(entropy, count);
  return model.kind === "ceo" ? [new CeoRegion(model)] : [];
}

/** The region whose rates terminal `k` receives. */
export function regionAt({ regions }: Instance, k: number): number {
  return regions.length === 1 ? 0 : k;
}

/** The terminals that receive region `r`'s rates. */
export function terminalsOf({ regions, terminals }: Instance, r: number): number[] {
  return regions.length === 1 ? [...terminals.keys()] : [r];
}

/** Source prices per region, from those per terminal. Terminals that share a region add theirs. */
export function perRegion(
  { regions }: Instance,
  perTerminal: readonly Float64Array[],
): readonly Float64Array[] {
  if (regions.length === perTerminal.length) return perTerminal;
  const total = new Float64Array(perTerminal[0].length);
  for (const prices of perTerminal) addScaled(total, 1, prices);
  return [total];
}
