import type { Readings } from "@rateflow/model";
import { collectNotes, InputError, misspeltOptionNotes } from "@rateflow/model/notes";
import { checkOptions } from "@rateflow/model/values";
import { IdMatcher, type InputFile } from "@rateflow/tables";
import { openLog } from "./log.ts";
import { type ReadingsOptions, readingsOptionNames, readingsRules } from "./options.ts";
import type { SampleSink } from "./samples.ts";

export interface ReadLogOptions extends ReadingsOptions {
  /** The sensors to read. */
  readonly sources: readonly string[];
  /** Other ids that the log may hold. They help to tell its layout, and their readings are passed over. */
  readonly others?: readonly string[];
  /** Readings that are never averaged: `"symbols"` may be words too, and `"numbers"` may not. */
  readonly discrete?: "symbols" | "numbers";
}

/** Rows times sensors, at eight bytes each. */
const MOST_CELLS = 50_000_000;

/** Reads a whole log into memory. A source without readings has no column. */
export async function readLog(
  files: InputFile | readonly InputFile[],
  options: ReadLogOptions,
): Promise<{ readonly readings: Readings; readonly notes: readonly string[] }> {
  checkOptions(options, readingsRules);
  const { note, lines } = collectNotes(options.onNote);
  const known = [...readingsOptionNames, "sources", "others", "discrete"];
  for (const misspelt of misspeltOptionNotes(options, known)) note(misspelt);
  const ids = [...new Set([...options.sources, ...(options.others ?? [])])];
  const symbolic = options.discrete === "symbols";
  const wanted = new Set(options.sources.map((id) => ids.indexOf(id)));
  const settings = { ...options, wanted, symbolic, average: !options.discrete, onNote: note };
  const log = await openLog(files, new IdMatcher(ids, note), settings);
  const { times, columns } = await log.gather(() => new Rows(log.name));
  const kind = log.timeKind === "label" ? undefined : log.timeKind;
  // Rows without a reading never reach a sink, and must keep their places where nothing else tells the time.
  const rows = kind ? times.length : Math.floor(times.at(-1) ?? -1) + 1;
  checkSize(log.name, rows * columns.length);
  const readings: Readings = {
    name: log.name,
    ...(kind && { times: { kind, values: Float64Array.from(times) } }),
    columns: log.nodes
      .map((node, sensor) => ({ node, cells: columns[sensor] ?? [] }))
      .filter(({ cells }) => cells.length > 0)
      .sort((a, b) => a.node - b.node)
      .map(({ node, cells }) => {
        const values = new Float64Array(rows).fill(Number.NaN);
        cells.forEach((value, row) => {
          values[kind ? row : times[row]] = value;
        });
        return { source: ids[node], values, ...(symbolic && { symbols: log.symbols }) };
      }),
  };
  return { readings, notes: lines };
}

function checkSize(name: string, cells: number): void {
  if (cells > MOST_CELLS)
    throw new InputError(
      name,
      `it has more than ${MOST_CELLS / 1e6} million cells; give it in parts`,
      "over-limit",
    );
}

class Rows implements SampleSink {
  readonly times: number[] = [];
  readonly columns: number[][] = [];
  readonly #name: string;

  constructor(name: string) {
    this.#name = name;
  }

  add(sensors: readonly number[], values: readonly number[], time: number): void {
    const row = this.times.push(time) - 1;
    checkSize(this.#name, row * this.columns.length);
    sensors.forEach((sensor, at) => {
      this.columns[sensor] ??= [];
      const column = this.columns[sensor];
      while (column.length < row) column.push(Number.NaN);
      column.push(values[at]);
    });
  }
}
