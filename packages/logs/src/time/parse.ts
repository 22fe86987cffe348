const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
/** An elapsed time may have any number of hours. The zone is a name, an offset, or both. */
const CLOCK =
  /(?:^|[t\s_,]+)(\d{1,6}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?(?![a-z]))?\s*\(?([a-z]{1,5}|[a-z]+\/[\w/+-]+)?\)?\s*([+-]\d\d?:?(?:\d\d)?)?\s*(?:[[(][\w/ +-]+[\])]|[a-z]{3,5})?$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/;
/** Words after a clock that name no zone. */
const NO_ZONE = /^(h|hrs?|uhr|uur|lt|lst|ldt|local)$/;

export const NUMBER: RegExp = /^[+-]?\d+(?:[.,]\d+)?(?:e[+-]?\d+)?$/;
export const COMPACT: RegExp =
  /^((?:18|19|20)\d\d)(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(?:[t_]?([01]\d|2[0-4])([0-5]\d)?([0-5]\d)?)?(z)?$/;

export type DateOrder = "dmy" | "mdy";

export interface WallTime {
  /** What the clock shows, in ms since 1970 or since midnight. `NaN` if the text is no time. */
  readonly wall: number;
  readonly dated: boolean;
  /** As the text names it. */
  readonly zone?: string;
  /** Whether swapping day and month would give another date. */
  readonly guessed: boolean;
}

/** Spells out 2024-05 and 20240514T0600, and moves the year of "may 14 06:00:00 edt 2024" to its date. */
function expand(text: string): string {
  const [, year, month, day, hour = "0", minute = "00", second = "00", zone = ""] = COMPACT.exec(text) ?? [];
  if (year) return `${year}-${month}-${day} ${hour}:${minute}:${second}${zone}`;
  if (/^(?:18|19|20)\d\d[-/]\d\d$/.test(text)) return `${text}-01`;
  return /^[a-z]/.test(text) ? text.replace(/ (\d\d?:\d\d\S*(?: \S+)?) (\d{4})$/, " $2 $1") : text;
}

/** Reads a date, a clock or both from text in lower case. */
export function parseTime(given: string, order: DateOrder): WallTime {
  // No time is this long, and the patterns would be slow on such text.
  if (given.length > 100) return { wall: Number.NaN, dated: false, guessed: false };
  const text = expand(given);
  const clock = CLOCK.exec(text);
  const [, hours = 0, minutes = 0, seconds = "0", half, name, offset] = clock ?? [];
  const zone = offset ?? (name && !NO_ZONE.test(name) ? name : undefined);
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const time = 1000 * (60 * (60 * hour + Number(minutes)) + Number(seconds.replace(",", ".")));
  const date = text.slice(0, clock?.index).replace(WEEKDAY, "");
  if (clock && date === "") return { wall: time, dated: false, zone, guessed: false };

  const parts =
    /^(\d{4})(\d\d)(\d\d)$/.exec(date)?.slice(1) ??
    date.replace(/(?<=\d)(st|nd|rd|th)\b/, "").match(/\d+|[a-z]+/g) ??
    [];
  const named = parts.findIndex((part) => MONTHS.includes(part.slice(0, 3)));
  const [a, b, c] = parts.map((part, at) =>
    at === named ? MONTHS.indexOf(part.slice(0, 3)) + 1 : Number(part),
  );
  const yearFirst = parts[0]?.length === 4 && named !== 0;
  const [year, month, day] = yearFirst
    ? [a, b, c]
    : named === 0 || (named < 0 && order === "mdy")
      ? [c, a, b]
      : [c, b, a];
  const fullYear = year >= 100 ? year : year + (year < 50 ? 2000 : 1900);
  const midnight = Date.UTC(fullYear, month - 1, day);
  // 30 February would otherwise pass for a day in March, and 25:00 for an hour of the next day.
  const exists =
    day >= 1 && (day <= 28 || midnight < Date.UTC(fullYear, month)) && hour <= 24 && Number(minutes) <= 60;
  const valid = parts.length === 3 && month >= 1 && month <= 12 && exists;
  return {
    wall: valid ? midnight + time : Number.NaN,
    dated: true,
    zone,
    guessed: !yearFirst && named < 0 && day <= 12 && day !== month,
  };
}

/** Whether a cell is a date or a clock. Of plain numbers, only eight digits count. */
export function looksLikeDate(cell: string): boolean {
  if (NUMBER.test(cell) && !/^\d{8}$/.test(cell)) return false;
  return (["dmy", "mdy"] as const).some((order) => !Number.isNaN(parseTime(cell.toLowerCase(), order).wall));
}

export function looksLikeClock(cell: string): boolean {
  return cell.length <= 100 && CLOCK.exec(cell.toLowerCase())?.index === 0;
}
