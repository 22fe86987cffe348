import { listed, quote } from "@rateflow/model/notes";
import { errorAt, headingOf, type Row, type Table } from "@rateflow/tables";

export const SENSOR: RegExp =
  /^#?((sensors?|node|station|mote|site|device|location|entity|logger)(id|name|code|no|num|number)?|stn|id|name|variable|channel)$/;

export function below(table: Table, header: Row): Row[] {
  return table.sample.filter(({ line }) => line > header.line);
}

export function columnsLike(header: Row, pattern: RegExp): number[] {
  return [...header.cells.keys()].filter((column) => pattern.test(headingOf(header.cells[column])));
}

/** The columns that an option may mean: by heading, by number, or by a heading without its unit. */
export function columnsNamed(cells: readonly string[], name: string): number[] {
  const bare = headingOf(name);
  const tests = [
    (cell: string): boolean => cell === name,
    (cell: string): boolean => cell.toLowerCase() === name.toLowerCase(),
    (_: string, column: number): boolean => String(column + 1) === name,
    (cell: string): boolean =>
      bare !== "" && !/[([]/.test(name) && [cell, cell.split(",")[0]].map(headingOf).includes(bare),
  ];
  const matches = tests.map((test) => [...cells.keys()].filter((column) => test(cells[column], column)));
  return matches.find((columns) => columns.length > 0) ?? [];
}

export function requireColumn(table: Table, header: Row, name: string): number {
  const columns = columnsNamed(header.cells, name);
  if (columns.length === 1) return columns[0];
  throw errorAt(
    table,
    header.line,
    columns.length === 0
      ? `there is no column ${quote(name)} among ${listed(header.cells)}`
      : `${quote(name)} could be column ${columns.map((column) => column + 1).join(" or ")}; give its number`,
    "unknown-column",
  );
}

/** Whether more than half of a column's filled cells pass a test. */
export function mostly(rows: readonly Row[], column: number, test: (cell: string) => boolean): boolean {
  const cells = rows.map((row) => row.cells[column]).filter(Boolean);
  return 2 * cells.filter(test).length > cells.length;
}

/** A header of column numbers, for a log that has none. */
export function numberedHeader(line: number, width: number): Row {
  return { line, cells: Array.from({ length: width }, (_, column) => String(column + 1)) };
}
