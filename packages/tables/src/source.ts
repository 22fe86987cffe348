import { InputError, info, type NoteListener, option, phrase, quote } from "@rateflow/model/notes";
import type { TypedRows } from "./cells.ts";
import { decode } from "./decode.ts";
import { guessDelimiter } from "./delimiter.ts";
import type { InputFile, TextOptions } from "./file.ts";
import { fixedCuts } from "./fixed-width.ts";
import { tableLimits } from "./limits.ts";
import { type Line, linesOf, type Row, RowSplitter, widthOf } from "./records.ts";

/** The rows from which a file's form is judged, unless they are very long. */
const SAMPLE = 300;

const JSON_RECORDS = /^\s*(\[\s*)?\{\s*"[^"]*"\s*:/;

/** A file's rows, whatever its format. */
export interface Source {
  /** For messages. */
  readonly name: string;
  /** The first rows, with remarks. */
  readonly head: readonly Row[];
  readonly delimiter: string;
  rowsFrom(line: number, width: number): AsyncGenerator<Row[]>;
}

/** The lines from `first` to `last`, both included. */
export type LineRange = readonly [first: number, last: number];

/** The first items, as many as a sample may hold, and whether they are all. Those above line `from` do not count. */
async function sampleOf<Item extends { readonly line: number }>(
  batches: AsyncIterable<readonly Item[]>,
  sizeOf: (item: Item) => number,
  from: number,
): Promise<{ items: Item[]; whole: boolean }> {
  const items: Item[] = [];
  let size = 0;
  for await (const batch of batches) {
    for (const item of batch) {
      const own = item.line < from ? 0 : sizeOf(item);
      size += own;
      if (own > 0) items.push(item);
      if (items.length === SAMPLE || size > tableLimits.sampleCells) return { items, whole: false };
    }
  }
  return { items, whole: true };
}

export async function typedSource({ name, rows }: TypedRows, from: number): Promise<Source> {
  const { items: head } = await sampleOf(rows(), ({ cells }) => cells.length, from);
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
    name,
    head: head.map((row) => fit(row, widest)),
    delimiter: ",",
    async *rowsFrom(first, width) {
      for await (const batch of rows())
        yield batch.filter(({ line }) => line >= first).map((row) => fit(row, width));
    },
  };
}

export async function textSource(
  file: InputFile,
  options: TextOptions,
  note: NoteListener,
  [from, to]: LineRange,
): Promise<Source> {
  async function* lines(first: number): AsyncGenerator<Line[]> {
    for await (const batch of linesOf(file, decode(file, options.encoding, note)))
      yield batch.filter(({ line }) => line >= first && line <= to);
  }
  const { items: head, whole } = await sampleOf(
    lines(from),
    ({ text }) => text.trim().length && text.length,
    from,
  );
  const opening = head.slice(0, 3).map(({ text }) => text);
  if (JSON_RECORDS.test(opening.join("")))
    throw new InputError(
      file.name,
      "these are JSON records, not a table; save them as CSV, with a column for each field",
      "unsupported-format",
    );
  const declared = /^"?sep=(.)"?$/i.exec(head[0]?.text.replace("\uFEFF", "") ?? "")?.[1];
  if (declared) head.shift();
  const fixed = options.delimiter === "fixed";
  const delimiter = fixed ? " " : (options.delimiter ?? declared ?? guessDelimiter(file, head));
  if (delimiter.length !== 1)
    throw new InputError(
      option("delimiter"),
      `expected one character, or "fixed"; found ${quote(delimiter)}`,
    );
  const cuts = delimiter === " " && options.delimiter !== " " ? fixedCuts(head, fixed) : undefined;
  if (cuts && !fixed)
    note(
      info(
        "fixed-widths",
        phrase`${file.name} was read as ${cuts.length + 1} columns of fixed widths; ${option("delimiter", " ")} splits it at every blank.`,
      ),
    );
  const splitter = new RowSplitter(file, delimiter, 0, cuts);
  const all = splitter.split(head);
  if (whole) splitter.finish();
  const singleSpaced = 2 * head.filter(({ text }) => /\s\s\S|^\s|\t/.test(text)).length < head.length;
  return {
    name: file.name,
    head: all,
    delimiter,
    async *rowsFrom(first, width) {
      const body = new RowSplitter(file, delimiter, singleSpaced ? width : 0, cuts);
      for await (const batch of lines(Math.max(from, first))) yield body.split(batch);
      body.finish();
    },
  };
}
