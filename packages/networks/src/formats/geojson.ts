import { InputError, info, listed, type NoteListener, warning } from "@rateflow/model/notes";
import { crsCalled } from "../crs.ts";
import type { DraftNode } from "../draft.ts";
import { findRoles, prefixedColumns } from "../roles.ts";
import {
  addEdge,
  addNode,
  type Graph,
  type GraphEdge,
  type GraphNode,
  type Item,
  type Point,
  pointOf,
  textOf,
} from "./graph.ts";
import { fieldsOf } from "./json.ts";
import { joinParts } from "./line-parts.ts";

/** A line's end may miss its node by this share of the distance between the line's ends. */
const SNAP_TOLERANCE = 0.05;

interface Line extends Item {
  /** One for a LineString. */
  readonly parts: readonly (readonly Point[])[];
}

/** Points are nodes and lines are links. `known` are the nodes of another file, which the lines then join. */
export async function readGeoJson(
  file: string,
  json: ReadonlyMap<string, unknown>,
  known: readonly DraftNode[] | undefined,
  note: NoteListener,
): Promise<Graph> {
  const features = json.get("type") === "Feature" ? [Object.fromEntries(json)] : json.get("features");
  if (!Array.isArray(features))
    throw new InputError(file, 'expected GeoJSON with a list of "features"', "malformed-file");
  const crs = fieldsOf(fieldsOf(json.get("crs")).get("properties"));
  const name = textOf(crs.get("name") ?? crs.get("code") ?? json.get("crs"));
  const system = { kind: "degrees?", name: name || "CRS84" } as const;
  const projected = known?.some(({ latitude }) => latitude !== undefined)
    ? await crsCalled(system.name)
    : undefined;
  const likeNodes = (point: Point): Point => {
    const degrees = projected?.toDegrees(...point);
    return degrees ? [degrees.longitude, degrees.latitude] : point;
  };
  const points: GraphNode[] = [];
  const lines: Line[] = [];
  const skipped = new Set<string>();
  for (const [at, feature] of features.map(fieldsOf).entries()) {
    const place = `${file}, features[${at}]`;
    const [attributes, geometry] = [fieldsOf(feature.get("properties")), fieldsOf(feature.get("geometry"))];
    const type = textOf(geometry.get("type"));
    const listOf = (value: unknown): unknown[] => {
      if (Array.isArray(value)) return value;
      throw new InputError(place, `the ${type}'s coordinates must be lists`, "malformed-file");
    };
    const point = (value: unknown): Point => pointOf(listOf(value)[0], listOf(value)[1], place);
    const parts = (): unknown[] =>
      type.startsWith("Multi") ? listOf(geometry.get("coordinates")) : [geometry.get("coordinates")];
    if (type.endsWith("LineString")) {
      lines.push({ attributes, parts: parts().map((part) => listOf(part).map(point).map(likeNodes)), place });
    } else if (type === "" || (type.endsWith("Point") && parts().length === 1)) {
      const id = textOf(feature.get("id")) || String(points.length + 1);
      const [, , height] = type ? listOf(parts()[0]) : [];
      const position = type ? point(parts()[0]) : undefined;
      addNode(points, {
        id,
        attributes,
        position,
        height: typeof height === "number" ? height : undefined,
        place,
      });
    } else skipped.add(type);
  }
  if (skipped.size > 0)
    note(warning("features-left-out", `${file}: left out the features of type ${listed([...skipped])}.`));

  const given = known?.map(
    ({ id, x, y, longitude = x, latitude = y, place }): GraphNode => ({
      id,
      attributes: new Map(),
      position: longitude === undefined || latitude === undefined ? undefined : [longitude, latitude],
      place,
    }),
  );
  const nodes = given ?? points;
  const edges = joinLines(lines, nodes, note);
  const bothWays = `${file}: a line links its nodes both ways, unless its "oneway" or "directed" is true.`;
  return {
    nodes,
    edges,
    system,
    positions: "exact",
    namedBy: idProperty(
      nodes,
      features.some((feature) => fieldsOf(feature).has("id")),
    ),
    caveats: [{ note: info("two-way-lines", bothWays) }],
  };
}

/** A property that is called an id wins over the features' own, which often only count them; a name does not. */
function idProperty(nodes: readonly GraphNode[], featuresHaveIds: boolean): string | undefined {
  const names = [...(nodes[0]?.attributes.keys() ?? [])];
  const [at] = [...(findRoles(names, ["id"], {}, false).id ?? []), ...prefixedColumns(names, "id")];
  const counted = nodes.every(({ id }, node) => id === String(node));
  return featuresHaveIds && !counted && /name|label/i.test(names[at] ?? "") ? undefined : names[at];
}

/** The ids that a line's properties give for its ends, each empty if there is none. */
function namedEnds({ attributes }: Pick<Item, "attributes">): string[] {
  const names = [...attributes.keys()];
  const roles = findRoles(names, ["from", "to"], {}, false);
  return [roles.from, roles.to].map((found) => textOf(attributes.get(names[found?.[0] ?? -1])));
}

/** A line joins the nodes that its properties name, or else those on it. With no nodes, its ends become them. */
function joinLines(lines: readonly Line[], nodes: GraphNode[], note: NoteListener): GraphEdge[] {
  const edges: GraphEdge[] = [];
  const inventing = nodes.length === 0;
  const at = new Map(nodes.map(({ id, position }) => [String(position), id]));
  const invented = new Set<string>();
  const isNode = (point: Point): boolean => !inventing && at.has(String(point));
  const paths = lines.flatMap((line) => {
    const whole = inventing || namedEnds(line).every(Boolean);
    return joinParts(line.parts, whole ? () => false : isNode).map((points) => ({ ...line, points }));
  });
  const joined = new Set<string>();
  for (const { attributes, points, place } of paths) {
    if (points.length < 2) throw new InputError(place, "a line needs two points at least", "malformed-file");
    const named = namedEnds({ attributes });
    const ends = [points[0], points[points.length - 1]];
    const [first, last] = ends.map((position, end) => {
      const id = named.every(Boolean) ? named[end] : at.get(String(position));
      if (!inventing)
        return id ?? nearest(position, SNAP_TOLERANCE * apart(ends[0], ends[1]), nodes, place, note);
      const own = id ?? String(nodes.length + 1);
      if (!invented.has(own)) addNode(nodes, { id: own, attributes: new Map(), position, place });
      invented.add(own);
      at.set(String(position), own);
      return own;
    });
    const passed =
      named.every(Boolean) || inventing
        ? []
        : points.slice(1, -1).flatMap((point) => at.get(String(point)) ?? []);
    const stops = [first, ...passed, last];
    const twoWay = !["oneway", "directed"].some((name) =>
      /^(true|yes|1)$/i.test(String(attributes.get(name))),
    );
    for (let stop = 1; stop < stops.length; stop++) {
      const [from, to] = [stops[stop - 1], stops[stop]];
      // A feature that is drawn twice between two nodes is still one link.
      const key = JSON.stringify([place, ...(twoWay ? [from, to].sort() : [from, to])]);
      if (joined.size < joined.add(key).size) addEdge(edges, { from, to, twoWay, attributes, place });
    }
  }
  if (invented.size > 0)
    note(
      info(
        "nodes-from-links",
        `With no points in the file, the ends of the lines are the nodes: ${listed([...invented])}.`,
      ),
    );
  return edges;
}

const apart = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

function nearest(
  end: Point,
  tolerance: number,
  nodes: readonly GraphNode[],
  place: string,
  note: NoteListener,
): string {
  const missBy = ({ position }: GraphNode): number => (position ? apart(position, end) : Infinity);
  const best = nodes.reduce((a, b) => (missBy(b) < missBy(a) ? b : a));
  if (missBy(best) > tolerance)
    throw new InputError(
      place,
      `the line ends at ${end.join(", ")}, where there is no node; move the end, or give the line "from" and "to" properties`,
      "unknown-node",
    );
  note(info("lines-snapped", "Lines that end just beside a node were joined to it."));
  return best.id;
}
