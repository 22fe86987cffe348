import type { Instance } from "../../instance/instance.ts";
import type { Iterate } from "./iterate.ts";

/**
 * Divides each link's length among the terminals, by projecting their drops in potential onto a simplex. An excess
 * comes off those that use the link least, and slack goes to those that use it most. On a full link the excess stays,
 * as the capacity's shadow price.
 */
export function linkPrices(
  { graph, capacity, delivery }: Instance,
  { flows, potentials }: Iterate,
  length: Float64Array,
  stepOf: (link: number) => number,
  margin: number,
): Float64Array[] {
  const count = flows.length;
  const prices = flows.map(() => new Float64Array(length.length));
  const shifted = new Float64Array(count);
  for (let link = 0; link < length.length; link++) {
    const step = stepOf(link);
    let level = -length[link];
    for (let k = 0; k < count; k++) {
      shifted[k] = flows[k][link] / step + potentials[k][graph.from[link]] - potentials[k][graph.to[link]];
      level += shifted[k];
    }
    level /= count;
    for (let before = count, above = 0; ; before = above) {
      let sum = -length[link];
      above = 0;
      for (let k = 0; k < count; k++) {
        if (!(shifted[k] > level)) continue;
        sum += shifted[k];
        above++;
      }
      if (above === 0 || above >= before) break;
      level = sum / above;
    }
    level = Math.min(level, (capacity[link] * delivery[link] * (1 - margin)) / step);
    for (let k = 0; k < count; k++) if (shifted[k] > level) prices[k][link] = shifted[k] - level;
  }
  return prices;
}
