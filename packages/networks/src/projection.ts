import type { Geography, NetworkNode } from "@rateflow/model";
import { centreOf, degreesOf, pointAt, seenFrom } from "@rateflow/model/geography";
import { info, listed, type NoteListener, option, phrase, warning } from "@rateflow/model/notes";
import { omitUndefined, roundDigits } from "@rateflow/model/values";
import { type Ruler, rulerOf } from "@rateflow/topology";
import type { Plane } from "./coordinates.ts";
import type { DraftNode } from "./draft.ts";
import type { NetworkOptions } from "./options.ts";

export interface Placed {
  readonly nodes: readonly NetworkNode[];
  readonly geography?: Geography;
  readonly ruler: Ruler;
}

/** Gives the nodes x and y, and degrees where they are known. Without a `plane`, their positions are degrees. */
export function placeNodes(
  drafts: readonly DraftNode[],
  plane: Plane | undefined,
  { radio, origin }: Pick<NetworkOptions, "radio" | "origin">,
  note: NoteListener,
): Placed {
  const projected = !plane && drafts.some(({ latitude }) => latitude !== undefined);
  const geography = projected
    ? projectionOf(drafts, radio === undefined ? 1000 : 1, origin, note)
    : plane?.geography;
  const metresPerHeight = projected ? 1 : (geography?.metresPerUnit ?? 1);
  const nodes = drafts.map((draft): NetworkNode => {
    const { id, label, x, y, z, battery, sense } = draft;
    const degrees = degreesOf(geography, draft);
    return omitUndefined({
      id,
      label,
      ...((projected && degrees && pointAt(geography, degrees)) || { x, y }),
      ...degrees,
      height: z && roundDigits(z * metresPerHeight, 15),
      battery,
      sense,
    });
  });
  noteHeights(nodes, note);
  const unit = projected ? (radio === undefined ? "km" : "m") : plane?.unit;
  return { nodes, geography, ruler: rulerOf(nodes, geography, unit) };
}

function noteHeights(nodes: readonly NetworkNode[], note: NoteListener): void {
  if (new Set(nodes.map(({ height }) => height).filter((height) => height !== undefined)).size < 2) return;
  const text = phrase`Distances include the nodes' heights, but drawings and a field model use x and y alone; ${option("columns", { z: "none" })} leaves them out.`;
  note(info("heights-used", text));
  const lacking = nodes.filter(({ x, height }) => x !== undefined && height === undefined);
  if (lacking.length > 0)
    note(
      warning(
        "heights-missing",
        `with no height, ${listed(lacking.map(({ id }) => id))} count as level with every other node.`,
      ),
    );
}

/** The azimuthal equidistant projection, by default about the nodes' centre. It has no seam at the date line. */
function projectionOf(
  drafts: readonly DraftNode[],
  metresPerUnit: 1 | 1000,
  given: NetworkOptions["origin"],
  note: NoteListener,
): Geography {
  const places = drafts.flatMap((draft) => degreesOf(undefined, draft) ?? []);
  const origin = given ?? centreOf(places);
  const most = places.reduce((worst, place) => Math.max(worst, seenFrom(origin, place).radialScale), 1);
  const caveat =
    most > 1.01
      ? ` Links are measured along great circles, but a field model measures between x and y, up to ${Math.ceil(100 * (most - 1))}% too long over so large an area.`
      : "";
  note(
    info(
      "projected",
      `Projected latitude and longitude to x and y in ${metresPerUnit === 1 ? "m" : "km"}.${caveat}`,
    ),
  );
  return { metresPerUnit, origin, greatCircles: true };
}
