import { InputError } from "@rateflow/model";
import { decode } from "./decode.ts";
import { errorAt, type InputFile, listed, type Note, quote, type TextOptions } from "./file.ts";
import { looksNumeric, NumberReader } from "./numbers.ts";
import { type Line, linesOf, type Row, RowSplitter } from "./records.ts";

/** The lines from which a file's form is judged. */
const SAMPLE = 300;

/** The rows in which a header may stand. */
const PREAMBLE = 40;

export interface Table {
  readonly name: string;
  /** The first rows. */
  readonly sample: readonly Row[];
  /** Those of them that may be the header, with any comment sign taken off. */
  readonly top: readonly Row[];
  /** The data from `line` on, a batch at a time, checked against `width` columns. Each call reads the file again. */
  rowsFrom(line: number, width: number): AsyncGenerator<Row[]>;
  /** A reader for the numbers in these columns, from `line` on. */
  numbers(line: number, columns: readonly number[]): NumberReader;
}

export async function openTable(file: InputFile, options: TextOptions, note: Note): Promise<Table> {
  const lines = (): AsyncGenerator<Line[]> => linesOf(file, decode(file, options.encoding, note));
  let head: Line[] = [];
  for await (const batch of lines()) {
    head = head.concat(batch.filter(({ text }) => text.trim() !== "")).slice(0, SAMPLE);
    if (head.length === SAMPLE) break;
  }
  const declared = /^"?sep=(.)"?$/i.exec(head[0]?.text.replace("\uFEFF", "") ?? "")?.[1];
  if (declared) head.shift();
  const delimiter = options.delimiter ?? declared ?? guessDelimiter(file, head);
  if (delimiter.length !== 1)
    throw new InputError("delimiter", `expected one character, found ${quote(delimiter)}`);
  const splitter = new RowSplitter(file, delimiter);
  const all = splitter.split(head);
  if (head.length < SAMPLE - 1) splitter.finish();
  const sample = all.filter((row) => !isComment(row));
  if (sample.length === 0) throw new InputError(file.name, "the file is empty");

  return {
    name: file.name,
    sample,
    top: all.slice(0, PREAMBLE).map(({ line, cells: [first, ...rest] }) => {
      const bare = first.replace(/^#(\s+|$)/, "");
      return {
        line,
        cells: first === "#" && delimiter === " " ? rest : [first === "#" ? first : bare, ...rest],
      };
    }),
    async *rowsFrom(first, width) {
      const body = new RowSplitter(file, delimiter);
      for await (const batch of lines()) {
        const rows = body.split(batch.filter(({ line }) => line >= first)).filter((row) => !isComment(row));
        const misfit = rows.find(
          ({ cells }) => cells.length < width || (cells.length > width && cells.slice(width).some(Boolean)),
        );
        if (misfit)
          throw errorAt(
            file,
            misfit.line,
            `expected ${width} cells, found ${misfit.cells.length}: ${listed(misfit.cells)}`,
          );
        yield rows;
      }
      body.finish();
    },
    numbers(first, columns) {
      const cells = sample
        .filter(({ line }) => line >= first)
        .flatMap((row) => columns.map((column) => row.cells[column] ?? ""));
      return new NumberReader(file, { ...options, delimiter }, cells);
    },
  };
}

/** "#1" may be an id, but "# …" is a remark. */
function isComment({ cells }: Row): boolean {
  return /^#(\s|$)/.test(cells[0]) || (cells[0].startsWith("#") && cells.length === 1);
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

/** The column whose heading matches the first of the patterns that any does, or -1. */
export function findColumn(table: Table, header: Row, ...patterns: RegExp[]): number {
  for (const pattern of patterns) {
    const found = [...header.cells.keys()].filter((column) => pattern.test(headingOf(header.cells[column])));
    if (found.length > 1) {
      throw errorAt(
        table,
        header.line,
        `the columns ${listed(found.map((column) => header.cells[column]))} mean the same; rename one`,
      );
    }
    if (found.length === 1) return found[0];
  }
  return -1;
}

/**
 * The first row of a table with no header. What stands above it must be a title: a row as wide is an
 * unknown header or broken data, and guessing its meaning could misread the file.
 */
export function firstDataRow(table: Table, isData: (row: Row) => boolean, expected: string): Row {
  const first = table.sample.find(isData);
  const suspect = table.sample.find(
    (row) =>
      !first || (row.line < first.line && (widthOf(row) >= widthOf(first) || looksNumeric(row.cells[0]))),
  );
  if (first && !suspect) return first;
  const { line, cells } = suspect ?? table.sample[0];
  throw errorAt(table, line, `expected ${expected}, found ${listed(cells)}`);
}
