import { type ReadLogOptions, readLog } from "@rateflow/logs";
import { type Codebook, InputError, type Problem, parseProblem, type Readings } from "@rateflow/model";
import type { ProjectFile } from "@rateflow/project";
import { checkPaths, type Paths } from "./files.ts";
import { showNote } from "./flag-words.ts";
import { fieldsOf, type ProjectFlags } from "./import-flags.ts";
import { logPaths, withInputFiles } from "./input-files.ts";
import { parseDocument } from "./input-names.ts";
import { type LogFlags, logFlagsIn } from "./log-flags.ts";
import { isProject, openIfProject, readSource } from "./problems.ts";
import { warn } from "./terminal.ts";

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

/**
 * The problem of a command that also reads a log, and how to read that log. A project gives both. Beside `--readings`,
 * the log's flags are for that log alone; without it, they override the project.
 */
export async function readProblemAndLog<Flags extends LogFlags & ProjectFlags>(
  path: string,
  flags: Flags,
  log: "readings" | "replayReadings",
  outputs: Paths,
): Promise<{ problem: Problem; project?: ProjectFile; flags: Flags }> {
  const source = await readSource(path);
  const own = logFlagsIn(flags);
  const fields = isProject(source) && !flags.readings ? { ...fieldsOf(own), ...flags.fields } : flags.fields;
  const opened = await openIfProject(source, fields, outputs);
  if (!opened) return { problem: parseDocument(source.path, source.bytes, parseProblem), flags };
  const { problem, project } = opened;
  const {
    timeColumn,
    timeColumns = timeColumn && [timeColumn],
    ...reading
  } = (await import("@rateflow/project")).readingsOptionsOf(project);
  const paths = project[log] ?? project.readings;
  if (log === "replayReadings" && !flags.readings && !project.replayReadings && paths)
    warn(
      "Warning: these are the readings that the project fits on, so the figures flatter it; `replayReadings` names later ones.",
    );
  const others = opened.files.filter((file) => ![paths].flat().includes(file));
  const readings = flags.readings ?? (paths && logPaths([paths].flat(), [...others, ...outputs]));
  return { problem, project, flags: { ...reading, timeColumn: timeColumns, ...flags, readings } };
}
