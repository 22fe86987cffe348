import type { Instance } from "../../instance/instance.ts";
import { lengthsOf } from "../../instance/senders.ts";
import { entrywiseMax, largest, sum } from "../../numbers/vectors.ts";
import { type Estimate, sharedPrices } from "../../search/estimate.ts";
import { fitPrices, pathsTo, scaled, stretchValue, weightsAt } from "../../search/prices.ts";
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
  const routed = search.lead ?? search.solution ?? route(unlimited, first.points, first.weights.sender);
  const flows = terminals.map((_, k) => routed?.flows[k].slice() ?? new Float64Array(graph.linkCount));
  const level = entrywiseMax(flows);
  if (priced) {
    const { link, tolls } = search.prices;
    const potentials = link.map((price, k) => finite(pathsTo(instance, k, price).distance, 1));
    return { flows, level, potentials, tolls: tolls.map((toll) => toll.slice()) };
  }

  const shared = sharedPrices(instance);
  const stretch = stretchValue(instance, shared) || 1;
  const { source, tolls } = scaled(shared, 1 / stretch);
  const weights = weightsAt(instance, tolls);
  const length = lengthsOf(instance, weights.sender);
  if (graph.linkCount < 3 * graph.nodeCount) {
    const flat = { flows, level, potentials: terminals.map(() => new Float64Array(graph.nodeCount)), tolls };
    const step = (1e-3 * first.totalRate) / (instance.sources.length * (sum(length) / length.length || 1));
    const link = linkPrices(unlimited, flat, length, () => step, 0);
    search.offerPrices(fitPrices(instance, { link, source, tolls }, weights, -1));
  }
  // Terminals that lie together share their links, and those far apart do not.
  const share = 1 / Math.sqrt(terminals.length) / stretch;
  return {
    flows,
    level,
    potentials: first.distance.map((far) => finite(far, share)),
    tolls: tolls.map((toll) => toll.slice()),
  };
}

/** A node that is cut off starts as the highest. */
function finite(distance: Float64Array, factor: number): Float64Array {
  const most = largest(distance);
  return distance.map((far) => Math.min(far, most) * factor);
}
