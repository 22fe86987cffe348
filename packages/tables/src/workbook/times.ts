import { dateCell } from "../cells.ts";

const DAY = 86_400_000;

/** A time is a number of days, which only its format tells from any other number. A duration may pass 24 hours. */
export type TimeFormat = "date" | "clock" | "duration";

/** The ids of the formats that are built in, from ECMA-376, 18.8.30. */
const BUILT_IN: readonly (readonly [first: number, last: number, format: TimeFormat])[] = [
  [18, 21, "clock"],
  [46, 46, "duration"],
  [45, 47, "clock"],
  [14, 22, "date"],
  [27, 36, "date"],
  [50, 58, "date"],
];

export function timeFormatOf(id: number, code: string | undefined): TimeFormat | undefined {
  if (code === undefined) return BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2];
  if (/\[(h+|m+|s+)\]/i.test(code)) return "duration";
  const bare = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  return /[yd]|mmm/i.test(bare) ? "date" : /[hs]|mm/i.test(bare) ? "clock" : undefined;
}

/** `origin` is day 0. A date that is shown as a clock alone keeps its day, but 24:00 is no date. */
export function timeCell(days: number, format: TimeFormat, origin: number): string {
  const time = Math.round(days * DAY);
  const latest = format === "duration" ? Infinity : format === "clock" ? 2 * DAY : DAY;
  if (!(time >= 0 && time < latest)) return dateCell(new Date(origin + time));
  const hours = String(Math.floor(time / 3_600_000)).padStart(2, "0");
  return hours + new Date(time % DAY).toISOString().slice(13, -1);
}
