import type { InputFile } from "./file.ts";
import { type Line, type Row, RowSplitter } from "./records.ts";

export function guessDelimiter(file: InputFile, head: readonly Line[]): string {
  const lines = bodyOf(head).map(({ line, text }) => ({
    line,
    text: text.replace(/"[^"]*"/g, "q").replaceAll('"', ""),
  }));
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

/** The later lines of a sample, which are clear of any title. */
function bodyOf(head: readonly Line[]): Line[] {
  const data = head.filter(({ text }) => !text.startsWith("# "));
  return data.slice(Math.floor(data.length / 2));
}
