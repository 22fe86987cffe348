import { listed, option, phrase } from "@rateflow/model/notes";
import {
  errorAt,
  headingOf,
  type IdMatcher,
  isGap,
  joinHeader,
  looksLikeUnits,
  looksNumeric,
  type Row,
  type Table,
  widthOf,
} from "@rateflow/tables";
import type { ReadingsOptions } from "../options.ts";
import { looksLikeDate } from "../time/parse.ts";
import {
  below,
  columnsLike,
  columnsNamed,
  mostly,
  numberedHeader,
  requireColumn,
  SENSOR,
} from "./columns.ts";
import type { FileSensor } from "./file-sensor.ts";
import type { LogLayout } from "./layout.ts";
import { findTime, joined, namedTimeColumns, TIME, type TimeColumns } from "./time-columns.ts";

const VALUE = /^(value|val|reading|measurement|observation)s?$/;
const BOOKKEEPING =
  /^(#|no|nr|record|row|index|unnamed0|indexlevel0|table|(site|station)?(lat|lon|lng|latitude|longitude|elevation))$/;

/** The rows of words that may be the header, the likeliest first: a title may stand above it, and units below. */
function headersOf(table: Table, isData: (row: Row) => boolean, least: number): Row[] {
  if (table.header) return table.header.length > 0 ? [joinHeader(table.header)] : [];
  const data = table.top.findIndex(isData);
  const words = table.top
    .slice(0, data < 0 ? undefined : data)
    .filter(
      (row) =>
        widthOf(row) >= Math.max(least, widthOf(below(table, row).at(-1) ?? row)) &&
        !row.cells.some((cell) => looksNumeric(cell) || looksLikeDate(cell)),
    );
  if (table.top[0].cells[0] === "TOA5") return table.top.slice(1, 2);
  const telling = (row: Row): number =>
    Number([TIME, SENSOR].some((kind) => columnsLike(row, kind).length > 0));
  return words
    .reverse()
    .sort((a, b) => telling(b) - telling(a) || Number(looksLikeUnits(a)) - Number(looksLikeUnits(b)));
}

const startsData = (cell: string): boolean => looksNumeric(cell) || /^\d/.test(cell) || looksLikeDate(cell);

/** The time and the reading, among the columns that are not `taken`. */
function timeAndValue(
  table: Table,
  header: Row,
  taken: readonly number[],
  options: ReadingsOptions,
  fallback: (others: readonly number[]) => TimeColumns | undefined,
): Pick<LogLayout, "time" | "values"> {
  const rows = below(table, header);
  const named =
    options.valueColumn === undefined ? undefined : requireColumn(table, header, options.valueColumn);
  const others = [...header.cells.keys()].filter((column) => !taken.includes(column) && column !== named);
  const found = findTime(table, header, rows, others, options);
  const time = found.columns.length > 0 ? found : fallback(others);
  if (!time)
    throw errorAt(
      table,
      header.line,
      phrase`none of ${listed(header.cells)} is known as the time; name it with ${option("timeColumn")}`,
      "no-time-column",
    );
  if (named !== undefined) return { time, values: [named] };
  const heading = (column: number): string => headingOf(header.cells[column]);
  let values = others.filter((column) => header.cells[column] && !time.columns.includes(column));
  for (const fits of [
    (column: number): boolean => VALUE.test(heading(column)),
    (column: number): boolean => rows.some(({ cells }) => looksNumeric(cells[column] ?? "")),
    (column: number): boolean => !BOOKKEEPING.test(heading(column)),
    (column: number): boolean =>
      !!namedTimeColumns(options) || heading(column) === "t" || !TIME.test(heading(column)),
  ]) {
    if (values.some(fits)) values = values.filter(fits);
  }
  if (values.length === 1) return { time, values };
  const choices = values.length > 0 ? values.map((column) => header.cells[column]) : header.cells;
  throw errorAt(
    table,
    header.line,
    phrase`say which of ${listed(choices)} holds the readings, as with ${option("valueColumn", choices[0])}`,
    "ambiguous-value-column",
  );
}

/** Rows of time, sensor and value under a header. */
export function namedLong(
  table: Table,
  ids: IdMatcher,
  options: ReadingsOptions,
  own: FileSensor | undefined,
): LogLayout | undefined {
  const { sensorColumn } = options;
  const isData = ({ cells }: Row): boolean => cells.some(startsData) && cells.some((cell) => ids.knows(cell));
  for (const header of headersOf(table, isData, 3)) {
    const rows = below(table, header);
    const names = (column: number): boolean => rows.some(({ cells }) => ids.knows(cells[column] ?? ""));
    const named =
      sensorColumn === undefined
        ? columnsLike(header, SENSOR).filter((column) => !ids.knows(header.cells[column]))
        : columnsNamed(header.cells, sensorColumn);
    const known = header.cells.filter((cell) => ids.knows(cell)).length;
    let sensor = named.find(names);
    if (sensorColumn === undefined) {
      const insists = options.layout === "long" || options.valueColumn !== undefined;
      if (known > (sensor === undefined ? 0 : 1) && !(insists && sensor !== undefined)) return undefined;
      // Three columns with the sensor in the middle need no headings, and are left to `unnamedLong`.
      sensor ??= [...header.cells.keys()].find(
        (column) =>
          (widthOf(header) > 3 || own || column !== 1) &&
          mostly(rows, column, (cell) => ids.knows(cell) && !looksNumeric(cell)),
      );
      // In a file that is named after a node, such a column holds another code or numbers the rows.
      const counts =
        new Set(rows.map(({ cells }) => cells[sensor ?? 0])).size === rows.length && rows.length > 2;
      if (own?.exact && (sensor === undefined || counts)) return undefined;
    }
    sensor ??= named[0];
    if (sensor === undefined) continue;
    const usual = widthOf(header) === 3 && sensor === 1 && !VALUE.test(headingOf(header.cells[0]));
    const columns = timeAndValue(table, header, [sensor, ...named], options, () =>
      usual ? joined([0]) : undefined,
    );
    return { kind: "long", header, line: header.line + 1, width: widthOf(header), sensor, ...columns };
  }
  return undefined;
}

/** The commonest number of cells, since a raw log has broken rows. */
function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const width of rows.map(widthOf)) counts.set(width, (counts.get(width) ?? 0) + 1);
  const common = [...counts].filter(([, count]) => 4 * count >= rows.length).map(([width]) => width);
  return common.length > 0 ? Math.max(...common) : widthOf(rows[0]);
}

/** Rows of time, sensor and value under an unknown header or none. Options may number other columns. */
export function unnamedLong(table: Table, ids: IdMatcher, options: ReadingsOptions): LogLayout | undefined {
  const { sensorColumn = "2", valueColumn = "3" } = options;
  const timeColumns = namedTimeColumns(options) ?? ["1"];
  const columns = [sensorColumn, valueColumn, ...timeColumns].map((name) => Number(name) - 1);
  if (!columns.every((column) => Number.isInteger(column) && column >= 0)) return undefined;
  const [sensor, value] = columns;
  const isData = ({ cells }: Row): boolean =>
    cells.length > Math.max(...columns) &&
    (looksNumeric(cells[value]) || isGap(cells[value])) &&
    cells[sensor] !== "";
  const lastHeader = table.header?.at(-1)?.line ?? 0;
  const start = table.sample.findIndex((row) => (table.header ? row.line > lastHeader : isData(row)));
  if (start < 0) return undefined;
  const rows = table.sample.slice(start);
  const width = Math.max(3, usualWidth(rows), ...columns.map((column) => column + 1));
  if (options.sensorColumn === undefined) {
    const above = table.sample[start - 1];
    if (!mostly(rows, sensor, (cell) => ids.knows(cell))) return undefined;
    if (options.layout !== "long" && (width > 3 || above?.cells.some((cell) => ids.knows(cell))))
      return undefined;
  }
  const { line } = rows[0];
  const time = findTime(table, numberedHeader(line, width), rows, [], { timeColumns });
  return { kind: "long", header: undefined, line, width, time, sensor, values: [value] };
}

/** The readings of the one sensor that the file is about. */
export function singleLayout(
  table: Table,
  options: ReadingsOptions,
  { id }: FileSensor,
): LogLayout | undefined {
  const isData = ({ cells }: Row): boolean => cells.some((cell) => looksNumeric(cell) || looksLikeDate(cell));
  const widest = usualWidth(table.sample.slice(table.sample.length >> 1));
  const [header]: (Row | undefined)[] = headersOf(
    table,
    (row) => isData(row) && 2 * widthOf(row) > widest,
    1,
  );
  const first = table.header ? table.sample[0] : table.sample.find(isData);
  const headings = header ?? (first && numberedHeader(first.line - 1, widest));
  if (!headings) return undefined;
  const width = widthOf(headings);
  const taken = columnsLike(headings, SENSOR);
  const columns = timeAndValue(table, headings, taken, options, (others) =>
    width === 1 ? joined([]) : !header && width === 2 && others.includes(0) ? joined([0]) : undefined,
  );
  return { kind: "single", header, line: headings.line + 1, width, sensor: [id], ...columns };
}
