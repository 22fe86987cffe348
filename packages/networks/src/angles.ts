import { InputError, option, type Phrase, phrase, quote } from "@rateflow/model/notes";

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const DEGREES = String.raw`(?:\s*(?:[°º˚:d-]|deg)\s*|\s+)`;
const MINUTES = String.raw`(?:\s*['′’´:m-]\s*|\s+)`;
const SECONDS = String.raw`\s*(?:["″”]|['′’´]{2}|s(?=\s*[NSEW]))?`;
const ANGLE = new RegExp(
  String.raw`^([NSEW])?\s*([+−-])?(?:(\d+)${DEGREES}(?:(\d+)${MINUTES}${NUMBER}${SECONDS}|${NUMBER}\s*['′’´m]?)|${NUMBER}\s*[°º˚]?)\s*([NSEWnew]|(?<![\d])s)?$`,
);

/** Whether a cell is written as only an angle is: with a side of the Earth, or a degree sign. */
export function looksLikeAngle(cell: string): boolean {
  return /[°º˚]|[\d\s'"′″][NSEW]$|^[NSEW]\s*\d+[.,\s]/.test(cell) && ANGLE.test(cell);
}

export const isEastOrWest = (cell: string): boolean => /^[EW]|[EW]$/.test(cell);

/**
 * Reads 47°30'15"N, N 47 30.25, 47:30:15 or 10.25° W. Gives `undefined` for a plain number or other text.
 * `decimal` reads degrees that have no minutes.
 */
export function readAngle(
  cell: string,
  role: "latitude" | "longitude",
  place: string,
  decimal: (digits: string) => number,
): number | undefined {
  if (/^[+−-]?[\d.,]*$/.test(cell)) return undefined;
  const match = ANGLE.exec(cell);
  if (!match) return undefined;
  const [, before, sign, whole, wholeMinutes, seconds = "0", minutes = wholeMinutes ?? "0", degrees, after] =
    match;
  const side = (before ?? after ?? "").toUpperCase();
  const refuse = (reason: string | Phrase): InputError =>
    new InputError(place, phrase`the ${role}, ${quote(cell)}, ${reason}`, "invalid-angle");
  if (!(role === "latitude" ? "NS" : "EW").includes(side))
    throw refuse(phrase`is marked ${side}; ${option("columns", { [role]: "NAME" })} picks another column`);
  const [m, s] = [minutes, seconds].map((part) => Number(part.replace(",", ".")));
  // Rounding gives 60 seconds at times.
  if (m >= 60 || s > 60) throw refuse("has 60 or more minutes or seconds");
  const size = whole === undefined ? decimal(degrees) : Number(whole) + m / 60 + s / 3600;
  return side === "S" || side === "W" || (sign && sign !== "+") ? -size : size;
}
