import type { NetworkNode } from "@rateflow/model";
import { info, listed, type NoteListener, option, phrase, warning } from "@rateflow/model/notes";
import { omitUndefined } from "@rateflow/model/values";
import { planarRuler, type Ruler } from "@rateflow/topology";
import type { DraftNode } from "./draft.ts";
import { arc, centreOf, directionOf, EARTH_RADIUS, seenFrom } from "./sphere.ts";

export interface Placed {
  readonly nodes: readonly NetworkNode[];
  readonly ruler: Ruler;
}

const nodeOf = ({ id, label, x, y, battery, sense }: DraftNode): NetworkNode =>
  omitUndefined({ id, label, x, y, battery, sense });

/** `planarUnit` is that of x and y, if it is known. A radio needs metres. */
export function placeNodes(
  drafts: readonly DraftNode[],
  planarUnit: string | undefined,
  inMetres: boolean,
  note: NoteListener,
): Placed {
  const inDegrees = drafts.some(({ latitude }) => latitude !== undefined);
  const planar = drafts.map(nodeOf);
  const { nodes, ruler } = inDegrees
    ? project(drafts, inMetres ? "m" : "km", note)
    : { nodes: planar, ruler: planarRuler(planar, planarUnit) };
  return { nodes, ruler: withHeights(ruler, drafts, inDegrees && !inMetres ? 1e-3 : 1, note) };
}

/** Heights only lengthen links, so the nodes on the plane still find every pair in range. */
function withHeights(ruler: Ruler, drafts: readonly DraftNode[], scale: number, note: NoteListener): Ruler {
  if (new Set(drafts.map(({ z }) => z).filter((z) => z !== undefined)).size < 2) return ruler;
  const text = phrase`Distances include the nodes' heights, but drawings and a field model use x and y alone; ${option("columns", { z: "none" })} leaves them out.`;
  note(info("heights-used", text));
  const lacking = drafts.filter(({ x, latitude, z }) => (x ?? latitude) !== undefined && z === undefined);
  if (lacking.length > 0)
    note(
      warning(
        "heights-missing",
        `with no height, ${listed(lacking.map(({ id }) => id))} count as level with every other node.`,
      ),
    );
  const rise = (a: number, b: number): number =>
    scale * ((drafts[a].z ?? Number.NaN) - (drafts[b].z ?? Number.NaN)) || 0;
  return { ...ruler, distance: (a, b) => Math.hypot(ruler.distance(a, b), rise(a, b)) };
}

/** The azimuthal equidistant projection about the nodes' centre. It has no seam at the date line. */
function project(drafts: readonly DraftNode[], unit: "km" | "m", note: NoteListener): Placed {
  const places = drafts.map(({ latitude, longitude = 0 }) =>
    latitude === undefined ? undefined : { latitude, longitude },
  );
  const centre = centreOf(places.filter((place) => place !== undefined));
  const views = places.map((place) => place && seenFrom(centre, place));
  const directions = places.map((place) => place && directionOf(place));
  const [radius, decimals] = unit === "km" ? [EARTH_RADIUS, 6] : [1000 * EARTH_RADIUS, 3];
  const most = views.reduce((worst, view) => Math.max(worst, view?.radialScale ?? 1), 1);
  const caveat =
    most > 1.01
      ? ` Links are measured along great circles, but a field model measures between x and y, up to ${Math.ceil(100 * (most - 1))}% too long over so large an area.`
      : "";
  note(info("projected", `Projected latitude and longitude to x and y in ${unit}.${caveat}`));
  const rounded = (value: number): number => Number((radius * value).toFixed(decimals));
  return {
    nodes: drafts.map((draft, node) => {
      const view = views[node];
      return nodeOf(
        view
          ? { ...draft, x: rounded(view.radialScale * view.east), y: rounded(view.radialScale * view.north) }
          : draft,
      );
    }),
    ruler: {
      unit,
      distance(a, b) {
        const [from, to] = [directions[a], directions[b]];
        return from && to ? radius * arc(from, to) : Number.NaN;
      },
      flattened: drafts.map(({ id }, node) => {
        const view = views[node];
        return view ? { id, x: radius * view.east, y: radius * view.north } : { id };
      }),
    },
  };
}
