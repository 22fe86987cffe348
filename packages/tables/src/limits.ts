import { InputError } from "@rateflow/model/notes";

/** What a file may unpack to. A few kilobytes can describe gigabytes, so each is checked before memory is taken. */
export const tableLimits = {
  /** A file that must be held whole, or one row group of Parquet. */
  heldBytes: 536_870_912,
  /** A file that is unpacked as a stream. */
  streamedBytes: 4_294_967_296,
  /** A workbook's shared strings, or its styles. */
  stringBytes: 134_217_728,
  rowCharacters: 4_194_304,
  /** In the rows from which a table's form is judged. */
  sampleCells: 8_388_608,
  /** In one cell or tag of a workbook. Excel's own limit for a cell is 32,767. */
  cellCharacters: 1_048_576,
  xmlDepth: 64,
  /** Of a sheet, with the empty ones before each row's last. */
  sheetCells: 500_000_000,
  /** A log of 5,000 sensors with one reading a row has fewer. */
  emptyCellsPerFilled: 8192,
  mergedRanges: 1_000_000,
  /** Sheets, files in an archive, or sections of a text. */
  sections: 20_000,
} as const;

export function checkSize(file: { readonly name: string }, what: string, size: number, most: number): void {
  if (size > most)
    throw new InputError(
      file.name,
      `${what} is larger than the limit of ${most / 2 ** 20} MiB`,
      "over-limit",
    );
}

export function checkCount(
  file: { readonly name: string },
  things: string,
  count: number,
  most: number,
): void {
  if (count > most)
    throw new InputError(
      file.name,
      `it has more than the limit of ${most.toLocaleString("en-US")} ${things}`,
      "over-limit",
    );
}
