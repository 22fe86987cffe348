import { looksNumeric, type Table } from "@rateflow/tables";
import type { ReadingsOptions } from "../options.ts";
import { looksLikeClock, looksLikeDate } from "../time/parse.ts";
import type { LogLayout } from "./layout.ts";
import { findTime, namedTimeColumns } from "./time-columns.ts";

/** Loggers that were pasted side by side, each with its own times, as a layout each. Any other log stays one layout. */
export function splitLoggers(table: Table, layout: LogLayout, options: ReadingsOptions): LogLayout[] {
  const { header, values, sensor, line } = layout;
  if (layout.kind !== "wide" || !header || typeof sensor === "number" || namedTimeColumns(options))
    return [layout];
  const rows = table.sample.filter((row) => row.line >= line);
  const clocks = [-1, ...values]
    .map((after, at) =>
      Array.from({ length: (values[at] ?? layout.width) - after - 1 }, (_, step) => after + 1 + step),
    )
    .filter((between) => between.length > 0)
    .map((between) => findTime(table, header, rows, between, options))
    .filter(({ columns }) => columns.length > 0);
  const kinds = clocks.map(({ textOf }) => {
    const text = rows.map(({ cells }) => textOf(cells)).findLast(Boolean) ?? "";
    return looksLikeClock(text) ? "clock" : looksLikeDate(text) ? "date" : looksNumeric(text);
  });
  // A date on the left and a clock on the right are one time.
  if (clocks.length < 2 || new Set(kinds).size > 1) return [layout];
  const timeFirst = clocks[0].columns[0] < values[0];
  const clockOf = (column: number): (typeof clocks)[number] | undefined =>
    timeFirst
      ? clocks.findLast(({ columns }) => columns[0] < column)
      : (clocks.find(({ columns }) => columns[0] > column) ?? clocks.at(-1));
  const allTimes = clocks.flatMap(({ columns }) => columns);
  const loggers = clocks
    .map((time) => {
      const own = [...values.keys()].filter((at) => clockOf(values[at]) === time);
      return {
        ...layout,
        time,
        otherTimes: allTimes,
        values: own.map((at) => values[at]),
        sensor: own.map((at) => sensor[at]),
      };
    })
    .filter((logger) => logger.values.length > 0);
  return loggers.length > 1 ? loggers : [layout];
}
