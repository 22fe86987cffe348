/** The mean radius, in metres. */
export const EARTH_RADIUS = 6_371_008.8;
const RADIANS: number = Math.PI / 180;

/** A place on Earth. */
export interface Degrees {
  readonly latitude: number;
  readonly longitude: number;
}

/** A point of the unit sphere. */
export type Direction = readonly [number, number, number];

/** The direction of a place from the centre of the Earth. */
export function directionOf({ latitude, longitude }: Degrees): Direction {
  const [lat, lon] = [latitude * RADIANS, longitude * RADIANS];
  return [Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)];
}

/** The great-circle distance in radians. This form keeps its digits for near and opposite points alike. */
export function arc([a, b, c]: Direction, [x, y, z]: Direction): number {
  return 2 * Math.atan2(Math.hypot(a - x, b - y, c - z), Math.hypot(a + x, b + y, c + z));
}

/** A mean that has no seam at the date line. */
export function centreOf(places: readonly Degrees[]): Degrees {
  const directions = places.map(directionOf);
  const [x, y, z] = [0, 1, 2].map((axis) => directions.reduce((sum, direction) => sum + direction[axis], 0));
  return { latitude: Math.atan2(z, Math.hypot(x, y)) / RADIANS, longitude: Math.atan2(y, x) / RADIANS };
}

/** A place as it is seen from far above the centre, and the factor that makes its distance from there true. */
export function seenFrom(
  centre: Degrees,
  place: Degrees,
): { east: number; north: number; radialScale: number } {
  const [tilt, lat, turn] = [centre.latitude, place.latitude, place.longitude - centre.longitude].map(
    (angle) => angle * RADIANS,
  );
  const east = Math.cos(lat) * Math.sin(turn);
  const level = Math.cos(lat) * Math.cos(turn);
  const north = Math.cos(tilt) * Math.sin(lat) - Math.sin(tilt) * level;
  const sine = Math.hypot(east, north);
  const radialScale =
    sine > 0 ? Math.atan2(sine, Math.sin(tilt) * Math.sin(lat) + Math.cos(tilt) * level) / sine : 1;
  return { east, north, radialScale };
}

/** The place that is reached by a great circle that starts with these metres east and north. */
export function travelled(centre: Degrees, east: number, north: number): Degrees {
  const angle = Math.hypot(east, north) / EARTH_RADIUS;
  const sinePerMetre = angle > 0 ? Math.sin(angle) / Math.hypot(east, north) : 0;
  const tilt = centre.latitude * RADIANS;
  const up = Math.cos(angle) * Math.sin(tilt) + sinePerMetre * north * Math.cos(tilt);
  const level = Math.cos(angle) * Math.cos(tilt) - sinePerMetre * north * Math.sin(tilt);
  const longitude = centre.longitude + Math.atan2(sinePerMetre * east, level) / RADIANS;
  return {
    latitude: Math.atan2(up, Math.hypot(sinePerMetre * east, level)) / RADIANS,
    longitude: longitude - 360 * Math.round(longitude / 360),
  };
}
