import {
  type InputError,
  info,
  listed,
  type NoteListener,
  option,
  phrase,
  quote,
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
import { looksLikeDate } from "../times.ts";
import { columnsLike } from "./columns.ts";
import { sensorOfFile } from "./file-sensor.ts";
import type { LogLayout } from "./layout.ts";
import { namedLong, singleLayout, unnamedLong } from "./long.ts";
import { TIME } from "./time-columns.ts";
import { transposedLayout, wideLayout } from "./wide.ts";

/** The rows of units and the like that may stand between a header and its data. */
const MOST_UNIT_ROWS = 3;

/** A file's layout, or `undefined` if it names no node anywhere. */
export function detectLayout(
  table: Table,
  ids: IdMatcher,
  options: LogOptions,
  note: NoteListener,
): LogLayout | undefined {
  const layout = findLayout(table, ids, options);
  return layout?.header && layout.kind !== "transposed" ? pastUnits(table, layout, options, note) : layout;
}

export function noLayoutError(table: Table, { sensorColumn, transposed }: LogOptions): InputError {
  const { line, cells } = table.sample.find((row) => widthOf(row) > 1) ?? table.sample[0];
  let reason = phrase`expected a header with a column per node id, or columns of time, sensor and value; found ${listed(cells)}. Name them with ${option("timeColumn")}, ${option("sensorColumn")} and ${option("valueColumn")}, name the file after its node, or give ${option("transposed")} for a row per sensor`;
  if (sensorColumn !== undefined)
    reason = phrase`there is no column ${quote(sensorColumn)} among ${listed(cells)}`;
  if (transposed)
    reason = phrase`expected rows of a node id and three or more readings; found ${listed(cells)}`;
  if (table.name !== table.fileName) reason = phrase`${reason}. ${option("sheet")} picks another sheet`;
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
  const wide = mayBeWide ? wideLayout(table, ids, options) : undefined;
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
  const timed = rows.slice(0, MOST_UNIT_ROWS + 1).findIndex(isTimed);
  let units = rows.slice(0, Math.max(0, timed));
  if (timed < 0 && !options.symbolic && layout.kind === "wide") {
    units = rows
      .slice(0, 1)
      .filter(
        ({ cells }) => values.every((column) => isWord(cells[column])) && !/\d/.test(time.textOf(cells)),
      );
  }
  const hasReading = ({ cells }: Row): boolean => values.some((column) => looksNumeric(cells[column] ?? ""));
  if (units.length === 0 || (units.some(hasReading) && table.top[0].cells[0] !== "TOA5")) return layout;
  for (const { line, cells } of units) {
    if (values.some((column) => isWord(cells[column])))
      note(info("units-row", `${table.name}: took line ${line} for a row of units.`));
  }
  return { ...layout, line: units[units.length - 1].line + 1 };
}
