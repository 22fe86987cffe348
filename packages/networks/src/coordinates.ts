import type { Geography } from "@rateflow/model";
import type { Degrees } from "@rateflow/model/geography";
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
import { omitUndefined, readQuantity, roundDigits } from "@rateflow/model/values";
import { type Crs, crsCalled, originIn, scaleError } from "./crs.ts";
import type { CoordinateSystem, DraftNode, NodeSource } from "./draft.ts";
import type { NetworkOptions } from "./options.ts";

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

const isPlace = ({ latitude, longitude }: Degrees): boolean => onEarth(latitude, longitude);

/** Beyond this error of scale, a projection's x and y are turned back into degrees. The sphere itself errs by up to 0.6%. */
const MOST_SCALE_ERROR = 0.015;

/** What is known of planar positions. */
export interface Plane {
  readonly unit?: string;
  readonly geography?: Geography;
}

export interface Settled {
  readonly nodes: DraftNode[];
  /** Absent if the positions are degrees. */
  readonly plane?: Plane;
}

async function crsOf(
  given: string | undefined,
  stated: string | undefined,
  file: string,
  note: NoteListener,
): Promise<Crs | undefined> {
  const name = given ?? stated;
  const crs = name === undefined ? undefined : await crsCalled(name);
  if (name === undefined || crs) return crs;
  if (given !== undefined)
    throw new InputError(
      option("crs"),
      `${quote(name)} is no EPSG code, PROJ string or well-known text that is known`,
    );
  note(
    warning(
      "unknown-crs",
      phrase`${file}: the system ${quote(name)} is not known; ${option("crs")} names another, and ${option("positionUnit")} gives the unit.`,
    ),
  );
  return undefined;
}

/** Planar positions as they are, or in metres for a radio. A coordinate reference system gives them degrees too. */
function inPlane(
  nodes: readonly DraftNode[],
  unit: Crs["unit"],
  crs: Crs | undefined,
  { radio, origin }: NetworkOptions,
): Settled {
  const scale = radio === undefined ? 1 : (unit?.metres ?? 1);
  const scaled = (value: number | undefined): number | undefined =>
    value && scale !== 1 ? roundDigits(scale * value) : value;
  const metresPerUnit = radio === undefined ? (unit?.metres ?? (origin && 1)) : 1;
  const [{ x = 0, y = 0 }] = nodes.filter((node) => node.x !== undefined);
  const geography = omitUndefined({
    metresPerUnit,
    metresPerGivenUnit: scale === 1 ? undefined : scale,
    origin: crs ? originIn(crs, x, y, scale) : origin,
  });
  return {
    nodes: nodes.map(({ latitude, longitude, x, y, z, ...node }) => ({
      ...node,
      x: scaled(x),
      y: scaled(y),
      z: scaled(z),
      ...(x !== undefined &&
        y !== undefined &&
        (crs?.toDegrees(x, y) ?? (onEarth(latitude, longitude) && { latitude, longitude }))),
    })),
    plane: {
      unit: radio === undefined ? unit?.name : "m",
      geography: metresPerUnit === undefined ? undefined : geography,
    },
  };
}

/** Decides which kind of position counts: x and y, or latitude and longitude. */
export async function settleCoordinates(
  { nodes, system }: NodeSource,
  options: NetworkOptions,
  file: string,
  note: NoteListener,
): Promise<Settled> {
  const { coordinates: stated, positionUnit, radio } = options;
  const planar = nodes.filter(({ x }) => x !== undefined);
  const named = nodes.some(({ latitude }) => latitude !== undefined);
  const crs = planar.length > 0 ? await crsOf(options.crs, system?.name, file, note) : undefined;
  const distorts =
    crs?.unit &&
    (crs.mercator ||
      scaleError(
        crs,
        planar.map(({ x = 0, y = 0 }) => [x, y]),
      ) > MOST_SCALE_ERROR);
  const fits = planar.every(({ x, y }) => onEarth(y, x));
  const byFile = crs
    ? !crs.unit || !!distorts
    : system?.kind === "degrees" || (system?.kind === "degrees?" && fits);
  const inDegrees = stated ? stated === "latlon" : byFile && positionUnit === undefined;

  if (planar.length > 0 && !inDegrees) {
    const unitName = positionUnit ?? (crs?.unit ? undefined : system?.unit);
    const unit = unitName
      ? { name: unitName, metres: readQuantity(`1 ${unitName}`, file, ["length"]).value }
      : crs?.unit;
    if (!stated)
      notePlanar(
        planar,
        named,
        { kind: "plane", ...system, name: options.crs ?? system?.name, unit: unit?.name },
        file,
        note,
      );
    noteSentinels(planar, file, note);
    if ((radio || options.origin) && !unit)
      note(
        info(
          "metres-assumed",
          phrase`${file}: x and y were read as metres; ${option("positionUnit")} gives another unit.`,
        ),
      );
    const located = crs?.unit && planar.every(({ x = 0, y = 0 }) => isPlace(crs.toDegrees(x, y)));
    if (located && options.origin)
      note(
        warning(
          "option-ignored",
          phrase`${option("origin")} has no effect, as the coordinate system says where x and y lie.`,
        ),
      );
    return inPlane(nodes, unit, located ? crs : undefined, options);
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
    return { ...node, ...(crs?.toDegrees(x, y) ?? { latitude: y, longitude: x }) };
  });
  const lost = settled.find(({ latitude, longitude }) => !onEarth(latitude, longitude));
  if (lost)
    throw new InputError(
      lost.place,
      phrase`node ${quote(lost.id)} is not on Earth, at latitude ${Number(lost.latitude)} and longitude ${Number(lost.longitude)}; ${option("columns", { latitude: "NAME" })} picks another column, ${option("missing")} names a value that means "unknown"${named ? "" : phrase`, and ${option("coordinates", "xy")} reads planar positions`}`,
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
  return { nodes: settled };
}

/** Values such as -999, which tables write for "unknown". */
function noteSentinels(nodes: readonly DraftNode[], file: string, note: NoteListener): void {
  const suspects = nodes.filter(({ x, y }) => x === y && /^-99+(\.9+)?$/.test(String(x)));
  if (suspects.length === 0) return;
  const text = phrase`${file}: ${String(suspects[0].x)} may mean no position for ${listed(suspects.map(({ id }) => id))}. If so, give ${option("missing", [String(suspects[0].x)])} and ${option("unplaced")}.`;
  note(warning("sentinel-position", text));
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
