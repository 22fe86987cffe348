import type { TextOptions } from "./file.ts";
import type { Row } from "./records.ts";

/** A sheet of a workbook, or a Parquet file. */
export interface TypedRows {
  /** For messages. It names the sheet where there are several. */
  readonly name: string;
  /** The filled rows, a batch at a time. Each call reads them again. */
  rows(): AsyncGenerator<Row[]>;
}

export function numberCell(value: number, { decimal }: TextOptions): string {
  return decimal === "," ? String(value).replace(".", ",") : String(value);
}

/** A time with no stated zone gets none here. Its midnight is a bare date, to which a clock in another column can be added. */
export function dateCell(date: Date, inUtc = false): string {
  if (Number.isNaN(date.getTime())) return "invalid date";
  return inUtc ? date.toISOString() : date.toISOString().replace(/(T00:00:00.000)?Z/, "");
}
