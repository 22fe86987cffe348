import { InputError, listed, type NoteListener, option, phrase, quote, warning } from "@rateflow/model/notes";
import { SaxesParser } from "saxes";
import { damaged, MOST_HELD } from "./bytes.ts";
import { dateCell, numberCell, type TypedRows } from "./cells.ts";
import type { InputFile, TextOptions } from "./file.ts";
import type { Row } from "./records.ts";
import type { Archive } from "./zip.ts";

type Attributes = Readonly<Record<string, string | undefined>>;

interface Listener {
  open?(tag: string, attributes: Attributes): void;
  /** `text` is what stood since the last opening tag. */
  close?(tag: string, text: string): void;
}

const DAY = 86_400_000;
const MOST_COLUMNS = 16_384;

/** Parses a part of the workbook, and pauses after each chunk. */
async function* walk(
  file: InputFile,
  chunks: AsyncIterable<Uint8Array>,
  listener: Listener,
): AsyncGenerator<void> {
  const parser = new SaxesParser();
  const decoder = new TextDecoder();
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let text = "";
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    listener.open?.(local(name), attributes);
  });
  for (const event of ["text", "cdata"] as const) {
    parser.on(event, (more) => {
      text += more;
    });
  }
  parser.on("closetag", ({ name }) => listener.close?.(local(name), text));
  try {
    for await (const chunk of chunks) {
      parser.write(decoder.decode(chunk, { stream: true }));
      yield;
    }
    parser.close();
  } catch (error) {
    throw damaged(file, "workbook", error);
  }
}

/** Collects a string's runs, without the phonetic hints between them. */
class Runs {
  #text = "";
  #run = "";
  close(tag: string, text: string): void {
    if (tag !== "rPh") this.#text += this.#run;
    this.#run = tag === "t" || tag === "v" ? text : "";
  }
  take(): string {
    const text = this.#text.trim();
    this.#text = "";
    return text;
  }
}

/** A date is a number of days, which only its format tells from any other number. */
function showsTime(id: number, code: string | undefined): boolean {
  if (code !== undefined) return /[ydhs]|mm/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ""));
  return [
    [14, 22],
    [27, 36],
    [45, 47],
    [50, 58],
  ].some(([low, high]) => id >= low && id <= high);
}

/** The rows of one sheet of an xlsx file. Only its shared strings are held unpacked. */
export async function workbookRows(
  file: InputFile,
  archive: Archive,
  options: TextOptions,
  wanted: string | undefined,
  note: NoteListener,
): Promise<TypedRows> {
  const read = async (name: string, listener: Listener): Promise<void> => {
    if (!archive.names.includes(name)) return;
    for await (const _ of walk(file, archive.read(name, MOST_HELD / 4), listener));
  };
  const sheets: { name: string; id?: string; hidden: boolean }[] = [];
  let origin = Date.UTC(1899, 11, 30);
  await read("xl/workbook.xml", {
    open(tag, attributes) {
      const { name = "", state = "visible", date1904 } = attributes;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      if (tag === "sheet") sheets.push({ name, id, hidden: state !== "visible" });
      if (date1904 === "1" || date1904 === "true") origin = Date.UTC(1904, 0, 1);
    },
  });
  const names = sheets.filter(({ hidden }) => !hidden).map(({ name }) => name);
  const sheet = sheets.find(({ name }) => name.toLowerCase() === (wanted ?? names[0])?.toLowerCase());
  if (!sheet)
    throw new InputError(
      file.name,
      wanted ? `there is no sheet ${quote(wanted)} among ${listed(names)}` : "the workbook has no sheet",
      "unknown-sheet",
    );
  if (wanted === undefined && names.length > 1)
    note(
      warning(
        "first-sheet",
        phrase`${file.name} has the sheets ${listed(names)}. The first was read; for a log, ${option("sheet")} picks another.`,
      ),
    );

  let path = "";
  await read("xl/_rels/workbook.xml.rels", {
    open(_, { Id, Target = "" }) {
      if (Id === sheet.id) path = Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`;
    },
  });
  const codes = new Map<number, string | undefined>();
  const timeStyles: boolean[] = [];
  let inCellStyles = false;
  await read("xl/styles.xml", {
    open(tag, { numFmtId, formatCode }) {
      const id = Number(numFmtId);
      if (tag === "numFmt") codes.set(id, formatCode);
      if (tag === "xf" && inCellStyles) timeStyles.push(showsTime(id, codes.get(id)));
      inCellStyles ||= tag === "cellXfs";
    },
    close(tag) {
      inCellStyles &&= tag !== "cellXfs";
    },
  });
  const strings: string[] = [];
  const shared = new Runs();
  await read("xl/sharedStrings.xml", {
    close(tag, text) {
      shared.close(tag, text);
      if (tag === "si") strings.push(shared.take());
    },
  });

  const cellOf = (text: string, { t: type = "n", s: style = "0" }: Attributes): string => {
    if (text === "") return text;
    if (type === "s") return strings[Number(text)] ?? "";
    if (type === "b") return text === "1" ? "TRUE" : "FALSE";
    if (type !== "n") return text;
    const value = Number(text);
    if (!timeStyles[Number(style)]) return numberCell(value, options);
    const time = Math.round(value * DAY);
    return time >= 0 && time < DAY
      ? new Date(time).toISOString().slice(11, -1)
      : dateCell(new Date(origin + time));
  };
  async function* allRows(): AsyncGenerator<Row[]> {
    const rows: Row[] = [];
    const runs = new Runs();
    let [line, column] = [0, 0];
    let cells: string[] = [];
    let cell: Attributes = {};
    const listener: Listener = {
      open(tag, attributes) {
        if (tag === "row") [line, column, cells] = [Number(attributes.r ?? line + 1), 0, []];
        if (tag !== "c") return;
        cell = attributes;
        const letters = /^[A-Z]+/.exec(cell.r ?? "")?.[0];
        column = letters
          ? [...letters].reduce((sum, next) => 26 * sum + next.charCodeAt(0) - 64, 0)
          : column + 1;
        if (column > MOST_COLUMNS) throw new Error(`row ${line} is too wide`);
      },
      close(tag, text) {
        runs.close(tag, text);
        if (tag === "row" && cells.length > 0) rows.push({ line, cells });
        const content = tag === "c" ? cellOf(runs.take(), cell) : "";
        if (content === "") return;
        while (cells.length < column) cells.push("");
        cells[column - 1] = content;
      },
    };
    for await (const _ of walk(file, archive.read(path), listener)) yield rows.splice(0);
  }
  return { name: names.length > 1 ? `${file.name}, sheet ${quote(sheet.name)}` : file.name, rows: allRows };
}
