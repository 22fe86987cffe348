import {
  type IdMatcher,
  isGap,
  joinHeader,
  looksNumeric,
  type Row,
  type Table,
  widthOf,
} from "@rateflow/tables";
import type { ReadingsOptions } from "../options.ts";
import { looksLikeDate } from "../time/parse.ts";
import { below, mostly, numberedHeader, requireColumn } from "./columns.ts";
import type { LogLayout } from "./layout.ts";
import { joined } from "./time-columns.ts";

/** A row per sensor. Unless it is `certain`, the header must hold dates. */
export function transposedLayout(
  table: Table,
  ids: IdMatcher,
  { sensorColumn }: ReadingsOptions,
  certain: boolean,
): LogLayout | undefined {
  const isDate = (cell: string): boolean =>
    !ids.knows(cell) && looksLikeDate(cell) && !/^[\d,]*\.\d*$/.test(cell);
  const datesOf = ({ cells }: Row): number[] => [...cells.keys()].filter((column) => isDate(cells[column]));
  const widest = Math.max(...table.sample.map(widthOf));
  const stated = table.header?.length ? joinHeader(table.header) : undefined;
  const first = stated ?? table.sample.find((row) => widthOf(row) === widest) ?? table.sample[0];
  const dates = datesOf(first);
  const dated =
    dates.length >= 3 && !mostly(below(table, first), dates[0], isDate) && below(table, first).length > 0;
  if (!dated && !certain) return undefined;
  const header = table.header ? stated : dated || !ids.knows(first.cells[0]) ? first : undefined;
  const rows = header ? below(table, header) : table.sample;
  const headings = header ?? numberedHeader(first.line, widest);
  const sensor =
    sensorColumn === undefined
      ? [...Array(dated ? dates[0] : 1).keys()].find((column) =>
          rows.some(({ cells }) => ids.knows(cells[column] ?? "")),
        )
      : requireColumn(table, headings, sensorColumn);
  if (sensor === undefined) return undefined;
  // Times are headed alike but for their digits, unlike a name or a latitude.
  const form = (column: number): string => headings.cells[column].replace(/[\d.,]+/g, "0");
  const isReading = (cell: string): boolean => looksNumeric(cell) || isGap(cell);
  const values = dated
    ? dates
    : [...Array(widest).keys()].filter((column) => column > sensor && form(column) === form(widest - 1));
  if (values.length < 3 || !rows.some(({ cells }) => isReading(cells[values[0]] ?? ""))) return undefined;
  const line = header ? header.line + 1 : first.line;
  return { kind: "transposed", header, line, width: widest, time: joined([]), sensor, values };
}
