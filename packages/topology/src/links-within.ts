import { type Graph, geometricGraph } from "@rateflow/graph";
import { type Link, limits } from "@rateflow/model";
import { InputError, option } from "@rateflow/model/notes";
import { positionOf, type Ruler } from "./ruler.ts";

/** Both directions of each pair within `radius`. The number of terminals sets how many links a problem may have. */
export function linksWithin(
  { flattened, distance }: Ruler,
  radius: number,
  terminals: number,
): Pick<Link, "from" | "to">[] {
  const positions = flattened.map((node) => positionOf(node, "a radius"));
  const most = Math.floor(limits.linksTimesTerminals / terminals);
  const tooMany = new InputError(
    option("radius"),
    `the radius gives more than ${most} links, the limit for ${terminals} terminal${terminals > 1 ? "s" : ""}`,
    "over-limit",
  );
  // A pair exactly at the radius must not be lost to rounding.
  const reach = radius * (1 + 1e-12);
  let near: Graph;
  try {
    // Flattening the globe brings more pairs within reach than truly are, so there is room for them.
    near = geometricGraph(
      positions.map(({ x }) => x),
      positions.map(({ y }) => y),
      { radius: reach, twoWay: true, maxLinks: 4 * most },
    ).graph;
  } catch {
    throw tooMany;
  }
  const kept = Int32Array.from(near.from.keys()).filter(
    (link) => distance(near.from[link], near.to[link]) <= reach,
  );
  if (kept.length > most) throw tooMany;
  return Array.from(kept, (link) => ({
    from: flattened[near.from[link]].id,
    to: flattened[near.to[link]].id,
  }));
}
