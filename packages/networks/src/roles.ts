import { InputError, option, quote } from "@rateflow/model/notes";
import { headingOf } from "@rateflow/tables";
import { speedScale } from "./speeds.ts";

export const positionRoles = ["x", "y", "latitude", "longitude"] as const;
export const nodeNumbers = ["x", "y", "z", "latitude", "longitude", "battery", "sense"] as const;
export const nodeRoles: readonly Role[] = ["id", "label", ...nodeNumbers];
export const linkNumbers = ["capacity", "cost", "transmit", "receive", "delivery", "speed", "sent"] as const;
export const linkRoles: readonly Role[] = ["from", "to", ...linkNumbers];

export type Role =
  | "id"
  | "label"
  | "x"
  | "y"
  | "z"
  | "latitude"
  | "longitude"
  | "battery"
  | "sense"
  | "from"
  | "to"
  | "capacity"
  | "cost"
  | "transmit"
  | "receive"
  | "delivery"
  | "speed"
  | "sent";

export type Columns = Readonly<Partial<Record<Role, string>>>;

/** The name that takes a role away from every column. */
const NONE = "none";

export function checkColumns(columns: Columns | undefined): void {
  if (columns === undefined) return;
  if (typeof columns !== "object" || columns === null || Array.isArray(columns))
    throw new InputError(option("columns"), 'expected roles and their names, such as { cost: "3" }');
  const roles: readonly string[] = [...nodeRoles, ...linkRoles];
  for (const [role, name] of Object.entries(columns)) {
    if (!roles.includes(role))
      throw new InputError(option("columns"), `${quote(role)} is no role; they are ${roles.join(", ")}`);
    if (name !== undefined && (typeof name !== "string" || name.trim() === ""))
      throw new InputError(
        option("columns"),
        `expected a name as text for ${role}, found ${JSON.stringify(name)}`,
      );
  }
}

export const isNamed = (columns: Columns, role: Role): boolean => (columns[role] ?? NONE) !== NONE;

const THING = "(node|station|sensor|mote|site|device)";

/** The usual headings as `headingOf` leaves them, the likeliest first. */
const usual: Record<Role, readonly RegExp[]> = {
  id: [
    new RegExp(`^${THING}?id$`),
    new RegExp(`^${THING}?(code|number|no|nr)$`),
    new RegExp(`^${THING}$`),
    new RegExp(`^${THING}?(name|label)$`),
    /^#$/,
  ],
  label: [/^label$/, new RegExp(`^${THING}?name$`)],
  x: [
    /^(pos|position|coord|loc|utm)?x(m|km|ft|pos|position|coord|coordinate|centroid|loc|meters|metres)?$|^east(ing)?m?$/,
  ],
  y: [
    /^(pos|position|coord|loc|utm)?y(m|km|ft|pos|position|coord|coordinate|centroid|loc|meters|metres)?$|^north(ing)?m?$/,
  ],
  z: [/^(pos|position|coord|loc)?z(m|km|ft|pos|position|coord|coordinate|loc|meters|metres)?$/],
  latitude: [/^(decimal|gps)?(lat|latitude?)(deg|degrees|dd|n)?$/],
  longitude: [/^(decimal|gps)?(lon|lng|long|longitude?)(deg|degrees|dd|e)?$/],
  battery: [/^(batt|battery)(j|joules|capacity|energy|level)?$/],
  sense: [/^sens(e|ing)$/],
  from: [
    /^(from|source|src|sender|start|origin|tail)(id|node)?$|^node(1|a)$/,
    /^u$|^(from|source|src)(mac|addr|address|name|station|site)$/,
  ],
  to: [
    /^(to|target|dst|dest|destination|receiver|end|head)(id|node)?$|^node(2|b)$/,
    /^v$|^(to|target|dst)(mac|addr|address|name|station|site)$/,
  ],
  capacity: [/^(capacity|cap|bandwidth)(bits)?$/],
  cost: [/^(cost|weight)$/],
  transmit: [/^(transmit|tx)$/],
  receive: [/^(receive|rx)$/],
  delivery: [
    /^delivery(ratio|rate|probability|share)?(percent|percentage|pct)?$/,
    /^(mean|avg)?(pdr|prr|packet(delivery|reception)(ratio|rate))(percent|pct)?$/,
  ],
  speed: [/^(linkspeedraw|bitrate|datarate)$/],
  sent: [/^(txcount|(packets)?sent)$/],
};

/** Words that mark a role within a longer heading, such as SITE_LATITUDE. */
const within: Partial<Record<Role, readonly RegExp[]>> = {
  id: [/\b(node|station|sensor|mote|site|device|location) ?(id|code|num|number)$/],
  latitude: [/latitude$/, /latitude|\blat\b/],
  longitude: [/longitude$/, /longitude|\b(lon|lng)\b/, /\blong\b/],
  x: [/\beasting\b/, new RegExp(`^(${THING}|point|location|grid|map|local) x$`)],
  y: [/\bnorthing\b/, new RegExp(`^(${THING}|point|location|grid|map|local) y$`)],
};

const wordsOf = (name: string): string =>
  name
    .replace(/[([].*/, "")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}]+/gu, " ")
    .trim();

function firstFitting(names: readonly string[], patterns: readonly RegExp[]): number[] {
  const fits = patterns.map((pattern) => [...names.keys()].filter((at) => pattern.test(names[at])));
  return fits.find((found) => found.length > 0) ?? [];
}

const SPEED =
  /^(link)?(speed|rate|bitrate|datarate|capacity|cap|bandwidth|throughput)?([kmgt]?i?(bps|bit(per)?s))?$/;

function usualColumns(names: readonly string[], role: Role): number[] {
  const headings = names.map(headingOf);
  const isSpeed = (at: number): boolean => SPEED.test(headings[at]) && speedScale(names[at]) !== undefined;
  const found = firstFitting(headings, usual[role]);
  if (role === "capacity") return found.filter((at) => !isSpeed(at));
  return role === "speed" && found.length === 0 ? [...names.keys()].filter(isSpeed) : found;
}

export function prefixedColumns(names: readonly string[], role: Role): number[] {
  return firstFitting(names.map(wordsOf), within[role] ?? []);
}

/** The column that a user means by a heading or a number, or -1. */
function columnCalled(names: readonly string[], name: string, numbered: boolean): number {
  const caseless = (text: string): string => text.normalize().trim().toLowerCase();
  const exact = names.indexOf(name);
  const found = exact >= 0 ? exact : names.findIndex((other) => caseless(other) === caseless(name));
  if (found >= 0) return found;
  if (/^\d+$/.test(name)) return numbered && Number(name) <= names.length ? Number(name) - 1 : -1;
  const alike = [...names.keys()].filter((at) => headingOf(names[at]) === headingOf(name));
  return alike.length === 1 && !/[([]/.test(name) ? alike[0] : -1;
}

const POSITIONS = [
  ["latitude", "longitude"],
  ["x", "y"],
] as const;

export type Found = Partial<Record<Role, readonly number[]>>;

/** The candidates for each role among headings or attributes. A name that is not there has none. */
export function findRoles(
  names: readonly string[],
  roles: readonly Role[],
  columns: Columns,
  numbered: boolean,
): Found {
  const found: Found = {};
  for (const role of roles.filter((candidate) => isNamed(columns, candidate))) {
    const name = columns[role] ?? "";
    const whole = columnCalled(names, name, numbered);
    const parts =
      whole < 0 && role === "id"
        ? name.split("+").map((part) => columnCalled(names, part, numbered))
        : [whole];
    found[role] = parts.includes(-1) ? [] : parts;
  }
  const taken = Object.entries(found).flatMap(([role, at]) => (role === "label" ? [] : at));
  const free = names.map((name, at) => (taken.includes(at) ? "" : name));
  // Naming one kind of position settles which kind is meant.
  const kindNamed = (...pair: Role[]): boolean => pair.some((role) => isNamed(columns, role));
  const [planar, degrees] = [kindNamed("x", "y"), kindNamed("latitude", "longitude")];
  const overruled: Role[] = planar === degrees ? [] : planar ? ["latitude", "longitude"] : ["x", "y"];
  const open = roles.filter((role) => columns[role] === undefined && !overruled.includes(role));
  for (const role of open) found[role] = usualColumns(free, role);
  for (const pair of POSITIONS) {
    if (hasPosition(found)) break;
    const [a, b] = pair.map((role) =>
      open.includes(role) && !found[role]?.length ? prefixedColumns(free, role) : (found[role] ?? []),
    );
    if (a.length > 0 && b.length > 0) [found[pair[0]], found[pair[1]]] = [a, b];
  }
  if (!hasPosition(found) && !isNamed(columns, "z")) delete found.z;
  // Half of a position is of no use beside a whole one.
  for (const [a, b] of POSITIONS) {
    if (!hasPosition(found) || hasAll(found, a, b) || kindNamed(a, b)) continue;
    delete found[a];
    delete found[b];
  }
  return found;
}

export const hasAll = (found: Found, ...roles: Role[]): boolean => roles.every((role) => found[role]?.length);

export const hasPosition = (found: Found): boolean =>
  hasAll(found, "x", "y") || hasAll(found, "latitude", "longitude");

export const isTimeHeading = (name: string): boolean =>
  /^(date|time|datetime|timestamp|ts|epoch|day)(utc|gmt|local|s|ms)?$/.test(headingOf(name));
