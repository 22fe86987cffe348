import type { Geography, NetworkNode } from "./problem.ts";
import { arc, type Degrees, directionOf, EARTH_RADIUS, seenFrom, travelled } from "./sphere.ts";

/** A point of a problem's plane. */
export interface PlanePoint {
  readonly x: number;
  readonly y: number;
}

function axesOf({ origin, metresPerUnit = 1 }: Geography): readonly number[] {
  return origin?.axes ?? [metresPerUnit, 0, 0, metresPerUnit];
}

/** Where a point lies on Earth, to a millimetre, if the geography has an origin. */
export function degreesAt(geography: Geography | undefined, point: PlanePoint): Degrees | undefined {
  if (!geography?.origin) return undefined;
  const [xEast, xNorth, yEast, yNorth] = axesOf(geography);
  const [x, y] = [point.x - (geography.origin.x ?? 0), point.y - (geography.origin.y ?? 0)];
  const { latitude, longitude } = travelled(geography.origin, x * xEast + y * yEast, x * xNorth + y * yNorth);
  return { latitude: Number(latitude.toFixed(8)), longitude: Number(longitude.toFixed(8)) };
}

/** The inverse of `degreesAt`. */
export function pointAt(geography: Geography | undefined, place: Degrees): PlanePoint | undefined {
  if (!geography?.origin) return undefined;
  const { origin, metresPerUnit = 1 } = geography;
  const [xEast, xNorth, yEast, yNorth] = axesOf(geography);
  const { east, north, radialScale } = seenFrom(origin, place);
  const scale = (EARTH_RADIUS * radialScale) / (xEast * yNorth - xNorth * yEast);
  const decimals = Math.min(20, Math.max(0, Math.ceil(3 + Math.log10(metresPerUnit))));
  const rounded = (value: number): number => Number(value.toFixed(decimals));
  return {
    x: rounded((origin.x ?? 0) + scale * (east * yNorth - north * yEast)),
    y: rounded((origin.y ?? 0) + scale * (north * xEast - east * xNorth)),
  };
}

/** A node's own degrees, or else those of its x and y. */
export function degreesOf(geography: Geography | undefined, node: NetworkNode): Degrees | undefined {
  const { latitude, longitude, x, y } = node;
  if (latitude !== undefined && longitude !== undefined) return { latitude, longitude };
  return x === undefined || y === undefined ? undefined : degreesAt(geography, { x, y });
}

/**
 * Measures between nodes by their numbers, in the unit of x and y, heights included. A node with no height is level
 * with every other. One with no position gives `NaN`.
 */
export function distancesAmong(
  nodes: readonly NetworkNode[],
  geography: Geography = {},
): (a: number, b: number) => number {
  const { metresPerUnit = 1, greatCircles } = geography;
  const apart = (a: number, b: number, field: "x" | "y" | "height"): number =>
    (nodes[a][field] ?? Number.NaN) - (nodes[b][field] ?? Number.NaN);
  const places = greatCircles ? nodes.map((node) => degreesOf(geography, node)) : [];
  const directions = places.map((place) => place && directionOf(place));
  return (a, b) => {
    const [from, to] = [directions[a], directions[b]];
    const level =
      from && to
        ? (EARTH_RADIUS / metresPerUnit) * arc(from, to)
        : Math.hypot(apart(a, b, "x"), apart(a, b, "y"));
    const rise = apart(a, b, "height") / metresPerUnit;
    return rise ? Math.hypot(level, rise) : level;
  };
}

/** How many of the units in which the user gave x and y make one of the problem's. */
export function givenUnitsPerUnit({
  metresPerUnit = 1,
  metresPerGivenUnit = metresPerUnit,
}: Geography = {}): number {
  return metresPerUnit / metresPerGivenUnit;
}

/** A length in the unit of x and y, for a person: in metres or kilometres if that unit is known. */
export function lengthText(geography: Geography | undefined, length: number): string {
  const short = (value: number): number => Number(value.toPrecision(3));
  if (geography?.metresPerUnit === undefined) return String(short(length));
  const metres = short(length * geography.metresPerUnit);
  return metres < 1000 ? `${metres} m` : `${short(metres / 1000)} km`;
}
