import { type ReadLogOptions, readLog } from "@rateflow/logs";
import { type Codebook, InputError, type Readings } from "@rateflow/model";
import { checkPaths } from "./files.ts";
import { showNote } from "./flag-words.ts";
import { logPaths, withInputFiles } from "./input-files.ts";
import type { LogFlags } from "./log-flags.ts";

type Paths = readonly (string | undefined)[];

/** Finds the log's files, and checks them with the command's other paths before any work. */
export function checkLogPaths({ readings }: LogFlags, inputs: Paths, outputs: Paths): string[] {
  if (!readings) throw new InputError("", "give --readings");
  const logs = logPaths(readings, [...inputs, ...outputs]);
  checkPaths([...inputs, ...logs], outputs);
  return logs;
}

export async function loadLog(
  paths: readonly string[],
  { readings: _, timeColumn, ...flags }: LogFlags,
  options: ReadLogOptions,
): Promise<Readings> {
  const { readings } = await withInputFiles(async (open) =>
    readLog(await Promise.all(paths.map(open)), {
      ...flags,
      timeColumns: timeColumn,
      ...options,
      onNote: showNote,
    }),
  );
  return readings;
}

/** How a codebook's logs are read. */
export function readingFor(
  { sources, outcomes, clock }: Codebook,
  { bin = clock?.bin }: LogFlags,
): ReadLogOptions {
  const discrete = sources[0].step ? "numbers" : "symbols";
  return { sources: sources.map(({ id }) => id), bin, ...(outcomes && { discrete }) };
}
