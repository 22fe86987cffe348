import { type ReadLogOptions, readLog } from "@rateflow/logs";
import { InputError, type Readings } from "@rateflow/model";
import type { Note } from "@rateflow/model/notes";
import { readingsToCsv } from "@rateflow/report/text";
import { showNote } from "./flag-words.ts";
import { withInputFiles } from "./input-files.ts";
import type { LogFlags } from "./log-flags.ts";

/**
 * Reads one sensor's log for encoding. Different readings at one time are refused unless `mergeRepeats` is set: their
 * mean would be decoded as a reading that nobody took.
 */
export function loadSensorLog(
  paths: readonly string[],
  { readings: _, timeColumn, ...flags }: LogFlags,
  options: ReadLogOptions,
  mergeRepeats: boolean,
): Promise<Readings> {
  return withInputFiles(async (open) => {
    const files = await Promise.all(paths.map(open));
    const read = async (changes: Partial<ReadLogOptions>): Promise<Readings> =>
      (await readLog(files, { ...flags, timeColumns: timeColumn, ...options, ...changes })).readings;
    const notes: Note[] = [];
    const log = await read({ onNote: (note) => notes.push(note) });
    if (!mergeRepeats && notes.some(({ code }) => code === "repeated-times")) {
      // A row that is merely written twice has a mean that equals its first reading. Words have no mean.
      const clash =
        options.discrete === "symbols"
          ? "readings at one time"
          : firstDifference(
              await read({ bin: undefined, discrete: undefined }),
              await read({ bin: undefined, discrete: "numbers" }),
            );
      if (clash)
        throw new InputError(
          log.name ?? "",
          `${JSON.stringify(options.sources[0])} has several ${clash}, as when a clock is put back. Mend the times, name their --zone if summer time ended, or give --merge-repeats`,
          "repeated-times",
        );
    }
    notes.forEach(showNote);
    return log;
  });
}

function firstDifference(
  { times, columns: [means] }: Readings,
  { columns: [firsts] }: Readings,
): string | undefined {
  const row = Array.from(means.values).findIndex((mean, at) => Math.abs(mean - firsts.values[at]) > 0);
  if (row < 0 || !times) return undefined;
  const table = readingsToCsv({
    times: { ...times, values: [times.values[row]] },
    columns: [{ source: "", values: [0] }],
  });
  return `different readings at ${table.split("\n")[1].split(",")[0]}`;
}
