import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { replay } from "@rateflow/coding";
import { parseCodebook, parsePlan, parseProblem } from "@rateflow/model";
import { solve } from "@rateflow/planner";
import { formatReplay } from "@rateflow/report/text";
import type { Command } from "commander";
import { loadBackend } from "../backends.ts";
import { checkPaths, makeFolder, readDocument, writeOutput } from "../files.ts";
import { signed, whole } from "../flag-values.ts";
import { inFlags } from "../flag-words.ts";
import { jsonText } from "../json-text.ts";
import { addLogFlags, type LogFlags } from "../log-flags.ts";
import { checkLogPaths, loadLog, readingFor } from "../logs.ts";
import { warn } from "../terminal.ts";

interface Flags extends LogFlags {
  readonly margin?: number;
  readonly seed?: number;
  readonly keep?: string;
  readonly json?: boolean;
  readonly report?: string;
}

export function define(command: Command): void {
  command
    .argument("<problem>", "a problem file")
    .argument("<plan>", "its plan")
    .argument("<codebook>", "its codebook")
    .option("--margin <share>", "for the run with no feedback; default: 0.1", signed)
    .option("--seed <n>", "of the losses and the network code; default: 1", whole)
    .option("--keep <folder>", "leave what each source sent here, as ID.bin")
    .option("--json", "print everything as JSON")
    .option("--report <file>", "write an HTML page");
  addLogFlags(command).action(run);
}

async function run(problemPath: string, planPath: string, bookPath: string, flags: Flags): Promise<void> {
  const { keep, report, json, margin, seed } = flags;
  const inputs = [problemPath, planPath, bookPath];
  const logs = checkLogPaths(flags, inputs, [report]);
  const problem = await readDocument(problemPath, parseProblem);
  const plan = await readDocument(planPath, parsePlan);
  const book = await readDocument(bookPath, parseCodebook);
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
    solve: async (input, options) =>
      solve(input, { ...options, tolerance: 1e-4, backend: await loadBackend() }),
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
