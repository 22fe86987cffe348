import type { Geography } from "@rateflow/model";
import { type Degrees, EARTH_RADIUS, seenFrom } from "@rateflow/model/geography";
import { roundDigits } from "@rateflow/model/values";

/** A coordinate reference system. A projected one has a unit. */
export interface Crs {
  readonly unit?: { readonly name: string; readonly metres: number };
  /** Whether it is the Mercator projection, whose distances are true only on one parallel. */
  readonly mercator?: boolean;
  toDegrees(x: number, y: number): Degrees;
}

const GEOGRAPHIC: Crs = { toDegrees: (longitude, latitude) => ({ latitude, longitude }) };

/** Other codes of Web Mercator. */
const ALIASES: Readonly<Record<string, string>> = {
  3785: "3857",
  900913: "3857",
  102100: "3857",
  102113: "3857",
};

/** The system of an EPSG code, a URN, a PROJ string or well-known text. The library and its list of codes load on demand. */
export async function crsCalled(name: string): Promise<Crs | undefined> {
  if (/crs:?8[34]|^\s*wgs ?84\s*$|^epsg:4326$/i.test(name)) return GEOGRAPHIC;
  const described = /^\s*[A-Z_]+\[|\+proj=/.test(name);
  const code = described ? undefined : /^(?:.*(?:epsg|esri)\D+(?:[\d.]+[:/])?)?(\d{4,6})\b/i.exec(name)?.[1];
  const listed = code
    ? (ALIASES[code] ?? code)
    : /pseudo.mercator/i.test(name) && !described
      ? "3857"
      : undefined;
  const { default: proj4 } = await import("proj4");
  const codes =
    listed && ((await import("proj4-list")).default as unknown as Record<string, [string, string]>);
  const definition = codes
    ? codes[`EPSG:${listed}`]?.[1]
    : name.replace("+proj=webmerc", "+proj=merc +R=6378137");
  try {
    // Only distances matter, so a datum's grid shift, which would need its file, is left out.
    const projection = new proj4.Proj(
      (definition ?? "").replace(/\+nadgrids=(?!@null)\S+|\+datum=NAD27/g, ""),
    );
    const {
      projName = "",
      units = "m",
      to_meter: metres = 1,
    } = projection as { projName?: string; units?: string; to_meter?: number };
    if (/^(longlat|latlong|identity)$/.test(projName)) return GEOGRAPHIC;
    const converter = proj4(projection, "WGS84");
    return {
      unit: { name: metres === 1 ? "m" : Math.abs(metres - 0.3048) < 1e-5 ? "ft" : units, metres },
      mercator: /^merc|^(popular.*)?mercator/i.test(projName),
      toDegrees(x, y) {
        const [longitude, latitude] = converter.forward([x, y]);
        return { latitude, longitude };
      },
    };
  } catch {
    return undefined;
  }
}

/** The metres east and north of one unit of x, and then of y, measured over 100 m from a point. */
function axesAt(crs: Crs, x: number, y: number): number[] {
  const step = 100 / (crs.unit?.metres ?? 1);
  return [crs.toDegrees(x + step, y), crs.toDegrees(x, y + step)].flatMap((near) => {
    const { east, north } = seenFrom(crs.toDegrees(x, y), near);
    return [east, north].map((part) => (EARTH_RADIUS * part) / step);
  });
}

/** Ties a point of the system to the Earth, for a problem whose x and y are `scale` times the system's. */
export function originIn(crs: Crs, x: number, y: number, scale: number): Geography["origin"] {
  return {
    ...crs.toDegrees(x, y),
    x: roundDigits(scale * x),
    y: roundDigits(scale * y),
    axes: axesAt(crs, x, y).map((metres) => roundDigits(metres / scale, 8)),
  };
}

/** The largest share by which a short step east or north of one of these points is too long or too short on the plane. */
export function scaleError(crs: Crs, points: readonly (readonly [number, number])[]): number {
  const stride = Math.ceil(points.length / 100);
  const errors = points
    .filter((_, at) => at % stride === 0)
    .flatMap(([x, y]) => {
      const [a, b, c, d] = axesAt(crs, x, y);
      return [Math.hypot(a, b), Math.hypot(c, d)].map((metres) =>
        Math.abs(metres / (crs.unit?.metres ?? 1) - 1),
      );
    });
  return Math.max(0, ...errors.filter(Number.isFinite));
}
