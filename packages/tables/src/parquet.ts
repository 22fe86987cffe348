import { type ColumnData, parquetMetadata, parquetRead, parquetSchema, type SchemaElement } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { damaged, wholeOf } from "./bytes.ts";
import { dateCell, numberCell, type TypedRows } from "./cells.ts";
import type { InputFile, TextOptions } from "./file.ts";
import { unpacked } from "./gzip.ts";
import { checkSize, tableLimits } from "./limits.ts";
import type { Row } from "./records.ts";

const CELLS_PER_BATCH = 1 << 14;
const PER_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };

function cellOf(
  value: unknown,
  { type, logical_type: logical, converted_type: converted }: SchemaElement,
  options: TextOptions,
): string {
  if (value === null || value === undefined) return "";
  if (value instanceof Date)
    return dateCell(
      value,
      logical?.type === "TIMESTAMP" ? logical.isAdjustedToUTC : converted?.startsWith("TIMESTAMP"),
    );
  if (logical?.type === "TIME")
    return new Date(Number(value) / PER_MILLISECOND[logical.unit]).toISOString().slice(11, -1);
  if (typeof value === "object") return "(nested)";
  if (typeof value !== "number") return String(value).trim();
  // In single precision, -999.9 would no longer be the number that --missing names.
  const short = type === "FLOAT" ? Number(value.toPrecision(7)) : value;
  return numberCell(Math.fround(short) === value ? short : value, options);
}

/** The column names as line 1, then the rows. One row group is unpacked at a time. */
export async function parquetRows(file: InputFile, options: TextOptions): Promise<TypedRows> {
  const { buffer } = await wholeOf(file, unpacked(file));
  async function* allRows(): AsyncGenerator<Row[]> {
    try {
      const metadata = parquetMetadata(buffer);
      const fields = parquetSchema(metadata).children.map(({ element }) => element);
      const batch = Math.ceil(CELLS_PER_BATCH / fields.length);
      yield [{ line: 1, cells: fields.map(({ name }) => name.trim()) }];
      let rowStart = 0;
      for (const group of metadata.row_groups) {
        const count = Number(group.num_rows);
        // A run of equal values packs into a few bytes, whatever the stated size.
        const size = Math.max(Number(group.total_byte_size), 8 * count * fields.length);
        checkSize(file, "a row group, unpacked,", size, tableLimits.heldBytes);
        const chunks = new Map(fields.map(({ name }): [string, ColumnData[]] => [name, []]));
        await parquetRead({
          file: buffer,
          metadata,
          compressors,
          rowStart,
          rowEnd: rowStart + count,
          onChunk: (chunk) => chunks.get(chunk.columnName)?.push(chunk),
        });
        for (const end = rowStart + count; rowStart < end; ) {
          const [from, to] = [rowStart, Math.min(end, rowStart + batch)];
          const rows = Array.from({ length: to - from }, (_, at) => ({
            line: from + at + 2,
            cells: fields.map(() => ""),
          }));
          fields.forEach((field, column) => {
            for (const { columnData, rowStart: first, rowEnd } of chunks.get(field.name) ?? []) {
              for (let row = Math.max(from, first); row < Math.min(to, rowEnd); row++)
                rows[row - from].cells[column] = cellOf(columnData[row - first], field, options);
            }
          });
          yield rows.filter(({ cells }) => cells.some(Boolean));
          rowStart = to;
        }
      }
    } catch (error) {
      throw damaged(file, "Parquet file", error);
    }
  }
  return { name: file.name, rows: allRows };
}
