import { type NoteListener, quote, warning } from "@rateflow/model/notes";
import { numberCell, type TypedRows } from "../cells.ts";
import type { TextOptions } from "../file.ts";
import { checkCount, tableLimits } from "../limits.ts";
import type { Row } from "../records.ts";
import { columnNumber, mergedRanges, mergeFiller } from "./merges.ts";
import { timeCell } from "./times.ts";
import type { Sheet, Workbook } from "./workbook.ts";
import { type Attributes, type Listener, Runs, walk } from "./xml.ts";

/** Excel's last column, XFD. */
const MOST_COLUMNS = 16_384;

function cellText(
  { strings, timeFormats, origin }: Workbook,
  value: string,
  { t: type = "n", s: style = "0" }: Attributes,
  options: TextOptions,
): string {
  if (value === "") return value;
  if (type === "s") {
    if (!(Number(value) in strings)) throw new Error(`there is no shared string ${value}`);
    return strings[Number(value)];
  }
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  if (type !== "n" || Number.isNaN(Number(value))) return value;
  const format = timeFormats[Number(style)];
  return format ? timeCell(Number(value), format, origin) : numberCell(Number(value), options);
}

export async function sheetRows(
  workbook: Workbook,
  sheet: Sheet,
  options: TextOptions,
  note: NoteListener,
): Promise<TypedRows> {
  const { file, archive, sheets } = workbook;
  const several = sheets.filter(({ hidden }) => !hidden).length > 1;
  const name = several ? `${file.name}, sheet ${quote(sheet.name)}` : file.name;
  const ranges = await mergedRanges(file, archive.read(sheet.path));

  async function* allRows(): AsyncGenerator<Row[]> {
    const rows: Row[] = [];
    const [runs, fillMerged] = [new Runs(file), mergeFiller(ranges)];
    let [line, column, filled, spanned] = [0, 0, 0, 0];
    let cells: string[] = [];
    let cell: Attributes = {};
    let value: string | undefined;
    let [isFormula, warned] = [false, false];

    const endCell = (): void => {
      // An inline string may repeat itself as a value.
      const inline = runs.take();
      const content = inline || cellText(workbook, value?.trim() ?? "", cell, options);
      if (isFormula && !value && cell.t !== "str" && !warned) {
        warned = true;
        const text = `${name}, line ${line}: the formula in column ${column} has no stored result, so it and any like it are empty. Open the file in a spreadsheet and save it again.`;
        note(warning("formula-without-value", text));
      }
      if (content === "") return;
      filled++;
      while (cells.length < column) cells.push("");
      cells[column - 1] = content;
    };
    const endRow = (): void => {
      if (cells.length === 0) return;
      spanned += fillMerged(line, cells) + cells.length;
      checkCount(file, "cells", spanned, tableLimits.sheetCells);
      // A title or a remark may stand far to the right of a short table.
      const excess = (spanned - 64 * MOST_COLUMNS) / filled;
      checkCount(file, "empty cells for each filled one", excess, tableLimits.emptyCellsPerFilled);
      rows.push({ line, cells });
    };
    const listener: Listener = {
      open(tag, attributes) {
        if (tag === "row") [line, column, cells] = [Number(attributes.r) || line + 1, 0, []];
        isFormula ||= tag === "f";
        if (tag !== "c") return;
        [cell, value, isFormula] = [attributes, undefined, false];
        column = columnNumber(cell.r ?? "") || column + 1;
        if (column > MOST_COLUMNS) throw new Error(`row ${line} is too wide`);
      },
      close(tag, text) {
        runs.close(tag, text);
        if (tag === "v") value = text;
        else if (tag === "c") endCell();
        else if (tag === "row") endRow();
      },
    };
    for await (const _ of walk(file, archive.read(sheet.path), listener)) yield rows.splice(0);
  }
  return { name, rows: allRows };
}
