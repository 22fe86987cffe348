import { parse } from "#csv";
import { errorAt, type InputFile } from "./file.ts";
import { tableLimits } from "./limits.ts";

export interface Line {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
}

/** A row's cells, and its line in the file. */
export interface Row {
  readonly line: number;
  /** Trimmed. */
  readonly cells: readonly string[];
}

const LONGEST = tableLimits.rowCharacters;

/** The lines of a text, a batch at a time, whatever ends them. */
export async function* linesOf(file: InputFile, chunks: AsyncIterable<string>): AsyncGenerator<Line[]> {
  let rest = "";
  let line = 0;
  const numbered = (text: string): Line => {
    if (text.includes("\0"))
      throw errorAt(file, line + 1, "this is not a text file: it holds a zero byte", "unsupported-format");
    return { line: ++line, text };
  };
  for await (const chunk of chunks) {
    // A final CR may be half of a CRLF.
    const texts = (rest + chunk).split(/\r*\n|\r(?=[^\r\n])/);
    rest = texts.pop() ?? "";
    if (rest.length > LONGEST)
      throw errorAt(file, line + 1, `the line is longer than ${LONGEST} characters`, "over-limit");
    yield texts.map(numbered);
  }
  yield [numbered(rest.replace("\x1a", ""))];
}

/** Splits lines into cells. A quoted cell may span lines, and so batches. */
export class RowSplitter {
  readonly #file: InputFile;
  readonly #delimiter: string;
  readonly #spacedWidth: number;
  readonly #cuts: readonly number[] | undefined;
  #open: Line | undefined;

  /** Where single spaces part `spacedWidth` cells, two in a row enclose an empty one. `cuts` are the blanks between fixed widths. */
  constructor(file: InputFile, delimiter: string, spacedWidth = 0, cuts?: readonly number[]) {
    this.#cuts = cuts;
    this.#spacedWidth = spacedWidth;
    this.#file = file;
    this.#delimiter = delimiter;
  }

  /** Blank rows are left out. */
  split(lines: readonly Line[]): Row[] {
    const records = this.#delimiter === " " ? lines : this.#joinQuoted(lines);
    const table = this.#cellsOf(records);
    return records
      .map(({ line }, i) => ({ line, cells: table[i].map(clean) }))
      .filter(({ cells }) => cells.some(Boolean));
  }

  finish(): void {
    if (this.#open)
      throw errorAt(this.#file, this.#open.line, "a quote opens here and never closes", "malformed-file");
  }

  #joinQuoted(lines: readonly Line[]): Line[] {
    const records: Line[] = [];
    for (const next of lines) {
      const open = this.#open;
      const record = open ? { line: open.line, text: `${open.text}\n${next.text}` } : next;
      this.#open = this.#endsInQuotes(open ? `"${next.text}` : next.text) ? record : undefined;
      if (!this.#open) records.push(record);
      else if (record.text.length > LONGEST) this.finish();
    }
    return records;
  }

  /** A quote opens a cell only at its start; elsewhere it is an inch or a second. */
  #endsInQuotes(text: string): boolean {
    for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
      let before = at - 1;
      while (text[before] === " ") before--;
      if (before >= 0 && text[before] !== this.#delimiter) continue;
      do at = text.indexOf('"', at + 1) + 1;
      while (at > 0 && text[at] === '"');
      if (at === 0) return true;
    }
    return false;
  }

  #wordsOf(text: string): string[] {
    const cuts = this.#cuts;
    // A title or a header need not keep to the columns.
    if (cuts?.every((at) => (text[at] ?? " ") === " ") && !text.startsWith("#"))
      return [0, ...cuts].map((from, column) => text.slice(from, cuts[column]));
    if (text.includes('"')) return [...text.matchAll(/"([^"]*)"|\S+/g)].map((match) => match[1] ?? match[0]);
    const words = text.match(/\S+/g) ?? [];
    const width = this.#spacedWidth;
    if (words.length >= width) return words;
    const cells = text.split(" ");
    return cells.length >= width && !cells.slice(width).some(Boolean) ? cells : words;
  }

  #cellsOf(records: readonly Line[]): string[][] {
    const delimiter = this.#delimiter;
    if (delimiter === " ") return records.map(({ text }) => this.#wordsOf(text));
    // Most logs have no quotes, and splitting those is several times quicker than parsing them.
    if (!records.some(({ text }) => text.includes('"')))
      return records.map(({ text }) => text.split(delimiter));
    const read = (part: readonly Line[]): string[][] =>
      parse(part.map(({ text }) => `${text}${delimiter}\0`).join(""), {
        delimiter,
        record_delimiter: "\0",
        relax_column_count: true,
        relax_quotes: true,
        trim: true,
      }).map((cells) => cells.slice(0, -1));
    try {
      const table = read(records);
      if (table.length === records.length) return table;
    } catch {
      // Parsing row by row finds the line.
    }
    return records.map((record) => {
      try {
        return read([record])[0];
      } catch {
        throw errorAt(
          this.#file,
          record.line,
          "a quoted cell has text after its closing quote",
          "malformed-file",
        );
      }
    });
  }
}

/** Also unwraps ="007", with which spreadsheets keep leading zeros. */
function clean(cell: string): string {
  const text = cell.trim();
  return text.startsWith('="') && text.endsWith('"') ? text.slice(2, -1) : text;
}

/** The cells of a row up to its last filled one. */
export function widthOf({ cells }: Row): number {
  return cells.findLastIndex(Boolean) + 1;
}
