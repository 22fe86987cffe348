import { listed, option, phrase, quote } from "@rateflow/model/notes";
import {
  errorAt,
  headingOf,
  type IdMatcher,
  looksNumeric,
  type Row,
  type Table,
  widthOf,
} from "@rateflow/tables";
import type { ReadingsOptions } from "../options.ts";
import { looksLikeDate } from "../time/parse.ts";
import { columnsNamed, mostly } from "./columns.ts";
import type { IdHeader } from "./id-header.ts";
import type { LogLayout } from "./layout.ts";
import { findTime, joined, namedTimeColumns, TIME, TIME_LIKE, type TimeColumns } from "./time-columns.ts";

/** A column per sensor, or per sensor and quantity. */
export function wideLayout(
  table: Table,
  { ids: idRow, levels }: IdHeader,
  ids: IdMatcher,
  options: ReadingsOptions,
): LogLayout | undefined {
  const body = table.sample
    .filter(({ line }) => line > Math.max(idRow.line, levels.at(-1)?.line ?? 0))
    .slice(0, 20);
  // An id that is merged over a logger's columns also heads its times.
  const sensors = [...idRow.cells.keys()].filter(
    (column) =>
      ids.knows(idRow.cells[column]) &&
      !mostly(body, column, (cell) => !looksNumeric(cell) && looksLikeDate(cell)),
  );
  const level = quantityLevel(idRow, levels, sensors, options.valueColumn);
  if (sensors.length === 0 || (!level && options.valueColumn !== undefined && options.layout !== "wide"))
    return undefined;
  const line = Math.max(idRow.line, level?.line ?? 0, table.header?.at(-1)?.line ?? 0) + 1;
  const rows = table.sample.filter((row) => row.line >= line);
  const header = {
    line: idRow.line,
    cells: idRow.cells.map((cell, column) =>
      sensors.includes(column) ? cell : headingAt(column, cell, levels),
    ),
  };
  const free = [...header.cells.keys()].filter((column) => !sensors.includes(column));
  const found = findTime(table, header, rows, free, options);
  const time = namedTimeColumns(options) || options.bin ? found : finest(found, header, rows, free);
  let values = sensors.filter((column) => !time.columns.includes(column));
  if (level) values = pickQuantity(table, level, values, options.valueColumn);
  const sensor = values.map((column) => header.cells[column]);
  return { kind: "wide", header, line, width: widthOf(header), time, sensor, values };
}

/** Of a column that is no sensor's. Any row of the header may be the one that calls it the time. */
function headingAt(column: number, own: string, levels: readonly Row[]): string {
  const labels = [own, ...levels.map(({ cells }) => cells[column] ?? "").reverse()];
  return labels.find((label) => [TIME, TIME_LIKE].some((kind) => kind.test(headingOf(label)))) ?? own;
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

/** The row of the header that names the quantities: one that has the `wanted` one, or that tells a sensor's columns apart. */
function quantityLevel(
  header: Row,
  levels: readonly Row[],
  sensors: readonly number[],
  wanted: string | undefined,
): Row | undefined {
  const distinct = (keyOf: (column: number) => string): boolean =>
    new Set(sensors.map(keyOf)).size === sensors.length;
  const filled = levels.map(({ line, cells }) => ({
    line,
    // A merged cell stands only in its first column.
    cells: header.cells.map((_, column) => cells.slice(0, column + 1).findLast(Boolean) ?? ""),
  }));
  const telling = filled.filter(({ cells }) =>
    distinct((column) => `${cells[column]}\0${header.cells[column]}`),
  );
  const named =
    wanted === undefined || /^\d+$/.test(wanted)
      ? undefined
      : telling.find(
          ({ cells }) =>
            columnsNamed(
              sensors.map((column) => cells[column]),
              wanted,
            ).length > 0,
        );
  // Headings that were split always name a quantity, which may differ from sensor to sensor.
  const isSplit = ({ line, cells }: Row): boolean =>
    line === header.line && new Set(sensors.map((column) => cells[column])).size > 1;
  return named ?? (distinct((column) => header.cells[column]) ? telling.find(isSplit) : telling[0]);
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
    phrase`${fault}; say which of ${listed(names)} to read, as with ${option("valueColumn", names[0])}`,
    "ambiguous-value-column",
  );
}
