import { listed, option, phrase, quote } from "@rateflow/model/notes";
import {
  errorAt,
  headingOf,
  type IdMatcher,
  isGap,
  looksNumeric,
  type Row,
  type Table,
  widthOf,
} from "@rateflow/tables";
import type { ReadingsOptions } from "../options.ts";
import { looksLikeDate } from "../times.ts";
import { below, columnsNamed, mostly, numberedHeader, requireColumn } from "./columns.ts";
import type { LogLayout } from "./layout.ts";
import { findTime, joined, namedTimeColumns, TIME, type TimeColumns } from "./time-columns.ts";

/** A column per sensor. */
export function wideLayout(table: Table, ids: IdMatcher, options: ReadingsOptions): LogLayout | undefined {
  const sensorsOf = ({ cells }: Row): number[] =>
    [...cells.keys()].filter((column) => ids.knows(cells[column]));
  const isHeader = (row: Row): boolean =>
    sensorsOf(row).length > 0 &&
    (table.top[0].cells[0] !== "TOA5" || row === table.top[1]) &&
    widthOf(row) >= widthOf(below(table, row).at(-1) ?? row) &&
    !row.cells.some((cell) => !ids.knows(cell) && looksLikeDate(cell));
  // Data start at the first row of numbers, and no header comes after that.
  const data = table.top.findIndex(
    ({ cells }) =>
      2 * cells.filter((cell) => looksNumeric(cell) || looksLikeDate(cell)).length > cells.length,
  );
  const header = table.top
    .slice(0, data < 0 ? undefined : data + 1)
    .findLast((row, at, rows) => isHeader(row) && !(at === data && rows.slice(0, at).some(isHeader)));
  if (!header) return undefined;
  const sensors = sensorsOf(header);
  const level = quantityLevel(table, header, sensors);
  if (!level && options.valueColumn !== undefined && options.layout !== "wide") return undefined;
  const line = Math.max(header.line, level?.line ?? 0) + 1;
  const rows = table.sample.filter((row) => row.line >= line);
  const free = [...header.cells.keys()].filter((column) => !sensors.includes(column));
  const found = findTime(table, header, rows, free, options);
  const time = namedTimeColumns(options) || options.bin ? found : finest(found, header, rows, free);
  let values = sensors.filter((column) => !time.columns.includes(column));
  if (level) values = pickQuantity(table, level, values, options.valueColumn);
  const sensor = values.map((column) => header.cells[column]);
  return { kind: "wide", header, line, width: widthOf(header), time, sensor, values };
}

/** Rows stay apart if another column of time, such as a count within the second, tells them apart. */
function finest(found: TimeColumns, header: Row, rows: readonly Row[], free: readonly number[]): TimeColumns {
  const named = free.filter((column) => TIME.test(headingOf(header.cells[column])));
  if (named.length === 0 && found.columns.includes(0)) return found;
  const all = joined([...new Set([...found.columns, ...named])]);
  const distinct = ({ textOf }: TimeColumns): number => new Set(rows.map(({ cells }) => textOf(cells))).size;
  if (named.length === 0) return 2 * distinct(found) > rows.length ? found : joined([]);
  return distinct(all) > distinct(found) ? all : found;
}

/** Where sensors head several columns each, the row beside theirs that names the quantities, as pandas writes. */
function quantityLevel(table: Table, header: Row, sensors: readonly number[]): Row | undefined {
  if (new Set(sensors.map((column) => header.cells[column])).size === sensors.length) return undefined;
  if (looksNumeric(header.cells[0])) return undefined;
  const at = table.top.indexOf(header);
  return [table.top[at - 1], table.top[at + 1]]
    .filter((row) => row && !row.cells.some((cell) => looksNumeric(cell) || looksLikeDate(cell)))
    .map(({ line, cells }) => ({
      line,
      // A merged cell stands only in its first column.
      cells: header.cells.map((_, column) => cells.slice(0, column + 1).findLast(Boolean) ?? ""),
    }))
    .find(
      ({ cells }) =>
        new Set(sensors.map((column) => `${cells[column]}\0${header.cells[column]}`)).size === sensors.length,
    );
}

function pickQuantity(
  table: Table,
  level: Row,
  columns: readonly number[],
  name: string | undefined,
): number[] {
  const names = [...new Set(columns.map((column) => level.cells[column]))];
  const picked = name === undefined || /^\d+$/.test(name) ? [] : columnsNamed(names, name);
  if (picked.length === 1) return columns.filter((column) => level.cells[column] === names[picked[0]]);
  const fault =
    name === undefined ? "each sensor has several quantities" : `there is no quantity ${quote(name)}`;
  throw errorAt(
    table,
    level.line,
    phrase`${fault}; say with ${option("valueColumn")} which of ${listed(names)} to read`,
    "ambiguous-value-column",
  );
}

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
  const first = table.sample.find((row) => widthOf(row) === widest) ?? table.sample[0];
  const dates = datesOf(first);
  const dated =
    dates.length >= 3 && !mostly(below(table, first), dates[0], isDate) && below(table, first).length > 0;
  if (!dated && !certain) return undefined;
  const header = dated || !ids.knows(first.cells[0]) ? first : undefined;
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
