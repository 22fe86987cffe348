import type { Instance } from "../../instance/instance.ts";
import { lengthsOf } from "../../instance/senders.ts";
import { entrywiseMax, largest, sum } from "../../numbers/vectors.ts";
import { type Estimate, sharedPrices } from "../../search/estimate.ts";
import { makeDualFeasible, minMaxScale, pathsTo, scaled, weightsAt } from "../../search/prices.ts";
import { route } from "../../search/route.ts";
import type { Search } from "../../search/search.ts";
import type { Iterate } from "./iterate.ts";
import { linkPrices } from "./link-prices.ts";

/** Starts from what the search has, or else from shortest paths. On a tree their plan and prices are often final. */
export function firstIterate(search: Search, first: Estimate): Iterate {
  const { instance } = search;
  const { graph, terminals, capacity } = instance;
  const priced = search.lowerBound > 0;
  if (!search.solution) search.offerSolution(route(instance, first.points, first.weights.sender));
  const unlimited: Instance = {
    ...instance,
    capacity: capacity.map((bits) => bits && Infinity),
    resources: [],
  };
  const routed = search.warmStart ?? search.solution ?? route(unlimited, first.points, first.weights.sender);
  const flows = terminals.map((_, k) => routed?.flows[k].slice() ?? new Float64Array(graph.linkCount));
  const level = entrywiseMax(flows);
  if (priced) {
    const { link, shadowPrices } = search.prices;
    const potentials = link.map((price, k) => finite(pathsTo(instance, k, price).distance, 1));
    return { flows, level, potentials, shadowPrices: shadowPrices.map((shadowPrice) => shadowPrice.slice()) };
  }

  const shared = sharedPrices(instance);
  const normalizer = minMaxScale(instance, shared) || 1;
  const { source, shadowPrices } = scaled(shared, 1 / normalizer);
  const weights = weightsAt(instance, shadowPrices);
  const length = lengthsOf(instance, weights.sender);
  // On a network that is nearly a tree, giving each link's weight to its heaviest users often proves the optimum at
  // once.
  if (graph.linkCount < 3 * graph.nodeCount) {
    const flat = {
      flows,
      level,
      potentials: terminals.map(() => new Float64Array(graph.nodeCount)),
      shadowPrices,
    };
    const step = (1e-3 * first.totalRate) / (instance.sources.length * (sum(length) / length.length || 1));
    const link = linkPrices(unlimited, flat, length, () => step, 0);
    search.offerPrices(makeDualFeasible(instance, { link, source, shadowPrices }, weights, -1));
  }
  // A terminal pays between 1 ÷ k of a link, if all share it, and the whole. This is the geometric mean.
  const share = 1 / Math.sqrt(terminals.length) / normalizer;
  return {
    flows,
    level,
    potentials: first.distance.map((far) => finite(far, share)),
    shadowPrices: shadowPrices.map((shadowPrice) => shadowPrice.slice()),
  };
}

/** A node that is cut off starts as the highest. */
function finite(distance: Float64Array, factor: number): Float64Array {
  const most = largest(distance);
  return distance.map((far) => Math.min(far, most) * factor);
}
