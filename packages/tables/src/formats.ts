import { InputError, listed, type NoteListener, option, phrase, quote, warning } from "@rateflow/model/notes";
import { startsWith } from "./bytes.ts";
import type { TypedRows } from "./cells.ts";
import type { InputFile, TableOptions } from "./file.ts";
import { unpacked } from "./gzip.ts";

/** Typed rows, or a file of text. */
export type Content = TypedRows | InputFile;

/** A sheet of a workbook, or a file in an archive. */
export interface Member {
  readonly name: string;
  readonly hidden?: boolean;
  content(): Promise<Content>;
}

export interface Container {
  readonly kind: "workbook" | "archive";
  readonly members: readonly Member[];
}

const [ZIP, PARQUET] = ["PK\x03\x04", "PAR1\x15"];

async function headOf(file: InputFile): Promise<Uint8Array> {
  if (typeof file.data !== "string") for await (const chunk of unpacked(file)) return chunk;
  return new Uint8Array(0);
}

/** Whether a file is a workbook, an archive or Parquet, which `readText` cannot read. */
export async function isBinaryTable(file: InputFile): Promise<boolean> {
  const head = await headOf(file);
  return startsWith(head, ZIP) || startsWith(head, PARQUET);
}

/** A file that is a workbook or an archive. Their readers load on demand. */
export async function containerOf(
  file: InputFile,
  options: TableOptions,
  note: NoteListener,
): Promise<Container | undefined> {
  if (!startsWith(await headOf(file), ZIP)) return undefined;
  const archive = await (await import("./zip.ts")).openArchive(file);
  const { names } = archive;
  if (names.includes("xl/workbook.xml")) {
    const workbook = await (await import("./workbook/workbook.ts")).openWorkbook(file, archive);
    const { sheetRows } = await import("./workbook/sheet.ts");
    const members = workbook.sheets.map((sheet) => ({
      ...sheet,
      content: () => sheetRows(workbook, sheet, options, note),
    }));
    return { kind: "workbook", members };
  }
  if (names.includes("mimetype") || names.includes("[Content_Types].xml"))
    throw new InputError(
      file.name,
      "this document is no xlsx workbook; save it as xlsx or CSV",
      "unsupported-format",
    );
  const members = names.map((name) => ({
    name,
    content: async () => ({
      name: names.length > 1 ? `${file.name}/${name}` : file.name,
      data: () => archive.read(name),
    }),
  }));
  return { kind: "archive", members };
}

/** The one table that is meant: the file itself, the sheet that is asked for or else the first, or an archive's only file. */
export async function contentOf(
  file: InputFile,
  options: TableOptions,
  note: NoteListener,
): Promise<Content> {
  if (startsWith(await headOf(file), PARQUET))
    return (await import("./parquet.ts")).parquetRows(file, options);
  const container = await containerOf(file, options, note);
  if (!container) return file;
  const { kind, members } = container;
  const names = members.filter(({ hidden }) => !hidden).map(({ name }) => name);
  if (kind === "archive") {
    if (members.length === 1) return members[0].content();
    throw new InputError(
      file.name,
      `this is an archive of ${listed(names) || "nothing"}, where one table is expected; unpack it`,
      "unsupported-format",
    );
  }
  const { sheet: wanted } = options;
  const sheet = members.find(({ name }) => name.toLowerCase() === (wanted ?? names[0])?.toLowerCase());
  if (!sheet) {
    const reason = wanted
      ? `there is no sheet ${quote(wanted)} among ${listed(names)}`
      : "the workbook has no sheet";
    throw new InputError(file.name, reason, "unknown-sheet", "sheet");
  }
  if (wanted === undefined && names.length > 1) {
    const text = phrase`${file.name} has the sheets ${listed(names)}. The first was read; for a log, ${option("sheet")} picks another, and ${option("sheet", "*")} all.`;
    note(warning("first-sheet", text));
  }
  return sheet.content();
}
