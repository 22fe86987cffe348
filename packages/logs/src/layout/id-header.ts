import { type IdMatcher, isGap, looksNumeric, type Row, type Table, widthOf } from "@rateflow/tables";
import { looksLikeDate } from "../time/parse.ts";
import { below, mostly } from "./columns.ts";
import { idsWithin } from "./file-sensor.ts";

/** The header of a log with a column per sensor. */
export interface IdHeader {
  /** The row that names the sensors. */
  readonly ids: Row;
  /** Its other rows, from top to bottom, which may name quantities, units and the time. */
  readonly levels: readonly Row[];
}

const isValue = (cell: string): boolean => looksNumeric(cell) || looksLikeDate(cell);
const isDate = (cell: string): boolean => !looksNumeric(cell) && looksLikeDate(cell);

/** The place in `table.top` after which no header comes: the first row of numbers, or the first with a date if that is later. */
function firstData({ top, sample }: Table): number {
  const numeric = top.findIndex(({ cells }) => 2 * cells.filter(isValue).length > cells.length);
  const column = sample[sample.length - 1].cells.findIndex(isDate);
  const dated = column < 0 ? -1 : top.findIndex(({ cells }) => isDate(cells[column] ?? ""));
  return numeric < 0 ? top.length : Math.max(numeric, dated);
}

/** With numbers for ids, a row of data can hold some. A header differs from the rows below it, and holds no measurement. */
function couldBeData(row: Row, table: Table, ids: IdMatcher): boolean {
  const others = row.cells.filter((cell) => cell && !ids.knows(cell));
  if (others.length === 0) return false;
  const kindOf = (cell: string): string =>
    /^\d+$/.test(cell) ? "whole" : looksNumeric(cell) ? "fraction" : "word";
  const rows = below(table, row).slice(0, 20);
  const isLikeBelow = (cell: string, column: number): boolean =>
    mostly(rows, column, (other) => isGap(other) || kindOf(other) === kindOf(cell));
  const numericIds = row.cells.every((cell) => !ids.knows(cell) || looksNumeric(cell));
  const measured = others.every(looksNumeric) && others.some((cell) => !/^\d{1,9}$/.test(cell));
  return numericIds && row.cells[0] !== "" && (measured || row.cells.every(isLikeBelow));
}

function levelsAround(table: Table, header: Row): Row[] {
  if (table.header) return table.header.filter((row) => row !== header);
  const at = table.top.indexOf(header);
  const isWords = (row: Row | undefined): boolean => !!row && !row.cells.some(isValue);
  const end = table.top.findIndex((row, other) => other > at && !isWords(row));
  return [
    ...table.top.slice(Math.max(0, at - 1), at).filter(isWords),
    ...table.top.slice(at + 1, Math.max(at + 1, end)),
  ];
}

/** The row with the most ids among those that may be the header. `certain` says that the log is known to be wide. */
export function findIdHeader(table: Table, ids: IdMatcher, certain: boolean): IdHeader | undefined {
  const count = ({ cells }: Row): number => new Set(cells.filter((cell) => ids.knows(cell))).size;
  const data = firstData(table);
  const isHeader = (row: Row): boolean =>
    count(row) > 0 &&
    (table.top[0].cells[0] !== "TOA5" || row === table.top[1]) &&
    row.cells.length >= widthOf(below(table, row).at(-1) ?? row) &&
    (widthOf(row) >= widthOf(below(table, row).at(-1) ?? row) || count(row) > 1) &&
    !row.cells.some((cell) => !ids.knows(cell) && looksLikeDate(cell)) &&
    (certain || !couldBeData(row, table, ids));
  const above = table.header?.filter((row) => count(row) > 0) ?? table.top.slice(0, data).filter(isHeader);
  const candidates =
    above.length > 0 || table.header ? above : table.top.slice(data, data + 1).filter(isHeader);
  const header = candidates.reduce<Row | undefined>(
    (best, row) => (best && count(best) > count(row) ? best : row),
    undefined,
  );
  if (!header) return undefined;
  const levels = levelsAround(table, header);
  // Text saved from a sheet has a merged id only in its first column.
  const lower = levels.filter(({ line }) => line > header.line);
  const cells = [...header.cells];
  for (let column = 1; column < cells.length; column++)
    if (!cells[column] && ids.knows(cells[column - 1]) && lower.some((row) => row.cells[column]))
      cells[column] = cells[column - 1];
  return { ids: { line: header.line, cells }, levels };
}

/** Headings such as `elm_temp` as two rows, of ids and of the rest. Two sensors at least must have the same rest. */
export function splitHeadings(table: Table, ids: IdMatcher): IdHeader | undefined {
  const rows = table.header ?? table.top.slice(0, firstData(table));
  for (const { line, cells } of rows.toReversed()) {
    const found = cells
      .map((cell) => idsWithin(cell.replace(/[([].*|°\w/g, "") || cell, ids))
      .map((within) => (within.length === 1 ? within[0] : ""));
    const rest = cells.map((cell, at) =>
      found[at] ? cell.replace(found[at], " ").replace(/^[\s_.:,/–-]+|[\s_.:,/–-]+$/g, "") : cell,
    );
    const pairs = new Set(found.flatMap((id, at) => (id ? `${id}\0${rest[at]}` : [])));
    if (new Set(rest.filter((_, at) => found[at])).size === pairs.size) continue;
    return { ids: { line, cells: found.map((id, at) => id || cells[at]) }, levels: [{ line, cells: rest }] };
  }
  return undefined;
}
