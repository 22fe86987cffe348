import { headingOf, looksNumeric, type Row, type Table } from "@rateflow/tables";
import type { ReadingsOptions } from "../options.ts";
import { looksLikeClock, looksLikeDate } from "../time/parse.ts";
import { zoneCalled, zoneInHeading } from "../time/zones.ts";
import { mostly, requireColumn } from "./columns.ts";

/** The columns that name an instant together. A log may have none. */
export interface TimeColumns {
  readonly columns: readonly number[];
  textOf(cells: readonly string[]): string;
  /** The zone that a heading names. */
  readonly zone?: string;
}

export const TIME: RegExp =
  /^((date|time|datetime|timestamp|ts|epoch|datum|zeit)(utc|local|s|ms)?|t|year|month|day|hour|minute|second|sample|step)$/;
export const TIME_LIKE: RegExp = /date|time|zeit|datum|^yyyymmdd|^utc$|^last(changed|updated)$/;
const PARTS = {
  year: /^#?(year|yr|yyyy|yy|jahr)$/,
  month: /^(month|mon?|mm|monat)$/,
  day: /^(day|dy|dd|tag)$/,
  dayOfYear: /^(doy|dayofyear|jday|julianday)$/,
  hour: /^(hour|hr|hh?|hhmm|stunde|time|uur)(utc|local)?$/,
  minute: /^(minute|min|mn|mm)$/,
  second: /^(second|sec|ss)$/,
};
const MIDNIGHT = /[T ]0?0:00(:00(\.0+)?)?Z?$/;
const ZONE = /^(tz|timezone|zone|(utc|gmt|tz|timezone)offset)(cd|code|name|id|hours)?$/;
const DOTTED_CLOCK = /^(\d\d?)\.(\d\d)\.(\d\d)$/;

type Roles = Partial<Record<keyof typeof PARTS | "date" | "clock", number>>;

const isWhole = (cell: string): boolean => /^\d{1,4}(\.0+)?$/.test(cell);

export function namedTimeColumns({
  timeColumn,
  timeColumns,
}: ReadingsOptions): readonly string[] | undefined {
  return timeColumns ?? (timeColumn === undefined ? undefined : [timeColumn]);
}

export function joined(columns: readonly number[]): TimeColumns {
  const [only] = columns;
  return {
    columns,
    textOf:
      columns.length === 1
        ? (cells) => cells[only] ?? ""
        : (cells) =>
            columns
              .map((column) => cells[column])
              .join(" ")
              .trim(),
  };
}

/** The columns that the options name, or else those among `free` that give the time. */
export function findTime(
  table: Table,
  header: Row,
  body: readonly Row[],
  free: readonly number[],
  options: ReadingsOptions,
): TimeColumns {
  const rows = body.filter(({ cells }) => cells.some((cell) => /^\d/.test(cell) || looksLikeDate(cell)));
  const given = namedTimeColumns(options)?.map((name) => requireColumn(table, header, name));
  let time = composed(rolesOf(header, rows, given ?? free, !!given), rows);
  if (given && time?.columns.length !== given.length)
    time = composed(rolesInOrder(rows, given), rows) ?? joined(given);
  time ??= joined(free.filter((column) => TIME.test(headingOf(header.cells[column]))));
  const zone = time.columns.map((column) => zoneInHeading(header.cells[column])).find(Boolean);
  const zones = [...(given ? header.cells.keys() : free)].find((column) => holdsZones(header, rows, column));
  const dated = rows.some(
    ({ cells }) => !looksNumeric(time.textOf(cells)) && looksLikeDate(time.textOf(cells)),
  );
  return zones === undefined || !dated ? { ...time, zone } : withZoneColumn({ ...time, zone }, zones);
}

/** A zone as a time's text ends with it. A bare number is hours. */
function zoneText(cell: string): string {
  if (!/^[+-]?\d\d?(\.\d+)?$/.test(cell)) return cell;
  const minutes = Math.round(60 * Math.abs(Number(cell)));
  return `${cell.startsWith("-") ? "-" : "+"}${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

function holdsZones(header: Row, rows: readonly Row[], column: number): boolean {
  const heading = headingOf(header.cells[column]);
  // A bare "zone" may be a part of a field or a building.
  const isZone = (cell: string): boolean =>
    heading === "zone" ? !!zoneCalled(cell) : /^[A-Za-z]{1,5}$/.test(cell) || !!zoneCalled(zoneText(cell));
  return ZONE.test(heading) && mostly(rows.slice(0, 20), column, isZone);
}

function withZoneColumn(time: TimeColumns, column: number): TimeColumns {
  return {
    ...time,
    columns: [...time.columns, column],
    textOf(cells) {
      const text = time.textOf(cells);
      if (text === "" || !cells[column] || /:\d\d(\.\d+)? ?(z|utc|gmt|[+-][\d:]+)$/i.test(text)) return text;
      return `${text}${/\d:\d\d/.test(text) ? "" : " 0:00"} ${zoneText(cells[column])}`;
    },
  };
}

function rolesOf(header: Row, rows: readonly Row[], columns: readonly number[], given: boolean): Roles {
  const heading = (column: number): string => headingOf(header.cells[column]);
  const rank = (column: number): number =>
    TIME.test(heading(column)) ? 0 : TIME_LIKE.test(heading(column)) ? 1 : 2;
  const ranked = columns.toSorted((a, b) => rank(a) - rank(b));
  const few = rows.slice(0, 20);
  const isClock = (column: number): boolean =>
    mostly(few, column, looksLikeClock) ||
    (/time|zeit/.test(heading(column)) &&
      !/date/.test(heading(column)) &&
      mostly(few, column, (cell) => DOTTED_CLOCK.test(cell)));
  const dates = ranked.filter(
    (column) =>
      !isClock(column) &&
      mostly(
        few,
        column,
        (cell) => looksLikeDate(cell) && (given || column === 0 || rank(column) < 2 || !looksNumeric(cell)),
      ),
  );
  const instant = dates.find((column) =>
    rows.some(({ cells }) => /\d:\d\d|\dT\d/.test(cells[column] ?? "") && !MIDNIGHT.test(cells[column])),
  );
  const parts: Roles = {};
  for (const [part, pattern] of Object.entries(PARTS)) {
    parts[part as keyof Roles] = columns.find(
      (column) =>
        pattern.test(heading(column)) &&
        !Object.values(parts).includes(column) &&
        mostly(few, column, isWhole),
    );
  }
  const { year, month, day, dayOfYear, hour, minute, second } = parts;
  const clock = ranked.find(isClock);
  const ofDay: Roles =
    clock !== undefined
      ? { clock }
      : hour === undefined
        ? {}
        : minute === undefined
          ? { hour }
          : { hour, minute, second: second === minute + 1 ? second : undefined };
  const [date] = dates;
  // A date under a heading of time outranks year, month and day, and these outrank any other date.
  if (date === undefined || rank(date) === 2) {
    if (year !== undefined && month !== undefined && day !== undefined) return { year, month, day, ...ofDay };
    if (year !== undefined && dayOfYear !== undefined) return { year, dayOfYear, ...ofDay };
    if (columns.some((column) => TIME.test(heading(column)) && heading(column) !== "t") && date !== 0)
      return {};
  }
  if (
    instant !== undefined &&
    (instant === date || Object.keys(ofDay).length === 0) &&
    rank(instant) <= Math.max(1, rank(date))
  )
    return { date: instant };
  return date === undefined ? {} : { date, ...ofDay };
}

/** With no telling headings, whole numbers run from the year or the date down to the second. */
function rolesInOrder(rows: readonly Row[], columns: readonly number[]): Roles {
  const [first, ...rest] = columns;
  if (!rest.every((column) => mostly(rows, column, isWhole))) return {};
  const order: (keyof Roles)[] = mostly(rows, first, looksLikeDate)
    ? ["date", "hour", "minute", "second"]
    : columns.length >= 3 &&
        mostly(rows, first, (cell) => /^(\d\d){1,2}$/.test(cell)) &&
        mostly(rows, rest[0], (cell) => Number(cell) <= 12)
      ? ["year", "month", "day", "hour", "minute", "second"]
      : [];
  return columns.length > order.length
    ? {}
    : Object.fromEntries(columns.map((column, at) => [order[at], column]));
}

function composed(roles: Roles, rows: readonly Row[]): TimeColumns | undefined {
  const columns = Object.values(roles).filter((column) => column !== undefined);
  if (columns.length <= 1) return columns.length === 0 ? undefined : joined(columns);
  const { date, clock, year, month, day, dayOfYear, hour, minute, second } = roles;
  const part = (cells: readonly string[], column: number | undefined): number =>
    column === undefined ? 0 : Number(cells[column] || Number.NaN);
  const two = (value: number): string => (value < 10 ? `0${value}` : String(value));
  // Some loggers write 13:30 as 1330.
  const packed =
    minute === undefined &&
    rows.some(({ cells }) => part(cells, hour) > 24 || /^0\d{3}$/.test(cells[hour ?? -1] ?? ""));
  const dateOf = (cells: readonly string[]): string => {
    if (date !== undefined) return (cells[date] ?? "").replace(MIDNIGHT, "");
    const short = part(cells, year);
    const full = short >= 100 ? short : short + (short < 50 ? 2000 : 1900);
    if (dayOfYear === undefined) return `${full}-${part(cells, month)}-${part(cells, day)}`;
    const found = new Date(Date.UTC(full, 0, part(cells, dayOfYear)));
    return `${found.getUTCFullYear()}-${found.getUTCMonth() + 1}-${found.getUTCDate()}`;
  };
  const clockOf = (cells: readonly string[]): string => {
    if (clock !== undefined) return (cells[clock] ?? "").replace(DOTTED_CLOCK, "$1:$2:$3");
    const hours = part(cells, hour);
    return packed
      ? `${Math.floor(hours / 100)}:${two(hours % 100)}`
      : `${hours}:${two(part(cells, minute))}:${two(part(cells, second))}`;
  };
  return { columns, textOf: (cells) => `${dateOf(cells)} ${clockOf(cells)}`.trim() };
}
