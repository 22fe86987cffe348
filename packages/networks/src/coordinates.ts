import {
  InputError,
  info,
  listed,
  type NoteListener,
  option,
  phrase,
  quote,
  warning,
} from "@rateflow/model/notes";
import type { CoordinateSystem, DraftNode, NodeSource } from "./draft.ts";
import { RADIANS } from "./sphere.ts";

/** The sphere of Web Mercator, in metres. */
const MERCATOR_RADIUS = 6_378_137;

export function fromMercator([x, y]: readonly [number, number]): [longitude: number, latitude: number] {
  return [x / MERCATOR_RADIUS / RADIANS, Math.atan(Math.sinh(y / MERCATOR_RADIUS)) / RADIANS];
}

/** What an EPSG code, a URN, a PROJ string or well-known text says of x and y. */
export function systemCalled(name: string): CoordinateSystem {
  const code = Number(
    /^(?:.*(?:epsg|esri)\D+(?:[\d.]+[:/])?)?(\d{4,6})\b/i.exec(name.replace(/^\s*[A-Z]+\[.*/s, ""))?.[1],
  );
  if ([3857, 3785, 900913, 102100].includes(code) || /pseudo.mercator|webmerc/i.test(name))
    return { kind: "web-mercator", name };
  if (code === 4326 || /crs:?8[34]|longlat|latlong|^\s*(geogcr?s|wgs ?84\s*$)/i.test(name))
    return { kind: "degrees", name };
  // Most of the codes from 4000 are geographic, but a few are not.
  if (code >= 4000 && code < 5000) return { kind: "degrees?", name };
  const utm = [326, 327, 258].includes(Math.floor(code / 100)) || /\+units=m\b|\butm\b/i.test(name);
  return { kind: "plane", name, unit: utm ? "m" : undefined };
}

export function checkNodes(drafts: readonly DraftNode[]): void {
  const seen = new Map<string, string>();
  for (const { id, place, x, y, latitude, longitude, battery } of drafts) {
    const refuse = (reason: string): InputError =>
      new InputError(place, `node ${quote(id)} ${reason}`, "invalid-node");
    if (seen.has(id)) throw refuse(`is repeated; it is first at ${seen.get(id)}`);
    if ((x === undefined) !== (y === undefined) || (latitude === undefined) !== (longitude === undefined))
      throw refuse("has only one of its two coordinates");
    if (battery === 0) throw refuse("has a battery of 0; leave it empty for mains power");
    seen.set(id, place);
  }
}

const onEarth = (latitude = 0, longitude = 0): boolean =>
  Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360;

/** Leaves the nodes with one kind of position: x and y, or latitude and longitude. */
export function settleCoordinates(
  { nodes, system }: NodeSource,
  stated: "xy" | "latlon" | undefined,
  file: string,
  note: NoteListener,
): DraftNode[] {
  const planar = nodes.filter(({ x }) => x !== undefined);
  const named = nodes.some(({ latitude }) => latitude !== undefined);
  const fits = planar.every(({ x, y }) => onEarth(y, x));
  const kind = system?.kind === "degrees?" ? (fits ? "degrees" : "plane") : system?.kind;
  const inDegrees = stated ? stated === "latlon" : kind === "degrees" || kind === "web-mercator";

  if (planar.length > 0 && !inDegrees) {
    if (!stated) notePlanar(planar, named, system, file, note);
    return nodes.map((node) => ({ ...node, latitude: undefined, longitude: undefined }));
  }
  if (stated === "xy" && named)
    note(
      warning(
        "option-ignored",
        phrase`${file} names latitude and longitude, so ${option("coordinates", "xy")} has no effect; ${option("columns", { x: "NAME", y: "NAME" })} reads them as planar.`,
      ),
    );
  if (!named && planar.length > 0 && !stated && system?.kind === "degrees?")
    note(
      info(
        "degrees-assumed",
        phrase`${file}: the positions were read as longitude and latitude; ${option("coordinates", "xy")} reads them as planar.`,
      ),
    );
  const settled = nodes.map(({ x, y, ...node }): DraftNode => {
    if (named || x === undefined || y === undefined) return node;
    const [longitude, latitude] = kind === "web-mercator" ? fromMercator([x, y]) : [x, y];
    return { ...node, latitude, longitude };
  });
  const lost = settled.find(({ latitude, longitude }) => !onEarth(latitude, longitude));
  if (lost)
    throw new InputError(
      lost.place,
      phrase`node ${quote(lost.id)} is not on Earth, at latitude ${Number(lost.latitude)} and longitude ${Number(lost.longitude)}; ${option("columns", { latitude: "NAME" })} picks another column${named ? "" : phrase`, and ${option("coordinates", "xy")} reads planar positions`}`,
      "invalid-position",
    );
  const atZero = settled.filter(({ latitude, longitude }) => latitude === 0 && longitude === 0);
  const nearZero = settled.filter(({ latitude = 90, longitude = 0 }) => Math.hypot(latitude, longitude) < 5);
  if (atZero.length > 0 && atZero.length === nearZero.length && atZero.length < settled.length)
    note(
      warning(
        "zero-position",
        phrase`${file}: latitude 0 and longitude 0, far from the rest, may mean no position for ${listed(atZero.map(({ id }) => id))}. If so, empty those cells and give ${option("unplaced")}.`,
      ),
    );
  return settled;
}

function notePlanar(
  nodes: readonly DraftNode[],
  named: boolean,
  system: CoordinateSystem | undefined,
  file: string,
  note: NoteListener,
): void {
  if (named)
    note(
      warning(
        "two-kinds-of-position",
        phrase`${file} has both x, y and latitude, longitude; x and y were used. ${option("coordinates", "latlon")} uses the degrees.`,
      ),
    );
  else if (system?.kind === "drawing")
    note(info("drawing-positions", `${file}: the positions are those of the drawing, in its own unit.`));
  else if (!system?.unit && looksLikeDegrees(nodes))
    note(
      warning(
        "positions-may-be-degrees",
        phrase`${file}: the positions look like degrees, but were read as planar x and y. Settle it with ${option("coordinates", "latlon")} or ${option("coordinates", "xy")}.`,
      ),
    );
  else if (system?.name)
    note(
      info(
        "planar-positions",
        `${file}: the positions are planar, in ${system.unit ?? "the unit"} of ${quote(system.name)}.`,
      ),
    );
}

/** Degrees fit on the globe, and either have many decimals or cluster far from the origin, as local plans do not. */
function looksLikeDegrees(nodes: readonly DraftNode[]): boolean {
  if (!nodes.every(({ x, y }) => onEarth(y, x)) && !nodes.every(({ x, y }) => onEarth(x, y))) return false;
  const axes = [nodes.map(({ x = 0 }) => x), nodes.map(({ y = 0 }) => y)];
  const values = axes.flat();
  if (values.every((value) => Math.abs(value) <= 2) || values.every(Number.isInteger)) return false;
  const ranges = axes.map((axis) => [
    axis.reduce((a, b) => Math.min(a, b)),
    axis.reduce((a, b) => Math.max(a, b)),
  ]);
  const spread = Math.max(...ranges.map(([least, most]) => most - least));
  const offset = Math.max(...ranges.map(([least, most]) => Math.max(least, -most)));
  return (
    offset > spread || 2 * values.filter((value) => Number(value.toFixed(2)) !== value).length > values.length
  );
}
