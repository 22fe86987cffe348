const [HOUR, DAY] = [3_600_000, 86_400_000];

export interface Zone {
  /** The instant at which the clocks show `wall`. Where they are put back, they show it twice, and this is the first. */
  instantOf(wall: number): number;
  /** The ms until they show it again, or 0. */
  repeatsAfter(wall: number): number;
}

/** Hours ahead of UTC. IST and BST are left out, as each has several meanings that are all common. */
const ABBREVIATIONS: Readonly<Record<string, number>> = {
  z: 0,
  ut: 0,
  utc: 0,
  gmt: 0,
  wet: 0,
  west: 1,
  cet: 1,
  cest: 2,
  mez: 1,
  mesz: 2,
  eet: 2,
  eest: 3,
  msk: 3,
  wat: 1,
  cat: 2,
  sast: 2,
  eat: 3,
  pkt: 5,
  ict: 7,
  wib: 7,
  hkt: 8,
  sgt: 8,
  jst: 9,
  kst: 9,
  awst: 8,
  acst: 9.5,
  acdt: 10.5,
  aest: 10,
  aedt: 11,
  nzst: 12,
  nzdt: 13,
  nst: -3.5,
  ndt: -2.5,
  ast: -4,
  adt: -3,
  est: -5,
  edt: -4,
  cst: -6,
  cdt: -5,
  mst: -7,
  mdt: -6,
  pst: -8,
  pdt: -7,
  akst: -9,
  akdt: -8,
  hst: -10,
  brt: -3,
  art: -3,
};

/** These are read as in North America, but are China's and Arabia's too. */
export const AMBIGUOUS: RegExp = /^(cst|ast)$/i;

/** Loggers name both of a zone's times where the clock changes with the season. */
const SEASONAL: Readonly<Record<string, string>> = {
  "edt/est": "America/New_York",
  "cdt/cst": "America/Chicago",
  "mdt/mst": "America/Denver",
  "pdt/pst": "America/Los_Angeles",
  "cest/cet": "Europe/Berlin",
  "bst/gmt": "Europe/London",
  "aedt/aest": "Australia/Sydney",
};

const fixedZone = (ahead: number): Zone => ({ instantOf: (wall) => wall - ahead, repeatsAfter: () => 0 });

/** By the engine's own time zone database. */
function ruledZone(format: Intl.DateTimeFormat): Zone {
  const offsetAt = (instant: number): number => {
    const [, sign, hours = 0, minutes = 0] = /GMT([+−-])(\d+):(\d+)/.exec(format.format(instant)) ?? [];
    return (sign === "+" ? 1 : -1) * (HOUR * Number(hours) + 60_000 * Number(minutes));
  };
  // Formatting is slow, and only the days around a change need it for each time.
  const days = new Map<number, readonly [before: number, after: number]>();
  const candidates = (wall: number): number[] => {
    const day = Math.floor(wall / DAY);
    const [before, after] = days.get(day) ?? [offsetAt((day - 1) * DAY), offsetAt((day + 2) * DAY)];
    if (!days.has(day)) days.set(day, [before, after]);
    if (before === after) return [wall - before];
    const fitting = [before, after].filter((offset) => offsetAt(wall - offset) === offset);
    // A time that the clocks skipped was read from one that was not yet put forward.
    return (fitting.length > 0 ? fitting : [before]).map((offset) => wall - offset);
  };
  return {
    instantOf: (wall) => candidates(wall)[0],
    repeatsAfter(wall) {
      const [first, second = first] = candidates(wall);
      return second - first;
    },
  };
}

/** The zone of a name such as `Europe/Berlin`, an abbreviation such as `EDT`, or an offset such as `-05:00` or `UTC+1`. */
export function zoneCalled(text: string): Zone | undefined {
  const name = text.trim().toLowerCase();
  const [, sign, hours, minutes = 0] = /^(?:utc|gmt)? ?([+−-])(\d\d?):?(\d\d)?$/.exec(name) ?? [];
  if (sign) {
    const ahead = HOUR * Number(hours) + 60_000 * Number(minutes);
    return ahead <= 14 * HOUR ? fixedZone(sign === "+" ? ahead : -ahead) : undefined;
  }
  if (Object.hasOwn(ABBREVIATIONS, name)) return fixedZone(HOUR * ABBREVIATIONS[name]);
  if (!name.includes("/")) return undefined;
  try {
    const timeZone = SEASONAL[name.split("/").sort().join("/")] ?? name;
    return ruledZone(new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" }));
  } catch {
    return undefined;
  }
}

/** The zone that a heading such as `Date-Time (EDT)`, `Time, GMT-05:00` or `time_utc` names. */
export function zoneInHeading(heading: string): string | undefined {
  const offset = /(?:GMT|UTC) ?[+−-]\d\d?:?(?:\d\d)?/i.exec(heading)?.[0];
  const names = heading.match(/[A-Za-z]+\/[\w/]+|(?<![A-Za-z])(?:[A-Z]{3,4}|utc|gmt)(?![A-Za-z])/g) ?? [];
  return offset ?? names.find((name) => zoneCalled(name) || /^(IST|BST)$/.test(name));
}
