import { InputError, listed, type NoteListener } from "@rateflow/model/notes";
import { startsWith } from "./bytes.ts";
import type { TypedRows } from "./cells.ts";
import type { InputFile, TextOptions } from "./file.ts";
import { unpacked } from "./gzip.ts";

async function headOf(file: InputFile): Promise<Uint8Array> {
  if (typeof file.data !== "string") for await (const chunk of unpacked(file)) return chunk;
  return new Uint8Array(0);
}

function isBinary(head: Uint8Array): boolean {
  return startsWith(head, "PK\x03\x04") || startsWith(head, "PAR1\x15");
}

/** Whether a file is a workbook, an archive or Parquet, which only `openTable` reads. */
export async function isBinaryTable(file: InputFile): Promise<boolean> {
  return isBinary(await headOf(file));
}

/** What a table's file holds, by its first bytes: typed rows, or a file of text. Readers load on demand. */
export async function contentOf(
  file: InputFile,
  options: TextOptions,
  sheet: string | undefined,
  note: NoteListener,
): Promise<TypedRows | InputFile> {
  const head = await headOf(file);
  if (!isBinary(head)) return file;
  if (startsWith(head, "PAR1")) return (await import("./parquet.ts")).parquetRows(file, options);
  const archive = await (await import("./zip.ts")).openArchive(file);
  const { names } = archive;
  if (names.includes("xl/workbook.xml"))
    return (await import("./workbook.ts")).workbookRows(file, archive, options, sheet, note);
  if (names.length === 1) return { name: file.name, data: () => archive.read(names[0]) };
  throw new InputError(
    file.name,
    `this is no xlsx workbook, but an archive of ${listed(names)}; unpack it, or save it as xlsx or CSV`,
    "unsupported-format",
  );
}
