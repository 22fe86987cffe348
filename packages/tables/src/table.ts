import {
  collectNotes,
  InputError,
  listed,
  type NoteListener,
  option,
  type Phrase,
  phrase,
  quote,
} from "@rateflow/model/notes";
import type { TypedRows } from "./cells.ts";
import { decode } from "./decode.ts";
import { errorAt, type InputFile, type TextOptions } from "./file.ts";
import { contentOf } from "./formats.ts";
import { looksNumeric, NumberReader } from "./numbers.ts";
import { type Line, linesOf, type Row, RowSplitter } from "./records.ts";

/** The lines from which a file's form is judged. */
const SAMPLE = 300;

/** The rows in which a header may stand, not counting remarks. */
const PREAMBLE = 80;

const JSON_RECORDS = /^\s*(\[\s*)?\{\s*"[^"]*"\s*:/;

export interface TableOptions extends TextOptions {
  /** Of a workbook. Default: the first. */
  readonly sheet?: string;
  /** Is told what was assumed or left out. */
  readonly onNote?: NoteListener;
}

export interface Table {
  /** For messages. */
  readonly name: string;
  readonly fileName: string;
  /** The first rows. */
  readonly sample: readonly Row[];
  /** Those of them that may be the header, with any comment sign taken off. */
  readonly top: readonly Row[];
  /** The data from `line` on, a batch at a time, checked against `width` columns. Each call reads the file again. */
  rowsFrom(line: number, width: number): AsyncGenerator<Row[]>;
  /** The same rows, with those that do not fit. */
  uncheckedRowsFrom(line: number, width: number): AsyncGenerator<Row[]>;
  /** A reader for the numbers in these columns, from `line` on. */
  numbers(line: number, columns: readonly number[]): NumberReader;
}

/** A file's rows, whatever its format. */
interface Source {
  /** The first rows, with remarks. */
  readonly head: readonly Row[];
  readonly delimiter: string;
  rowsFrom(line: number, width: number): AsyncGenerator<Row[]>;
}

async function typedSource({ rows }: TypedRows): Promise<Source> {
  let head: Row[] = [];
  for await (const batch of rows()) {
    head = head.concat(batch).slice(0, SAMPLE);
    if (head.length === SAMPLE) break;
  }
  // A sheet stores no empty cells, and its table may start in any column.
  const margin = Math.min(...head.map(({ cells }) => cells.findIndex(Boolean)));
  const fit = ({ line, cells }: Row, width: number): Row => ({
    line,
    cells: Array.from(
      { length: Math.max(width, cells.length - margin) },
      (_, at) => cells[at + margin] ?? "",
    ),
  });
  const widest = Math.max(...head.map(widthOf)) - margin;
  return {
    head: head.map((row) => fit(row, widest)),
    delimiter: ",",
    async *rowsFrom(first, width) {
      for await (const batch of rows())
        yield batch.filter(({ line }) => line >= first).map((row) => fit(row, width));
    },
  };
}

async function textSource(file: InputFile, options: TextOptions, note: NoteListener): Promise<Source> {
  const lines = (): AsyncGenerator<Line[]> => linesOf(file, decode(file, options.encoding, note));
  let head: Line[] = [];
  for await (const batch of lines()) {
    head = head.concat(batch.filter(({ text }) => text.trim() !== "")).slice(0, SAMPLE);
    if (head.length === SAMPLE) break;
  }
  const opening = head.slice(0, 3).map(({ text }) => text);
  if (JSON_RECORDS.test(opening.join("")))
    throw new InputError(
      file.name,
      "these are JSON records, not a table; save them as CSV, with a column for each field",
      "unsupported-format",
    );
  const declared = /^"?sep=(.)"?$/i.exec(head[0]?.text.replace("\uFEFF", "") ?? "")?.[1];
  if (declared) head.shift();
  const delimiter = options.delimiter ?? declared ?? guessDelimiter(file, head);
  if (delimiter.length !== 1)
    throw new InputError(option("delimiter"), `expected one character, found ${quote(delimiter)}`);
  const splitter = new RowSplitter(file, delimiter);
  const all = splitter.split(head);
  if (head.length < SAMPLE - 1) splitter.finish();
  const singleSpaced = 2 * head.filter(({ text }) => /\s\s\S|^\s|\t/.test(text)).length < head.length;
  return {
    head: all,
    delimiter,
    async *rowsFrom(first, width) {
      const body = new RowSplitter(file, delimiter, singleSpaced ? width : 0);
      for await (const batch of lines()) yield body.split(batch.filter(({ line }) => line >= first));
      body.finish();
    },
  };
}

/** Opens delimited text, a sheet of a workbook or Parquet, plain or packed. */
export async function openTable(file: InputFile, options: TableOptions = {}): Promise<Table> {
  const { note } = collectNotes(options.onNote);
  const content = await contentOf(file, options, options.sheet, note);
  const source = await ("rows" in content ? typedSource(content) : textSource(content, options, note));
  const { head: all, delimiter } = source;
  async function* uncheckedRowsFrom(first: number, width: number): AsyncGenerator<Row[]> {
    for await (const rows of source.rowsFrom(first, width)) yield rows.filter((row) => !isComment(row));
  }
  const sample = all.filter((row) => !isComment(row));
  if (sample.length === 0) throw new InputError(content.name, "the file is empty", "empty-file");

  return {
    name: content.name,
    fileName: file.name,
    sample,
    top: all
      .filter(({ line }) => line < (sample[PREAMBLE]?.line ?? Infinity))
      .map(({ line, cells: [first, ...rest] }) => {
        const bare = first.replace(/^#(\s+|$)/, "");
        return {
          line,
          cells: first === "#" && delimiter === " " ? rest : [first === "#" ? first : bare, ...rest],
        };
      }),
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

/** The cells of a row up to its last filled one. */
export function widthOf({ cells }: Row): number {
  return cells.findLastIndex(Boolean) + 1;
}

function guessDelimiter(file: InputFile, head: readonly Line[]): string {
  // The later lines are clear of any title.
  const data = head.filter(({ text }) => !text.startsWith("# "));
  const lines = data
    .slice(Math.floor(data.length / 2))
    .map(({ line, text }) => ({ line, text: text.replace(/"[^"]*"/g, "q").replaceAll('"', "") }));
  const rowsWith = (delimiter: string): Row[] => new RowSplitter(file, delimiter).split(lines);
  const splits = (delimiter: string): boolean =>
    2 * rowsWith(delimiter).filter(({ cells }) => cells.length > 1).length > rowsWith(delimiter).length;
  const plain = ["\t", ";", "|"].find(splits);
  if (plain) return plain;
  // Commas within blank-separated numbers are decimal marks.
  const decimals = rowsWith(" ").every(({ cells }) =>
    cells.every((cell) => !cell.includes(",") || /^[+−-]?\d+,\d+(e[+-]?\d+)?$/i.test(cell)),
  );
  return splits(" ") && (!splits(",") || decimals) ? " " : ",";
}

/** A heading without its case, accents, unit and punctuation. */
export function headingOf(cell: string): string {
  return cell
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[([].*/, "")
    .replace(/[^\p{L}\p{N}#]/gu, "");
}

/**
 * The first row of a table with no header. What stands above it must be a title: a row as wide is an
 * unknown header or broken data, and guessing its meaning could misread the file.
 */
export function firstDataRow(table: Table, isData: (row: Row) => boolean, expected: Phrase): Row {
  const first = table.sample.find(isData);
  const suspect = table.sample.find(
    (row) =>
      !first || (row.line < first.line && (widthOf(row) >= widthOf(first) || looksNumeric(row.cells[0]))),
  );
  if (first && !suspect) return first;
  const { line, cells } = suspect ?? table.sample[0];
  throw errorAt(table, line, phrase`expected ${expected}, found ${listed(cells)}`, "no-header");
}
