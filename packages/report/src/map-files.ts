import type { Plan } from "@rateflow/model";
import { InputError, listed, option, phrase } from "@rateflow/model/notes";
import type { ProblemInput } from "@rateflow/proof";
import { escapeMarkup } from "./escape.ts";
import { linkRecords, type NodeRecord, nodeRecords } from "./records.ts";
import { tag } from "./svg.ts";
import { linkName, namesOf } from "./wording.ts";

/** Longitude, latitude and perhaps a height. */
type Position = readonly number[];

interface Feature {
  readonly name: string;
  readonly properties: object;
  /** One for a node, and two for a link. */
  readonly positions: readonly Position[];
}

/** Whether a plan of this problem can be written as GeoJSON or KML. */
export function hasDegrees(problem: ProblemInput): boolean {
  return nodeRecords(problem).every(({ latitude }) => latitude !== undefined);
}

function featuresOf(problem: ProblemInput, plan: Plan): { nodes: Feature[]; links: Feature[] } {
  const records = nodeRecords(problem, plan);
  const lost = records.filter(({ latitude }) => latitude === undefined).map(({ id }) => id);
  if (lost.length > 0)
    throw new InputError(
      "",
      lost.length < records.length
        ? phrase`a map needs degrees, and ${listed(lost)} have none; import with ${option("unplaced")}`
        : phrase`a map needs degrees; import latitudes and longitudes, or planar positions with ${option("crs")} or ${option("origin")}`,
      "no-position",
    );
  const positionOf = ({ longitude = 0, latitude = 0, height }: NodeRecord): Position => [
    Math.abs(longitude) > 180 ? longitude - Math.sign(longitude) * 360 : longitude,
    latitude,
    ...(height === undefined ? [] : [height]),
  ];
  const at = new Map(records.map((record) => [record.id, positionOf(record)]));
  return {
    nodes: records.map((record) => {
      const { latitude: _, longitude: __, x: ___, y: ____, ...properties } = record;
      return { name: namesOf(problem)(record.id), properties, positions: [positionOf(record)] };
    }),
    links: linkRecords(problem, plan).map((properties) => {
      const ends = [properties.from, properties.to].map((id) => at.get(id) ?? []);
      const size = Math.min(...ends.map(({ length }) => length));
      return {
        name: linkName(problem, properties.link),
        properties,
        positions: ends.map((end) => end.slice(0, size)),
      };
    }),
  };
}

/** RFC 7946 asks that a line across the antimeridian be cut there. */
function lineOf([from, to]: readonly Position[]): object {
  if (Math.abs(from[0] - to[0]) <= 180) return { type: "LineString", coordinates: [from, to] };
  const edge = 180 * Math.sign(from[0]);
  const share = (edge - from[0]) / (to[0] + 2 * edge - from[0]) || 0;
  const rest = from.slice(1).map((value, axis) => value + share * (to[axis + 1] - value));
  return {
    type: "MultiLineString",
    coordinates: [
      [from, [edge, ...rest]],
      [[-edge, ...rest], to],
    ],
  };
}

/** The nodes as points and the used links as lines, each with its figures. The nodes need degrees. */
export function planToGeojson(problem: ProblemInput, plan: Plan): string {
  const { nodes, links } = featuresOf(problem, plan);
  const features = [...nodes, ...links].map(({ name, properties, positions }) => ({
    type: "Feature",
    geometry: positions.length === 1 ? { type: "Point", coordinates: positions[0] } : lineOf(positions),
    properties: { name, ...properties },
  }));
  const lines = features.map((feature) =>
    JSON.stringify(feature).replace(
      /[\x7F-\x9F]/g,
      (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
    ),
  );
  return `{"type":"FeatureCollection","features":[\n${lines.join(",\n")}\n]}\n`;
}

/** The same for Google Earth. Marks lie on the ground, since a height may count from any level. */
export function planToKml(problem: ProblemInput, plan: Plan): string {
  const { nodes, links } = featuresOf(problem, plan);
  const named = (name: string): string => tag("name", {}, escapeMarkup(name));
  const placemark = ({ name, properties, positions }: Feature): string => {
    const data = Object.entries(properties).flatMap(([key, value]) =>
      value === undefined ? [] : tag("Data", { name: key }, tag("value", {}, escapeMarkup(String(value)))),
    );
    const coordinates = tag(
      "coordinates",
      {},
      positions.map((position) => position.map(decimal).join(",")).join(" "),
    );
    const geometry =
      positions.length === 1
        ? tag("Point", {}, coordinates)
        : tag("LineString", {}, tag("tessellate", {}, "1") + coordinates);
    const style = positions.length === 1 ? "" : tag("styleUrl", {}, "#link");
    return tag("Placemark", {}, named(name) + style + tag("ExtendedData", {}, data.join("")) + geometry);
  };
  const folder = (name: string, features: readonly Feature[]): string =>
    tag("Folder", {}, [named(name), ...features.map(placemark), ""].join("\n"));
  const linkStyle = tag(
    "Style",
    { id: "link" },
    tag("LineStyle", {}, tag("color", {}, "ff005ed5") + tag("width", {}, "3")),
  );
  const parts = [
    named(problem.name ?? "Rateflow plan"),
    linkStyle,
    folder("Nodes", nodes),
    folder("Links", links),
  ];
  const kml = tag("kml", { xmlns: "http://www.opengis.net/kml/2.2" }, tag("Document", {}, parts.join("\n")));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${kml}\n`;
}

/** KML has no exponents. */
const decimal = (value: number): string => value.toFixed(9).replace(/\.?0+$/, "");
