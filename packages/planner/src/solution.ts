import type { Instance } from "./instance.ts";
import type { RatePoint } from "./regions/region.ts";
import { addScaled, entrywiseMax, largest } from "./vectors.ts";

/** Rates, and the flows that carry them, per terminal. */
export interface Solution {
  readonly points: readonly RatePoint[];
  readonly flows: readonly Float64Array[];
}

/** What the network is asked to do: each link's physical rate, and the bits that each source encodes. */
export interface Load {
  readonly links: Float64Array;
  readonly encoded: Float64Array;
}

export function loadOf({ coding }: Instance, { points, flows }: Solution): Load {
  const links = coding ? entrywiseMax(flows) : new Float64Array(flows[0].length);
  if (!coding) for (const flow of flows) addScaled(links, 1, flow);
  return { links, encoded: entrywiseMax(points.map(({ rates }) => rates)) };
}

export function costOf({ cost }: Instance, { links }: Load): number {
  let total = 0;
  for (let link = 0; link < links.length; link++) total += cost[link] * links[link];
  return total;
}

/** Each node's energy per sample. */
export function energyOf(
  { graph, transmit, receive, sense, sources }: Instance,
  { links, encoded }: Load,
): Float64Array {
  const energy = new Float64Array(graph.nodeCount);
  for (let link = 0; link < links.length; link++) {
    energy[graph.from[link]] += transmit[link] * links[link];
    energy[graph.to[link]] += receive[link] * links[link];
  }
  for (const [i, node] of sources.entries()) energy[node] += sense[i] * encoded[i];
  return energy;
}

export function objectiveOf(instance: Instance, load: Load): number {
  if (instance.goal === "min-cost") return costOf(instance, load);
  return largest(energyOf(instance, load).map((energy, node) => energy / instance.battery[node]));
}

export function relativeGap(objective: number, lowerBound: number): number {
  return objective > 0 ? Math.max(0, (objective - lowerBound) / objective) : 0;
}
