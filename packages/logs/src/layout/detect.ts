import {
  type InputError,
  info,
  listed,
  type NoteListener,
  option,
  phrase,
  quote,
  warning,
} from "@rateflow/model/notes";
import {
  errorAt,
  type IdMatcher,
  isGap,
  looksNumeric,
  type Row,
  type Table,
  widthOf,
} from "@rateflow/tables";
import type { LogOptions } from "../options.ts";
import { looksLikeDate } from "../time/parse.ts";
import { columnsLike } from "./columns.ts";
import { sensorOfFile } from "./file-sensor.ts";
import { findIdHeader, splitHeadings } from "./id-header.ts";
import type { LogLayout } from "./layout.ts";
import { namedLong, singleLayout, unnamedLong } from "./long.ts";
import { splitLoggers } from "./side-by-side.ts";
import { TIME } from "./time-columns.ts";
import { transposedLayout } from "./transposed.ts";
import { wideLayout } from "./wide.ts";

/** A table's layout, or one for each logger if several stand side by side. It has none if it names no node anywhere. */
export function detectLayouts(
  table: Table,
  ids: IdMatcher,
  options: LogOptions,
  note: NoteListener,
): LogLayout[] {
  const found = findLayout(table, ids, options) ?? withinHeadings(table, ids, options, note);
  if (!found) return [];
  const open = found.header && found.kind !== "transposed" && !table.header;
  const layouts = splitLoggers(table, open ? pastUnits(table, found, options, note) : found, options);
  if (layouts.length > 1) {
    const text = phrase`${table.name}: took its columns for ${layouts.length} loggers side by side, each with its own times; ${option("timeColumn")} names one time for all.`;
    note(info("side-by-side", text));
  }
  return layouts;
}

function withinHeadings(
  table: Table,
  ids: IdMatcher,
  options: LogOptions,
  note: NoteListener,
): LogLayout | undefined {
  const header =
    options.layout === "long" || options.sensorColumn !== undefined ? undefined : splitHeadings(table, ids);
  const layout = header && wideLayout(table, header, ids, options);
  if (!layout?.header) return undefined;
  const [column] = layout.values;
  const heading = table.top.find(({ line }) => line === layout.header?.line)?.cells[column];
  note(
    info(
      "ids-within-headings",
      `${table.name}: found the sensors within the headings, such as ${quote(layout.header.cells[column])} in ${quote(heading)}.`,
    ),
  );
  return layout;
}

export function noLayoutError(table: Table, { sensorColumn, transposed }: LogOptions): InputError {
  const { line, cells } = table.sample.find((row) => widthOf(row) > 1) ?? table.sample[0];
  let reason = phrase`expected a header with a column per node id, or columns of time, sensor and value; found ${listed(cells)}. Name them with ${option("timeColumn")}, ${option("sensorColumn")} and ${option("valueColumn")}, say where the header is with ${option("header")}, name the file after its node, or give ${option("transposed")} for a row per sensor`;
  if (sensorColumn !== undefined)
    reason = phrase`there is no column ${quote(sensorColumn)} among ${listed(cells)}`;
  if (transposed)
    reason = phrase`expected rows of a node id and three or more readings; found ${listed(cells)}`;
  if (table.name.startsWith(`${table.fileName}, sheet`))
    reason = phrase`${reason}. ${option("sheet")} picks another sheet`;
  return errorAt(table, line, reason, "unknown-layout");
}

function findLayout(table: Table, ids: IdMatcher, options: LogOptions): LogLayout | undefined {
  const { layout, sensorColumn, transposed } = options;
  if (transposed) return transposedLayout(table, ids, options, true);
  const mayBeTransposed = transposed === undefined && layout === undefined;
  const turned = mayBeTransposed
    ? transposedLayout(table, ids, options, hasRowPerNode(table, ids))
    : undefined;
  if (turned) return turned;

  const own = sensorColumn === undefined && layout !== "wide" ? sensorOfFile(table, ids) : undefined;
  const named = layout === "wide" ? undefined : namedLong(table, ids, options, own);
  const long = named ?? (layout === "wide" ? undefined : unnamedLong(table, ids, options));
  const mayBeWide = layout ? layout === "wide" : sensorColumn === undefined && !(long && options.valueColumn);
  const idHeader = mayBeWide ? findIdHeader(table, ids, layout === "wide") : undefined;
  const wide = idHeader && wideLayout(table, idHeader, ids, options);
  // With numbers for ids, a reading in a sensor's own file can pass for an id.
  const wordless = !wide || wide.header?.cells.every((cell) => looksNumeric(cell) || isGap(cell));
  const unsure =
    !named && wordless && (!long || !/\p{L}/u.test(table.sample.at(-1)?.cells[Number(long.sensor)] ?? ""));
  if (own?.exact && unsure && layout === undefined && !table.top[0].cells.every((cell) => ids.knows(cell)))
    return singleLayout(table, options, own);
  // And a row of a long log can pass for a wide log's header.
  if (long && wide && wide.line - 1 <= long.line && !(long.header && wide.line > long.line)) {
    throw errorAt(
      table,
      wide.line - 1,
      phrase`this could be a header of sensor ids, or a row of time, sensor and value; settle it with ${option("layout")}`,
      "ambiguous-layout",
    );
  }
  const found = long && (!wide || long.line < wide.line) ? long : wide;
  return found ?? (own && singleLayout(table, options, own));
}

function hasRowPerNode({ sample: [header, ...rows] }: Table, ids: IdMatcher): boolean {
  const firsts = rows.map(({ cells }) => cells[0]);
  return (
    rows.length > 1 &&
    columnsLike(header, TIME).length === 0 &&
    new Set(firsts).size === firsts.length &&
    firsts.every((id) => ids.knows(id) && !looksNumeric(id))
  );
}

function pastUnits(table: Table, layout: LogLayout, options: LogOptions, note: NoteListener): LogLayout {
  const { values, time } = layout;
  const missing = new Set(options.missing?.map((text) => text.toLowerCase()));
  const isWord = (cell = ""): boolean =>
    !isGap(cell) && !looksNumeric(cell) && !missing.has(cell.toLowerCase());
  const isTimed = ({ cells }: Row): boolean =>
    time.columns.some((column) => looksNumeric(cells[column] ?? "") || looksLikeDate(cells[column] ?? ""));
  const rows = table.sample.filter(({ line }) => line >= layout.line);
  const timed = rows.slice(0, table.top.length).findIndex(isTimed);
  let units = rows.slice(0, Math.max(0, timed));
  if (timed < 0 && !options.symbolic && layout.kind === "wide") {
    units = rows
      .slice(0, 1)
      .filter(
        ({ cells }) => values.every((column) => isWord(cells[column])) && !/\d/.test(time.textOf(cells)),
      );
  }
  const hasReading = ({ cells }: Row): boolean => values.some((column) => looksNumeric(cells[column] ?? ""));
  // Numbers with no time at all are readings that lack one, which is an error further on.
  const untimed = units.some((row) => hasReading(row) && !/^\D+$/.test(time.textOf(row.cells)));
  const isToa5 = table.top[0].cells[0] === "TOA5";
  if (units.length === 0 || (untimed && !isToa5)) return layout;
  for (const row of units) {
    const took = phrase`${table.name}: took line ${row.line} for a row of units`;
    if (hasReading(row) && !isToa5)
      note(
        warning(
          "units-row",
          phrase`${took} or other facts, although it holds numbers; ${option("header")} says where the header ends.`,
        ),
      );
    else if (values.some((column) => isWord(row.cells[column]))) note(info("units-row", phrase`${took}.`));
  }
  return { ...layout, line: units[units.length - 1].line + 1 };
}
