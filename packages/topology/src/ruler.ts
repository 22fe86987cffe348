import type { Geography, NetworkNode } from "@rateflow/model";
import { degreesOf, distancesAmong, EARTH_RADIUS, seenFrom } from "@rateflow/model/geography";
import { InputError, option, phrase, quote } from "@rateflow/model/notes";

/** Measures between nodes, by their numbers: along great circles if they were given in degrees. */
export interface Ruler {
  readonly unit: string | undefined;
  /** `NaN` if either has no position. */
  distance(a: number, b: number): number;
  /** The nodes on a plane where no two are further apart than they truly are, for finding those in range. */
  readonly flattened: readonly NetworkNode[];
}

/** Measures as the geography says. Heights only lengthen links, so the flattened nodes leave them out. */
export function rulerOf(nodes: readonly NetworkNode[], geography?: Geography, unit?: string): Ruler {
  const centre = geography?.greatCircles ? geography.origin : undefined;
  const radius = EARTH_RADIUS / (geography?.metresPerUnit ?? 1);
  const flattened = nodes.map((node) => {
    const place = centre && degreesOf(geography, node);
    if (!place) return node;
    const { east, north } = seenFrom(centre, place);
    return { id: node.id, x: radius * east, y: radius * north };
  });
  return { unit, distance: distancesAmong(nodes, geography), flattened };
}

/** Refuses a node with no position. `purpose` says what needs one, such as "a radius". */
export function positionOf({ id, x, y }: NetworkNode, purpose: string): { x: number; y: number } {
  if (x === undefined || y === undefined)
    throw new InputError(
      `node ${quote(id)}`,
      phrase`${purpose} needs its x and y, or latitude and longitude. If only some nodes lack them, give ${option("unplaced", "omit")} or ${option("unplaced", "between")}`,
      "no-position",
    );
  return { x, y };
}
