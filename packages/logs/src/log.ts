import {
  collectNotes,
  InputError,
  info,
  type NoteListener,
  option,
  phrase,
  warning,
} from "@rateflow/model/notes";
import type { IdMatcher, InputFile } from "@rateflow/tables";
import { clockWarnings } from "./checks/clocks.ts";
import { outlierWarnings } from "./checks/outliers.ts";
import { Survey } from "./checks/survey.ts";
import { checkReadingsOptions, type LogFiles, type LogOptions } from "./options.ts";
import { Readings } from "./readings.ts";
import { gatherSamples, type Learnt, type SampleSink } from "./samples.ts";
import { binner } from "./time/bins.ts";
import type { TimeKind } from "./time/reader.ts";

/** A user's readings as samples. */
export interface Log {
  /** For messages. */
  readonly name: string;
  /** The node of each sensor. Sensors are numbered as they first come up, and all are known after one `gather`. */
  readonly nodes: readonly number[];
  /** With `symbolic`, a reading is an index into these. */
  readonly symbols: readonly (string | number)[];
  /** Known after one `gather`; `undefined` for a log without times. */
  readonly timeKind: TimeKind | undefined;
  /**
   * Feeds a new sink every sample, in rising order of time, in bounded memory. It may be called again.
   * A sink that was begun on a wrong guess of the log's order is dropped for another.
   */
  gather<Sink extends SampleSink>(makeSink: () => Sink): Promise<Sink>;
}

/** The options of `openLog`. */
export type OpenLogOptions = LogOptions & { readonly average: boolean };

/** With `average`, readings of one sensor and instant are averaged. Otherwise the first one counts. */
export async function openLog(files: LogFiles, ids: IdMatcher, options: OpenLogOptions): Promise<Log> {
  checkReadingsOptions(options);
  const list: InputFile[] = [files].flat();
  if (list.length === 0) throw new InputError(option("readings"), "name one file at least");
  // A log may be read several times, and each pass would repeat its notes.
  const { note: once } = collectNotes(options.onNote);
  const readings = new Readings(list, ids, options, once);
  const binOf = options.bin === undefined ? undefined : binner(options.bin, readings, once);
  const average = binOf ? !options.symbolic : options.average;
  const learnt: Learnt = { dateOrder: options.dateOrder };
  let surveyed = false;
  return {
    name: readings.name,
    nodes: readings.sensors.nodes,
    symbols: readings.symbols,
    get timeKind() {
      return readings.timeKind;
    },
    async gather(makeSink) {
      const makeObserver = surveyed ? undefined : (): Survey => new Survey();
      const { sink, observer } = await gatherSamples(readings, {
        makeSink,
        makeObserver,
        average,
        binOf,
        learnt,
      });
      if (observer) report(observer, readings, { ...options, average }, once);
      surveyed = true;
      return sink;
    },
  };
}

function report(
  { summaries }: Survey,
  readings: Readings,
  { average, symbolic, bin }: OpenLogOptions,
  note: NoteListener,
): void {
  const { name, sensors, timeKind } = readings;
  const named = summaries.flatMap((summary, sensor) =>
    summary ? [{ name: sensors.names[sensor], summary }] : [],
  );
  const [all, repeats] = (["readings", "repeats"] as const).map((count) =>
    named.reduce((sum, { summary }) => sum + summary[count], 0),
  );
  const repeated = `${name}: ${repeats} readings repeat a timestamp of their sensor, and were ${average ? "averaged" : "left out"}.`;
  if (repeats > all / 4)
    note(
      warning(
        "repeated-times",
        phrase`${repeated} If they are different quantities, pick one with ${option("where")}; if the time has more columns, name them with ${option("timeColumn")}.`,
      ),
    );
  else if (repeats > 0) note(info("repeated-times", repeated));
  if (bin !== undefined && !average)
    note(
      info("symbols-not-averaged", `${name}: symbols cannot be averaged, so the first in each bin counts.`),
    );
  const outliers = symbolic ? [] : outlierWarnings(name, named);
  for (const found of [...clockWarnings(name, named, timeKind), ...outliers]) note(found);
}
