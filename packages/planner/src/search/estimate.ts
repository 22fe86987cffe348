import { type Instance, perRegion } from "../instance/instance.ts";
import type { RatePoint } from "../instance/regions/region.ts";
import { lengthsOf } from "../instance/senders.ts";
import { largest, pricedSum, smallestPositive, sum } from "../numbers/vectors.ts";
import {
  makeDualFeasible,
  noPrices,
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
  /** The mean weight of a bit's whole path. Positive. */
  readonly pricePerBit: number;
  readonly warmStart?: WarmStart;
}

/** A warm start: flows and prices near the optimum, from another method or an earlier plan. */
export interface WarmStart {
  readonly flows: readonly Float64Array[];
  /**
   * Per region: the schedule whose tight sets become the first cuts, or an empty one. Absent if the warm start's
   * source prices are not used.
   */
  readonly schedules?: readonly NonNullable<RatePoint["schedule"]>[];
  /** Per terminal and node, under the prices. */
  readonly potentials: readonly Float64Array[];
  readonly weights: Weights;
}

/**
 * The `first` estimate with a warm start from this solution and these prices. `exact` says that they were optimal for
 * a similar problem.
 */
export function warmEstimate(
  instance: Instance,
  first: Estimate,
  { flows, points }: Solution,
  prices: Prices,
  exact: boolean,
): Estimate {
  const potentials = prices.link.map((price, k) => pathsTo(instance, k, price).distance);
  const warmStart = { flows, potentials, weights: weightsAt(instance, prices.shadowPrices) };
  // A min-max goal prices most sources alike, so its prices say little about their order.
  if (instance.goal.minMax) return { ...first, warmStart };
  const schedules = points.map(({ schedule = [] }) => (exact ? schedule : []));
  return { ...first, warmStart: { ...warmStart, schedules }, sourcePrices: sourcePricesOf(instance, prices) };
}

/** A first guess: all items of a min-max goal's resource count alike, and no other limit binds. */
function firstShadowPrices({ resources }: Instance): Float64Array[] {
  return resources.map(({ limit, growth }) => limit.map((_, item) => (growth ? 1 / growth[item] : 0)));
}

export function firstWeights(instance: Instance): Weights {
  return weightsAt(instance, firstShadowPrices(instance));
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

/** Each terminal pays an equal share of every weight. The bound is then the mean of what each would cost alone. */
export function sharedPrices(instance: Instance): Prices {
  const { terminals } = instance;
  const weights = firstWeights(instance);
  const share = (whole: Float64Array): Float64Array => whole.map((weight) => weight / terminals.length);
  const length = lengthsOf(instance, share(weights.sender));
  const prices = {
    link: terminals.map((_, k) => priceByPotential(instance, k, pathsTo(instance, k, length).distance)),
    source: terminals.map(() => share(weights.sense)),
    shadowPrices: firstShadowPrices(instance),
  };
  return makeDualFeasible(instance, prices, weights, -1);
}

/** Prices only the battery that idle drain empties first. Their bound is the optimum if no bits need to be sent. */
export function idlePrices(instance: Instance): Prices {
  const shadowPrices = instance.resources.map(({ limit, growth }) => {
    const drain = limit.map((most, item) => (growth ? -most / growth[item] : 0));
    const worst = drain.indexOf(largest(drain));
    return drain.map((share, item) => Number(item === worst && share > 0));
  });
  return { ...noPrices(instance), shadowPrices };
}
