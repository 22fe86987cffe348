import { listed, type NoteListener, option, phrase, warning } from "@rateflow/model/notes";
import {
  type IdMatcher,
  type InputFile,
  isBinaryTable,
  openTable,
  sectionsOf,
  type Table,
} from "@rateflow/tables";
import type { LogOptions } from "./options.ts";

const TABLE = /\.(csv|tsv|tab|txt|dat|log|gz)$/i;

/** The tables of one of a log's files: an archive's files, the sheets that are named after sensors or asked for, or its one table. */
export async function* tablesOf(
  file: InputFile,
  ids: IdMatcher,
  given: LogOptions,
  note: NoteListener,
): AsyncGenerator<Table> {
  const options = { ...given, onNote: note };
  const all = given.sheet === "*";
  const sections =
    (all || given.sheet === undefined) && (await isBinaryTable(file)) ? await sectionsOf(file, options) : [];
  const chosen = sections.filter(({ kind, name }) =>
    kind === "file"
      ? TABLE.test(name) && !/(^|\/)(readme|licen[sc]e)\.txt$/i.test(name)
      : all || ids.knows(name),
  );
  // A lone table that is not named after a sensor goes by the name of its file.
  if (chosen.length === 0 || (sections.length === 1 && !ids.knows(chosen[0].name.replace(TABLE, "")))) {
    yield await openTable(file, { ...options, sheet: all ? undefined : given.sheet });
    return;
  }
  const rest = sections.filter((section) => !chosen.includes(section)).map(({ name }) => name);
  if (rest.length > 0) {
    const why =
      sections[0].kind === "file"
        ? "by name no tables"
        : phrase`as no node is called so; ${option("sheet", "*")} reads all`;
    note(warning("sections-left-out", phrase`${file.name}: left out ${listed(rest)}, ${why}.`));
  }
  for (const section of chosen) yield await section.open();
}
