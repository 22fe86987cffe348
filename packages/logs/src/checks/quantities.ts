import { InputError, listed, type NoteListener, option, phrase, quote, warning } from "@rateflow/model/notes";
import { headingOf, looksNumeric, type Row } from "@rateflow/tables";
import { columnsLike, columnsNamed, SENSOR } from "../layout/columns.ts";
import type { LogLayout } from "../layout/layout.ts";
import type { ReadingsOptions } from "../options.ts";

/** Headings that surely say what was measured, and those that may. */
const QUANTITY =
  /^(aqs)?(parameter|param|field|variable|quantity|metric|pollutant|element|measurand|phenomenon|species|valuetype)(name|code|id|description)?$/;
const MAYBE_QUANTITY =
  /^(units?(ofmeasure(ment)?)?|uom|measure(ment)?|(sensor|data|reading|measurement)?type|kind|key|topic|channel|name|sensor|depth|sampleduration)$/;
const MOST_VALUES = 50;

interface Watched {
  readonly sure: boolean;
  readonly values: Set<string>;
  readonly bySensor: string[];
  /** Whether one sensor has several values. */
  mixed: boolean;
}

/** Finds out whether a column of readings holds several quantities, wherever in the log they start. */
export class QuantityCheck {
  readonly #watched = new Map<string, Watched>();
  /** The headings of the readings, with their units. */
  readonly #headings = new Set<string>();

  watcherFor(
    layout: LogLayout,
    sample: readonly Row[],
    { where = {} }: ReadingsOptions,
  ): (sensor: number, cells: readonly string[]) => void {
    const { header, kind, sensor, time, values } = layout;
    if (!header || kind === "wide") {
      return this.#watcher(
        header ? columnsLike(header, QUANTITY).filter((column) => !values.includes(column)) : [],
        header,
        where,
        [],
      );
    }
    if (kind !== "transposed")
      this.#headings.add(header.cells[values[0]].replace(/\s*\(LGR.*/, "").toLowerCase());
    const free = [...header.cells.keys()].filter(
      (column) => column !== sensor && !time.columns.includes(column) && !values.includes(column),
    );
    const others =
      kind === "single"
        ? columnsLike(header, SENSOR).filter((column) => !/^(id|#)$/i.test(header.cells[column]))
        : [];
    const telling = [
      ...others,
      ...columnsLike(header, QUANTITY),
      ...columnsLike(header, MAYBE_QUANTITY),
      ...columnsTellingRepeatsApart(layout, sample, free),
    ];
    return this.#watcher(
      [...new Set(telling)].filter((column) => free.includes(column)),
      header,
      where,
      others,
    );
  }

  #watcher(
    columns: readonly number[],
    header: Row | undefined,
    where: object,
    sure: readonly number[],
  ): (sensor: number, cells: readonly string[]) => void {
    const headings = header?.cells ?? [];
    const settled = Object.keys(where).flatMap((name) => columnsNamed(headings, name));
    const watched = columns
      .filter((column) => !settled.includes(column))
      .map((column) => {
        const heading = headings[column];
        const state = this.#watched.get(heading) ?? {
          sure: sure.includes(column) || QUANTITY.test(headingOf(heading)),
          values: new Set<string>(),
          bySensor: [],
          mixed: false,
        };
        this.#watched.set(heading, state);
        return { column, state };
      });
    return (sensor, cells) => {
      for (const { column, state } of watched) {
        const [cell, before] = [cells[column], state.bySensor[sensor]];
        if (!cell || cell === before) continue;
        state.mixed ||= before !== undefined && before.toLowerCase() !== cell.toLowerCase();
        state.bySensor[sensor] = cell;
        if (state.values.size < MOST_VALUES) state.values.add(cell);
      }
    };
  }

  finish(logName: string, note: NoteListener): void {
    const all = [...this.#watched].filter(([, { values }]) => values.size > 1);
    const found =
      all.find(([, { sure, mixed }]) => sure && mixed) ??
      all.find(([, { mixed, values }]) => mixed && values.size < MOST_VALUES) ??
      all.find(([heading]) => QUANTITY.test(headingOf(heading)) || headingOf(heading).startsWith("unit"));
    if (found) {
      const [heading, { sure, mixed, values }] = found;
      const advice = phrase`${quote(heading)} is ${listed([...values])}; pick one, as with ${option("where", { [heading]: [...values][0] })}`;
      if (sure && mixed)
        throw new InputError(
          logName,
          phrase`the readings are of several quantities, as ${advice}`,
          "several-quantities",
        );
      note(
        warning(
          "quantities-may-differ",
          phrase`${logName}: ${mixed ? "a sensor's readings may be of several kinds" : "the sensors measure different things"}, as ${advice}.`,
        ),
      );
    }
    if (this.#headings.size > 1)
      note(
        warning(
          "headings-differ",
          phrase`the files head their readings differently: ${listed([...this.#headings])}. Check the units, or name the column with ${option("valueColumn")}.`,
        ),
      );
  }
}

/** The columns of a few labels that tell apart rows of one sensor and time. */
function columnsTellingRepeatsApart(
  { sensor, time }: LogLayout,
  sample: readonly Row[],
  free: readonly number[],
): number[] {
  const keys = sample.map(
    ({ cells }) => `${typeof sensor === "number" ? cells[sensor] : ""}\0${time.textOf(cells)}`,
  );
  const instants = new Set(keys).size;
  if (instants > 0.9 * sample.length) return [];
  return free.filter((column) => {
    const cells = sample.map((row) => row.cells[column] ?? "");
    const parted = new Set(keys.map((key, at) => `${key}\0${cells[at]}`)).size;
    const measured = cells.some((cell) => looksNumeric(cell) && /[.,]/.test(cell));
    return !measured && new Set(cells).size <= 12 && 2 * parted > instants + sample.length;
  });
}
