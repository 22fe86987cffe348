import { type Instance, perRegion } from "../instance/instance.ts";
import type { RatePoint } from "../instance/regions/region.ts";
import { lengthsOf } from "../instance/senders.ts";
import { pricedSum, smallestPositive, sum } from "../numbers/vectors.ts";
import {
  fitPrices,
  type Prices,
  pathsTo,
  priceByPotential,
  sourcePricesOf,
  type Weights,
  weightsAt,
} from "./prices.ts";
import type { Solution } from "./solution.ts";

/** What shortest paths alone say of an instance: a first point, and the scale of its numbers. */
export interface Estimate {
  readonly weights: Weights;
  /** Per terminal and node; `Infinity` where the node is cut off. */
  readonly distance: readonly Float64Array[];
  /** Per region and source. */
  readonly sourcePrices: readonly Float64Array[];
  readonly points: readonly RatePoint[];
  /** The bits that a terminal receives. */
  readonly totalRate: number;
  /** The weight of a typical bit's whole way. Positive. */
  readonly pricePerBit: number;
  readonly lead?: Lead;
}

/** Flows and prices near the optimum, from another method or an earlier plan. */
export interface Lead {
  readonly flows: readonly Float64Array[];
  /** Per region, where the estimate's source prices are the lead's: a schedule to follow, or an empty one. */
  readonly schedules?: readonly NonNullable<RatePoint["schedule"]>[];
  /** Per terminal and node, under the prices. */
  readonly potentials: readonly Float64Array[];
  readonly weights: Weights;
}

/** An estimate that follows these flows and prices, on the scale of the first. */
export function ledEstimate(
  instance: Instance,
  first: Estimate,
  { flows, points }: Solution,
  prices: Prices,
  exact: boolean,
): Estimate {
  const potentials = prices.link.map((price, k) => pathsTo(instance, k, price).distance);
  const lead = { flows, potentials, weights: weightsAt(instance, prices.tolls) };
  // A goal that leaves ties prices most sources alike.
  if (instance.goal.stretched) return { ...first, lead };
  const schedules = points.map(({ schedule = [] }) => (exact ? schedule : []));
  return { ...first, lead: { ...lead, schedules }, sourcePrices: sourcePricesOf(instance, prices) };
}

/** All items of the goal's own resource count alike, and no other limit binds. */
function firstTolls({ resources }: Instance): Float64Array[] {
  return resources.map(({ limit, growth }) => limit.map((_, item) => (growth ? 1 / growth[item] : 0)));
}

export function firstWeights(instance: Instance): Weights {
  return weightsAt(instance, firstTolls(instance));
}

/** The sources that reach the terminals must suffice. */
export function estimate(instance: Instance, weights: Weights = firstWeights(instance)): Estimate {
  const { terminals, sources, regions } = instance;
  const length = lengthsOf(instance, weights.sender);
  const distance = terminals.map((_, k) => pathsTo(instance, k, length).distance);
  const sourcePrices = perRegion(
    instance,
    distance.map((far) => weights.sense.map((own, i) => own + far[sources[i]])),
  );
  const points = regions.map((region, r) => region.cheapestPoint(sourcePrices[r]));
  const value = sum(points.map(({ rates }, r) => pricedSum(sourcePrices[r], rates)));
  const totalRate = sum(points[0].rates);
  const pricePerBit = value > 0 ? value / (totalRate * terminals.length) : smallestPositive(length);
  return { weights, distance, sourcePrices, points, totalRate, pricePerBit };
}

/** Each terminal pays an equal share of every weight, which proves the mean of what each would cost alone. */
export function sharedPrices(instance: Instance): Prices {
  const { terminals } = instance;
  const weights = firstWeights(instance);
  const share = (whole: Float64Array): Float64Array => whole.map((weight) => weight / terminals.length);
  const length = lengthsOf(instance, share(weights.sender));
  const prices = {
    link: terminals.map((_, k) => priceByPotential(instance, k, pathsTo(instance, k, length).distance)),
    source: terminals.map(() => share(weights.sense)),
    tolls: firstTolls(instance),
  };
  return fitPrices(instance, prices, weights, -1);
}
