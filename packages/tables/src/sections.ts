import { collectNotes, type NoteListener } from "@rateflow/model/notes";
import { decode } from "./decode.ts";
import type { InputFile, TableOptions } from "./file.ts";
import { containerOf, isBinaryTable } from "./formats.ts";
import { checkCount, tableLimits } from "./limits.ts";
import { linesOf } from "./records.ts";
import { type Table, tableOf } from "./table.ts";

/** One of several tables in a file. */
export interface Section {
  readonly kind: "sheet" | "file" | "text";
  readonly name: string;
  /** Its `fileName` is the file's name and the section's, with a slash between them. */
  open(): Promise<Table>;
}

/** A line such as `[nodes]`, `NODES 4` or `*Edges`. */
const HEADING = /^\uFEFF?\s*(?:\[([A-Za-z][\w ]*)\]|([A-Z]{3,}) +\d+|\*([A-Za-z]+)(?: +\d+)?)\s*$/;

/** A workbook's visible sheets, an archive's files, or the sections of a text that starts with a section's heading. */
export async function sectionsOf(file: InputFile, options: TableOptions = {}): Promise<Section[]> {
  const { note } = collectNotes(options.onNote);
  if (!(await isBinaryTable(file))) return textSections(file, options, note);
  const { kind, members = [] } = (await containerOf(file, options, note)) ?? {};
  return members
    .filter(({ hidden }) => !hidden)
    .map(({ name, content }) => ({
      kind: kind === "workbook" ? "sheet" : "file",
      name,
      open: async () => tableOf(await content(), `${file.name}/${name}`, options, note),
    }));
}

async function textSections(file: InputFile, options: TableOptions, note: NoteListener): Promise<Section[]> {
  const headings: { name: string; line: number }[] = [];
  for await (const lines of linesOf(file, decode(file, options.encoding, note))) {
    for (const { line, text } of lines) {
      const name = HEADING.exec(text)?.slice(1).find(Boolean);
      if (name) headings.push({ name, line });
      else if (headings.length === 0 && !/^\s*([#%]|$)/.test(text)) return [];
    }
    checkCount(file, "sections", headings.length, tableLimits.sections);
  }
  return headings.map(({ name, line }, at) => ({
    kind: "text",
    name,
    open: () =>
      tableOf(file, `${file.name}/${name}`, options, note, [
        line + 1,
        (headings[at + 1]?.line ?? Infinity) - 1,
      ]),
  }));
}
