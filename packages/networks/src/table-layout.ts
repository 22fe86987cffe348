import { info, listed, type NoteListener, option, phrase, quote } from "@rateflow/model/notes";
import {
  errorAt,
  isGap,
  joinHeader,
  looksLikeUnits,
  looksNumeric,
  type Row,
  type Table,
  widthOf,
} from "@rateflow/tables";
import { type Columns, type Found, findRoles, isNamed, type Role } from "./roles.ts";

/** Where a table's data start, and which columns hold what. Only an id may have several. */
export interface Layout {
  readonly line: number;
  readonly width: number;
  readonly header?: Row;
  readonly found: Found;
}

export function rolesIn({ cells }: Row, roles: readonly Role[], columns: Columns): Found {
  return findRoles(cells, roles, columns, true);
}

/** The header that the user named, if it has rows and passes the test. */
export function statedHeader({ header }: Table, test: (row: Row) => boolean = () => true): Row | undefined {
  const row = header?.length ? joinHeader(header) : undefined;
  return row && test(row) ? row : undefined;
}

/** A header with the rows of units or widths below it. Those have no number where the data have one. */
export function withUnits(table: Table, header: Row): Row {
  if (table.header) return header;
  const rows = table.sample.filter(({ line }) => line > header.line);
  const data = rows.findIndex(({ cells }) => cells.some(looksNumeric));
  const numeric = [...(rows[data]?.cells.keys() ?? [])].filter((column) =>
    looksNumeric(rows[data].cells[column]),
  );
  const isUnits = (row: Row): boolean =>
    looksLikeUnits(row) && numeric.some((column) => !isGap(row.cells[column] ?? ""));
  const units = rows.slice(0, Math.max(0, data));
  return units.length > 0 && units.every(isUnits) ? joinHeader([header, ...units]) : header;
}

export function layoutUnder(table: Table, header: Row, roles: readonly Role[], columns: Columns): Layout {
  const found = rolesIn(header, roles, columns);
  for (const role of roles) {
    const at = found[role] ?? [];
    if (isNamed(columns, role) && at.length === 0)
      throw errorAt(
        table,
        header.line,
        phrase`${option("columns", { [role]: columns[role] })}: there is no column ${quote(columns[role] ?? "")} among ${listed(header.cells)}`,
        "unknown-column",
      );
    if (!isNamed(columns, role) && at.length > 1)
      throw errorAt(
        table,
        header.line,
        phrase`the columns ${listed(at.map((column) => header.cells[column]))} mean the same; rename one, or pick one with ${option("columns", { [role]: "NAME" })}`,
        "ambiguous-column",
      );
  }
  return { line: header.line + 1, width: widthOf(header), header, found };
}

/** The columns that are named by number, in a table with no header. */
export function numberedColumns(table: Table, first: Row, roles: readonly Role[], columns: Columns): Found {
  const named = roles.filter((role) => isNamed(columns, role));
  const found = findRoles(
    first.cells.map(() => ""),
    named,
    columns,
    true,
  );
  const lost = named.find((role) => !found[role]?.length);
  if (lost)
    throw errorAt(
      table,
      first.line,
      phrase`${option("columns", { [lost]: columns[lost] })}: with no header, a column is a number from 1 to ${first.cells.length}, found ${quote(columns[lost] ?? "")}`,
      "unknown-column",
    );
  return found;
}

/** The columns that have no role. */
export function spareColumns(width: number, found: Found): number[] {
  const used = Object.values(found).flat();
  return Array.from({ length: width }, (_, column) => column).filter((column) => !used.includes(column));
}

export function spareHeadings({ header, width, found }: Layout): string[] {
  return spareColumns(width, found)
    .map((column) => (header ? header.cells[column] : String(column + 1)))
    .filter(Boolean);
}

export function noteSpare(table: Table, spare: readonly string[], note: NoteListener): void {
  if (spare.length > 0)
    note(
      info(
        "columns-left-out",
        phrase`${table.name}: left out the columns ${listed(spare)}. ${option("columns", { ROLE: "NAME" })} reads one.`,
      ),
    );
}

/** The roles from left to right, such as "id, x, y". */
export function spelledOut(found: Found): string {
  return Object.entries(found)
    .filter(([, at]) => at.length > 0)
    .sort(([, a], [, b]) => a[0] - b[0])
    .map(([role]) => role)
    .join(", ");
}

export function cellOf(cells: readonly string[] | undefined, found: Found, role: Role): string {
  return cells?.[found[role]?.[0] ?? -1] ?? "";
}

/** Whether a row spans the table, as a title does not. */
export function isFullWidth(table: Table, row: Row): boolean {
  return widthOf(row) >= widthOf(table.sample.find(({ line }) => line > row.line) ?? row);
}
