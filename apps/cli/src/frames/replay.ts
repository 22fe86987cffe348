import { join } from "node:path";
import { replayFrames } from "@rateflow/coding";
import type { AirFrame, FrameCodebook } from "@rateflow/frames";
import type { FrameReplay, Plan, Problem } from "@rateflow/model";
import { formatFrameReplay } from "@rateflow/report/text";
import { writeInPieces } from "../draft-file.ts";
import { checkPaths, makeFolder, writeOutput } from "../files.ts";
import { inFlags } from "../flag-words.ts";
import { jsonText } from "../json-text.ts";
import type { LogFlags } from "../log-flags.ts";
import { loadLog } from "../logs.ts";
import { solveRival } from "../rivals.ts";
import { clearStatus, progressOf, warn } from "../terminal.ts";
import { frameLine } from "./frame-lines.ts";

interface Subject {
  readonly problem: Problem;
  readonly plan: Plan;
  readonly book: FrameCodebook;
  readonly inputs: readonly string[];
  readonly logs: readonly string[];
}

interface Flags extends LogFlags {
  readonly loss?: number;
  readonly seed?: number;
  readonly keep?: string;
  readonly json?: boolean;
  readonly report?: string;
}

export async function replayInFrames(
  { problem, plan, book, inputs, logs }: Subject,
  flags: Flags,
): Promise<void> {
  const { loss, seed, keep, json, report, bin = book.clock.bin } = flags;
  const log = await loadLog(logs, flags, {
    sources: problem.sources,
    others: problem.nodes.map(({ id }) => id),
    bin,
    ...(problem.model.kind === "discrete" && { discrete: "numbers" }),
  });
  const notes: string[] = [];
  const run = (onFrame?: (frame: AirFrame) => void): Promise<FrameReplay> =>
    replayFrames(problem, plan, book, log, {
      loss,
      seed,
      solve: solveRival,
      onFrame,
      onProgress: progressOf("Replaying"),
      onNote: (note) => notes.push(inFlags(note)),
    });
  const kept = keep === undefined ? undefined : join(keep, "frames.jsonl");
  if (keep !== undefined) makeFolder(keep);
  checkPaths([...inputs, ...logs], [report, kept]);
  const replay = {
    ...(await (kept ? writeInPieces(kept, (write) => run((frame) => write(frameLine(frame)))) : run())),
    notes,
  };
  clearStatus();
  if (json) for (const note of notes) warn(note);
  writeOutput("-", json ? jsonText(replay) : formatFrameReplay(problem, replay));
  if (report !== undefined)
    writeOutput(report, (await import("@rateflow/report")).renderFrameReplay(problem, replay));
}
