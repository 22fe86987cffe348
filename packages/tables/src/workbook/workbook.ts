import type { InputFile } from "../file.ts";
import { checkCount, tableLimits } from "../limits.ts";
import type { Archive } from "../zip.ts";
import { type TimeFormat, timeFormatOf } from "./times.ts";
import { type Listener, Runs, walk } from "./xml.ts";

export interface Sheet {
  readonly name: string;
  readonly hidden: boolean;
  /** In the archive. */
  readonly path: string;
}

/** What the sheets of an xlsx file share. Only this is held unpacked. */
export interface Workbook {
  readonly file: InputFile;
  readonly archive: Archive;
  readonly sheets: readonly Sheet[];
  /** Day 0, in ms since 1970. */
  readonly origin: number;
  /** By the number of a cell's style. */
  readonly timeFormats: readonly (TimeFormat | undefined)[];
  readonly strings: readonly string[];
}

export async function openWorkbook(file: InputFile, archive: Archive): Promise<Workbook> {
  const read = async (name: string, listener: Listener): Promise<void> => {
    if (!archive.names.includes(name)) return;
    for await (const _ of walk(file, archive.read(name, tableLimits.stringBytes), listener));
  };
  const paths = new Map<string | undefined, string>();
  await read("xl/_rels/workbook.xml.rels", {
    open(_, { Id, Target = "" }) {
      paths.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`);
      checkCount(file, "parts", paths.size, tableLimits.sections);
    },
  });
  const sheets: Sheet[] = [];
  let origin = Date.UTC(1899, 11, 30);
  await read("xl/workbook.xml", {
    open(tag, attributes) {
      const { name = "", state = "visible", date1904 } = attributes;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      if (tag === "sheet") sheets.push({ name, path: paths.get(id) ?? "", hidden: state !== "visible" });
      checkCount(file, "sheets", sheets.length, tableLimits.sections);
      if (date1904 === "1" || date1904 === "true") origin = Date.UTC(1904, 0, 1);
    },
  });
  const codes = new Map<number, string | undefined>();
  const timeFormats: (TimeFormat | undefined)[] = [];
  let inCellStyles = false;
  await read("xl/styles.xml", {
    open(tag, { numFmtId, formatCode }) {
      const id = Number(numFmtId);
      if (tag === "numFmt") codes.set(id, formatCode);
      if (tag === "xf" && inCellStyles) timeFormats.push(timeFormatOf(id, codes.get(id)));
      inCellStyles ||= tag === "cellXfs";
    },
    close(tag) {
      inCellStyles &&= tag !== "cellXfs";
    },
  });
  const strings: string[] = [];
  const runs = new Runs(file);
  await read("xl/sharedStrings.xml", {
    close(tag, text) {
      runs.close(tag, text);
      if (tag === "si") strings.push(runs.take());
    },
  });
  return { file, archive, sheets, origin, timeFormats, strings };
}
