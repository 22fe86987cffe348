import type { NetworkNode } from "@rateflow/model";
import { InputError, option, phrase, quote } from "@rateflow/model/notes";

/** Measures between nodes, by their numbers: along great circles if they were given in degrees. */
export interface Ruler {
  readonly unit: string | undefined;
  /** `NaN` if either has no position. */
  distance(a: number, b: number): number;
  /** The nodes on a plane where no two are further apart than they truly are, for finding those in range. */
  readonly flattened: readonly NetworkNode[];
}

/** Straight distances between x and y. */
export function planarRuler(nodes: readonly NetworkNode[], unit?: string): Ruler {
  const apart = (a: number, b: number, axis: "x" | "y"): number =>
    (nodes[a][axis] ?? Number.NaN) - (nodes[b][axis] ?? Number.NaN);
  return { unit, distance: (a, b) => Math.hypot(apart(a, b, "x"), apart(a, b, "y")), flattened: nodes };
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
