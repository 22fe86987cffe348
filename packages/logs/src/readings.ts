import {
  InputError,
  info,
  listed,
  type NoteListener,
  option,
  type Phrase,
  phrase,
  quote,
  warning,
} from "@rateflow/model/notes";
import {
  errorAt,
  fits,
  type IdMatcher,
  type InputFile,
  misfitError,
  type Row,
  type Table,
} from "@rateflow/tables";
import { BrokenRows } from "./checks/broken-rows.ts";
import { QuantityCheck } from "./checks/quantities.ts";
import { numberedHeader } from "./layout/columns.ts";
import { detectLayouts, noLayoutError } from "./layout/detect.ts";
import type { LogLayout } from "./layout/layout.ts";
import type { LogOptions } from "./options.ts";
import type { Take } from "./order.ts";
import { tablesOf } from "./parts.ts";
import { RowFilter } from "./row-filter.ts";
import { Sensors } from "./sensors.ts";
import { RepeatedHour } from "./time/log-zones.ts";
import type { DateOrder } from "./time/parse.ts";
import { type TimeKind, TimeReader } from "./time/reader.ts";
import { ValueReader } from "./values.ts";

interface Part {
  readonly table: Table;
  readonly layout: LogLayout | undefined;
}

/** What one reading of all the files keeps track of. */
interface Pass {
  readonly times: TimeReader;
  readonly values: ValueReader;
  readonly filter: RowFilter;
  readonly quantities: QuantityCheck;
  /** In a log without times, the rows that each node has had. */
  readonly counted: Map<number, number>;
  readonly take: Take;
}

/** A log of one or more files as a stream of single readings. */
export class Readings {
  /** For messages. */
  readonly name: string;
  readonly sensors: Sensors;
  /** With `symbolic`, a reading is an index into these. */
  readonly symbols: (string | number)[] = [];
  readonly #files: readonly InputFile[];
  readonly #ids: IdMatcher;
  readonly #options: LogOptions;
  readonly #note: NoteListener;
  readonly #symbolCodes = new Map<string | number, number>();
  /** Only a lone table stays open, so that memory does not grow with their number. */
  #lone: Part[] | undefined;
  #times: TimeReader | undefined;

  constructor(files: readonly InputFile[], ids: IdMatcher, options: LogOptions, note: NoteListener) {
    const more = files.length - 1;
    this.name = files[0].name + (more > 0 ? ` and ${more} more file${more > 1 ? "s" : ""}` : "");
    this.sensors = new Sensors(ids, options.wanted);
    this.#files = files;
    this.#ids = ids;
    this.#options = options;
    this.#note = note;
  }

  /** Known from the first reading on; `undefined` for a log without times. */
  get timeKind(): TimeKind | undefined {
    return this.#times?.kind;
  }

  /** Reads the whole log, or until `take` returns false. */
  async scan(dateOrder: DateOrder | undefined, take: Take): Promise<boolean> {
    const note = this.#note;
    const pass: Pass = {
      times: new TimeReader(dateOrder, this.#options.zone, note),
      values: new ValueReader(this.#options),
      filter: new RowFilter(this.#options.where),
      quantities: new QuantityCheck(),
      counted: new Map(),
      take,
    };
    this.#times = pass.times;
    const [unknown, owned]: string[][] = [[], []];
    let fault: InputError | undefined;
    let timed: boolean | undefined;
    let parts = 0;
    for await (const { table, layout } of this.#lone ?? this.#parts()) {
      parts++;
      if (!layout) {
        fault ??= noLayoutError(table, this.#options);
        unknown.push(table.name);
        continue;
      }
      const hasTimes = layout.kind === "transposed" ? !!layout.header : layout.time.columns.length > 0;
      timed ??= hasTimes;
      if (timed !== hasTimes)
        throw new InputError(
          table.name,
          phrase`only some of the files have times; name them with ${option("timeColumn")}`,
          "no-time-column",
        );
      if (layout.kind === "single") owned.push(`${quote(String(layout.sensor))} for ${table.name}`);
      if (!(await this.#scanFile(table, layout, pass))) return false;
    }
    if (fault && unknown.length === parts) throw fault;
    pass.times.finish();
    pass.filter.finish(this.name);
    pass.quantities.finish(this.name, note);
    pass.values.finish(this.name, note);
    if (fault)
      note(warning("files-left-out", `left out ${listed(unknown)}, in which no node's readings were found.`));
    if (owned.length > 0)
      note(
        info(
          "file-per-sensor",
          `Took each file without a column of sensors as one node's, such as ${owned[0]}.`,
        ),
      );
    if (!timed && parts > 1)
      note(
        warning(
          "no-time-column",
          phrase`the files have no times, so their rows were matched by number; ${option("timeColumn")} names the times.`,
        ),
      );
    const { unknown: unknownIds } = this.sensors;
    if (unknownIds.size > 0)
      note(
        info(
          "unknown-sensors",
          `${this.name}: left out ${listed([...unknownIds])}, which the node list lacks.`,
        ),
      );
    return true;
  }

  fault(reason: string | Phrase, code: string): InputError {
    return new InputError(this.name, reason, code);
  }

  async *#parts(): AsyncGenerator<Part> {
    const kept: Part[] | undefined = this.#files.length === 1 ? [] : undefined;
    let tables = 0;
    for (const file of this.#files) {
      for await (const table of tablesOf(file, this.#ids, this.#options, this.#note)) {
        const layouts = detectLayouts(table, this.#ids, this.#options, this.#note);
        const parts =
          layouts.length > 0 ? layouts.map((layout) => ({ table, layout })) : [{ table, layout: undefined }];
        if (++tables === 1) kept?.push(...parts);
        yield* parts;
      }
    }
    if (tables === 1) this.#lone = kept;
  }

  /** The nodes that have a column each. */
  #nodesOf(table: Table, { header, line, sensor, time, otherTimes, kind }: LogLayout): number[] {
    if (typeof sensor === "number") return [];
    const at = header?.line ?? line;
    const nodes = sensor.map((name) => this.#ids.require(name, `${table.name}, line ${at}`));
    const twice = nodes.findIndex((node, index) => nodes.indexOf(node) < index);
    if (twice >= 0)
      throw errorAt(table, at, `sensor ${quote(sensor[twice])} has two columns`, "repeated-sensor");
    for (const [column, cell] of kind === "wide" && header ? header.cells.entries() : []) {
      if (cell && !(otherTimes ?? time.columns).includes(column) && !this.#ids.knows(cell))
        this.sensors.unknown.add(cell);
    }
    return nodes;
  }

  async #scanFile(table: Table, layout: LogLayout, pass: Pass): Promise<boolean> {
    const { header, line: start, width, time, sensor: source, values, kind } = layout;
    const { times, take, counted } = pass;
    const sample = table.sample.filter(({ line }) => line >= start);
    const headings = header ?? numberedHeader(start, width);
    const nodes = this.#nodesOf(table, layout);
    const numbers = table.numbers(start, values);
    const keeps = pass.filter.testFor(table, headings);
    const watch = pass.quantities.watcherFor(layout, sample, this.#options);
    const broken = new BrokenRows(layout, sample);
    const repeatedHour = new RepeatedHour();
    const turned = kind === "transposed";
    const stamps = turned
      ? values.map((column) => headings.cells[column])
      : sample.map(({ cells }) => time.textOf(cells));
    pass.values.begin(table);
    times.begin(table, stamps, time.zone);
    const columnTimes = turned ? stamps.map((text, at) => (header ? times.read(text, header.line) : at)) : [];
    // Files without times follow each other where they share a sensor, and run side by side otherwise.
    let position = Math.max(0, ...nodes.map((node) => counted.get(node) ?? 0));

    const readRow = ({ line, cells }: Row): boolean => {
      let instant = time.columns.length === 0 ? position++ : undefined;
      for (let at = 0; at < values.length; at++) {
        const cell = cells[values[at]];
        if (pass.values.isGap(cell)) continue;
        const sensor = this.sensors.numberOf(
          typeof source === "number" ? cells[source] : source[at],
          table,
          line,
        );
        if (sensor < 0) continue;
        const value = pass.values.read(cell, line, numbers);
        if (value === undefined) continue;
        instant = turned ? columnTimes[at] : (instant ?? times.read(time.textOf(cells), line));
        watch(sensor, cells);
        const settled = turned ? instant : repeatedHour.settle(sensor, instant, times.repeat);
        if (!take(settled, sensor, this.#options.symbolic ? this.#codeOf(value) : Number(value)))
          return false;
      }
      if (instant === undefined && !turned) times.passOver(time.textOf(cells));
      return true;
    };
    let count = 0;
    for await (const rows of table.uncheckedRowsFrom(start, width)) {
      for (const row of rows) {
        // Logs that were joined end to end keep their headers.
        if (header?.cells.every((cell, column) => cell === (row.cells[column] ?? ""))) continue;
        count++;
        try {
          if (!fits(row, width, broken.least)) broken.add(() => misfitError(table, row, width));
          else if (keeps(row.cells) && !readRow(row)) return false;
        } catch (error) {
          if (!broken.raw || !(error instanceof InputError) || error.note.code === "ambiguous-decimal-mark")
            throw error;
          broken.add(() => error);
        }
      }
    }
    broken.finish(count, this.#note);
    for (const node of nodes) counted.set(node, position);
    return true;
  }

  #codeOf(symbol: string | number): number {
    const code = this.#symbolCodes.get(symbol) ?? this.symbols.push(symbol) - 1;
    this.#symbolCodes.set(symbol, code);
    return code;
  }
}
