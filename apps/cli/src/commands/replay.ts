import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { replay } from "@rateflow/coding";
import { isFrameCodebook, parseFrameCodebook } from "@rateflow/frames";
import { InputError, parseCodebook, parseJson, parsePlan } from "@rateflow/model";
import { formatReplay } from "@rateflow/report/text";
import type { Command } from "commander";
import { checkPaths, makeFolder, readDocument, writeOutput } from "../files.ts";
import { amount, signed, whole } from "../flag-values.ts";
import { inFlags } from "../flag-words.ts";
import { replayInFrames } from "../frames/replay.ts";
import { addProjectFlags, type ProjectFlags } from "../import-flags.ts";
import { jsonText } from "../json-text.ts";
import { addLogFlags, type LogFlags } from "../log-flags.ts";
import { checkLogPaths, loadLog, readingFor, readProblemAndLog } from "../logs.ts";
import { solveRival } from "../rivals.ts";
import { warn } from "../terminal.ts";

interface Flags extends LogFlags, ProjectFlags {
  readonly margin?: number;
  readonly loss?: number;
  readonly seed?: number;
  readonly keep?: string;
  readonly json?: boolean;
  readonly report?: string;
}

export function define(command: Command): void {
  command
    .argument("<problem>", "a problem or a project")
    .argument("<plan>", "its plan")
    .argument("<codebook>", "its codebook")
    .option("--margin <share>", "streams: for the run with no feedback; default: 0.1", signed)
    .option("--loss <share>", "frames: the share that never arrive, up or down; default: 0", amount)
    .option("--seed <n>", "of the losses and the network code; default: 1", whole)
    .option("--keep <folder>", "leave what was sent here: frames.jsonl, or for streams ID.bin")
    .option("--json", "print everything as JSON")
    .option("--report <file>", "write an HTML page");
  addProjectFlags(addLogFlags(command)).action(run);
}

async function run(problemPath: string, planPath: string, bookPath: string, given: Flags): Promise<void> {
  const { keep, report, json, margin, seed } = given;
  const inputs = [problemPath, planPath, bookPath];
  checkPaths(inputs);
  const { problem, flags } = await readProblemAndLog(problemPath, given, "replayReadings", [report]);
  const logs = checkLogPaths(flags, inputs, [report]);
  const plan = await readDocument(planPath, parsePlan);
  const book = await readDocument(bookPath, (bytes) =>
    isFrameCodebook(parseJson(bytes)) ? parseFrameCodebook(bytes) : parseCodebook(bytes),
  );
  if (book.format === "rateflow-frames/1") {
    if (margin !== undefined)
      throw new InputError("--margin", "is for streams; the gateway chooses the margin of frames");
    return replayInFrames({ problem, plan, book, inputs, logs }, flags);
  }
  if (flags.loss !== undefined)
    throw new InputError("--loss", "needs a codebook for frames; make one with codebook --wait");
  const log = await loadLog(logs, flags, {
    ...readingFor(book, flags),
    others: problem.nodes.map(({ id }) => id),
  });
  const names = fileNames(problem.sources);
  if (keep !== undefined && existsSync(keep))
    checkPaths([...inputs, ...logs], [report, ...[...names.values()].map((name) => join(keep, name))]);
  const notes: string[] = [];
  const { replay: replayed, streams } = await replay(problem, plan, book, log, {
    margin,
    seed,
    onNote: (note) => notes.push(inFlags(note)),
    solve: solveRival,
  });
  const result = { ...replayed, notes };
  if (json) for (const note of result.notes) warn(note);
  writeOutput("-", json ? jsonText(result) : formatReplay(problem, result));
  if (report !== undefined)
    writeOutput(report, (await import("@rateflow/report")).renderReplay(problem, result));
  if (keep !== undefined)
    keepStreams(keep, new Map(streams.map(({ source, bytes }) => [names.get(source) ?? "", bytes])));
}

/** An id may hold anything, and some file systems take two letter cases for one. */
function fileNames(ids: readonly string[]): Map<string, string> {
  const taken = new Set<string>();
  return new Map(
    ids.map((id) => {
      let name = id.replace(/^[.-]|[^\p{L}\p{N}.-]/gu, "_").slice(0, 60) || "_";
      while (taken.has(name.normalize().toLowerCase())) name += `_${taken.size}`;
      taken.add(name.normalize().toLowerCase());
      return [id, `${name}.bin`];
    }),
  );
}

function keepStreams(folder: string, files: ReadonlyMap<string, Uint8Array>): void {
  makeFolder(folder);
  for (const [name, bytes] of files) writeOutput(join(folder, name), bytes);
  const other = readdirSync(folder).find((name) => name.endsWith(".bin") && !files.has(name));
  if (other) warn(`Warning: ${folder} also holds ${other}, which is not from this replay.`);
}
