import {
  collectNotes,
  InputError,
  listed,
  type NoteListener,
  option,
  type Phrase,
  phrase,
} from "@rateflow/model/notes";
import { errorAt, type InputFile, type TableOptions } from "./file.ts";
import { type Content, contentOf } from "./formats.ts";
import { headerLines } from "./header.ts";
import { looksNumeric, NumberReader } from "./numbers.ts";
import { type Row, widthOf } from "./records.ts";
import { type LineRange, textSource, typedSource } from "./source.ts";

/** The rows in which a header may stand, not counting remarks. */
const PREAMBLE = 80;

/** An open table, whose rows can be read more than once. */
export interface Table {
  /** For messages. */
  readonly name: string;
  readonly fileName: string;
  /** The first rows. */
  readonly sample: readonly Row[];
  /** Those of them that may be the header, with any comment sign taken off. */
  readonly top: readonly Row[];
  /** The rows that the `header` option names, if it is given. */
  readonly header?: readonly Row[];
  /** The data from `line` on, a batch at a time, checked against `width` columns. Each call reads the file again. */
  rowsFrom(line: number, width: number): AsyncGenerator<Row[]>;
  /** The same rows, with those that do not fit. */
  uncheckedRowsFrom(line: number, width: number): AsyncGenerator<Row[]>;
  /** A reader for the numbers in these columns, from `line` on. */
  numbers(line: number, columns: readonly number[]): NumberReader;
}

/** Opens delimited text, a sheet of a workbook or Parquet, plain or packed. */
export async function openTable(file: InputFile, options: TableOptions = {}): Promise<Table> {
  const { note } = collectNotes(options.onNote);
  return tableOf(await contentOf(file, options, note), file.name, options, note);
}

export async function tableOf(
  content: Content,
  fileName: string,
  options: TableOptions,
  note: NoteListener,
  [from, to]: LineRange = [1, Infinity],
): Promise<Table> {
  const [first, last] = options.header === undefined ? [] : headerLines(options.header);
  const start = Math.max(from, first ?? 1);
  const source = await ("rows" in content
    ? typedSource(content, start)
    : textSource(content, options, note, [start, to]));
  const { head: all, delimiter } = source;
  async function* uncheckedRowsFrom(first: number, width: number): AsyncGenerator<Row[]> {
    for await (const rows of source.rowsFrom(first, width)) {
      const data = rows.filter((row) => !isComment(row));
      if (data.length > 0) yield data;
    }
  }
  const sample = all.filter((row) => !isComment(row));
  const top = all
    .filter(({ line }) => line < (sample[PREAMBLE]?.line ?? Infinity))
    .map(({ line, cells: [first, ...rest] }) => {
      const bare = first.replace(/^#(\s+|$)/, "");
      return {
        line,
        cells: first === "#" && delimiter === " " ? rest : [first === "#" ? first : bare, ...rest],
      };
    });
  const header = last === undefined ? undefined : top.filter(({ line }) => line <= last);
  if (first && !header?.length)
    throw new InputError(
      content.name,
      phrase`there is nothing in the lines that ${option("header", String(options.header))} names`,
      "no-header",
    );
  if (sample.length === 0) throw new InputError(content.name, "the file is empty", "empty-file");

  return {
    name: content.name,
    fileName,
    sample,
    top,
    header,
    uncheckedRowsFrom,
    async *rowsFrom(first, width) {
      for await (const rows of uncheckedRowsFrom(first, width)) {
        const misfit = rows.find((row) => !fits(row, width));
        if (misfit) throw misfitError(content, misfit, width);
        yield rows;
      }
    },
    numbers(first, columns) {
      const cells = sample
        .filter(({ line }) => line >= first)
        .flatMap((row) => columns.map((column) => row.cells[column] ?? ""));
      return new NumberReader(content, { ...options, delimiter }, cells);
    },
  };
}

/** A row may end after `least` cells, and may have empty ones beyond `width`. */
export function fits({ cells }: Row, width: number, least: number = width): boolean {
  return cells.length >= least && (cells.length <= width || !cells.slice(width).some(Boolean));
}

/** The error for a row that has too few or too many cells. */
export function misfitError(
  file: { readonly name: string },
  { line, cells }: Row,
  width: number,
): InputError {
  return errorAt(
    file,
    line,
    `expected ${width} cells, found ${cells.length}: ${listed(cells)}`,
    "wrong-row-width",
  );
}

/** "#1" may be an id, but "# …" is a remark, and so are InfluxDB's annotations. */
function isComment({ cells }: Row): boolean {
  return (
    cells[0].startsWith("#") && (cells.length === 1 || /^#(\s|(group|datatype|default)?$)/.test(cells[0]))
  );
}

/**
 * The first row of a table with no header. What stands above it must be a title: a row as wide is an
 * unknown header or broken data, and guessing its meaning could misread the file.
 */
export function firstDataRow(table: Table, isData: (row: Row) => boolean, expected: Phrase): Row {
  const first = table.header ? table.sample[0] : table.sample.find(isData);
  if (first && table.header) return first;
  const suspect = table.sample.find(
    (row) =>
      !first || (row.line < first.line && (widthOf(row) >= widthOf(first) || looksNumeric(row.cells[0]))),
  );
  if (first && !suspect) return first;
  const { line, cells } = suspect ?? table.sample[0];
  throw errorAt(table, line, phrase`expected ${expected}, found ${listed(cells)}`, "no-header");
}
