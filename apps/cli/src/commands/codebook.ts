import { makeCodebook, makeFrameCodebook } from "@rateflow/coding";
import { InputError, type Problem, parsePlan } from "@rateflow/model";
import type { ProjectFile } from "@rateflow/project";
import { type Radio, radios } from "@rateflow/radio";
import type { Command } from "commander";
import { orWithUnit, radioPath, readRadio } from "../equipment-flags.ts";
import { checkPaths, readDocument, writeOutput } from "../files.ts";
import { count, positive, whole } from "../flag-values.ts";
import { showNote } from "../flag-words.ts";
import { addProjectFlags, type ProjectFlags } from "../import-flags.ts";
import { jsonText } from "../json-text.ts";
import { addLogFlags, type LogFlags } from "../log-flags.ts";
import { checkLogPaths, loadLog, readProblemAndLog } from "../logs.ts";
import { progressOf, warn } from "../terminal.ts";

interface Flags extends LogFlags, ProjectFlags {
  readonly blockLength?: number;
  readonly step?: number;
  readonly out?: string;
  readonly payload?: number;
  readonly overhead?: number;
  readonly wait?: number | string;
  readonly radio?: string;
  readonly requestsPerDay?: number;
  readonly memory?: number;
}

export function define(command: Command): void {
  command
    .argument("<problem>", "a problem or a project")
    .argument("<plan>", "its plan; either may be - for standard input")
    .option("--block-length <n>", "for streams: samples coded together; default: 1024", count)
    .option("--step <size>", "for a discrete model whose symbols count steps; default: as imported", positive)
    .option("--out <file>", "write here instead of to standard output")
    .optionsGroup("For frames, which any of these flags asks for:")
    .option("--payload <bytes>", "the most in a frame, from 11; default: the radio's, or 222", count)
    .option("--overhead <bytes>", "what the radio adds to each frame; default: the radio's, or 13", whole)
    .option(
      "--wait <time>",
      "the longest that a reading may wait: samples, or such as 6h; default: 256",
      orWithUnit(count),
    )
    .option("--radio <name|file>", "take the payload and the overhead from this radio")
    .option("--requests-per-day <n>", "the most to one sensor, or 0; default: no limit", whole)
    .option(
      "--memory <bytes>",
      "in which a sensor keeps sent frames; default: 832, or 3.25 times the wait",
      whole,
    );
  addProjectFlags(addLogFlags(command)).action(run);
}

/** The frame of the radio that is named. Otherwise only the overhead, of a preset whose frames the problem's links have. */
async function frameOf(
  radio: string | undefined,
  { links }: Problem,
): Promise<Partial<Radio["frame"]> | undefined> {
  const named = await readRadio(radio);
  if (typeof named === "object") return named.frame;
  const presets = Object.entries<Radio>(radios);
  if (named !== undefined) return presets.find(([name]) => name === named.toLowerCase())?.[1].frame;
  const [, like] =
    presets.find(([, { frame }]) => links.some(({ payload }) => payload === 8 * frame.payloadBytes)) ?? [];
  return like && { overheadBytes: like.frame.overheadBytes };
}

/** A project with a radio, or with settings for frames, asks for frames. */
function frameSettingsOf({ frames, radio, payload }: ProjectFile): Partial<Flags> | undefined {
  const own =
    typeof radio === "object"
      ? { payload: radio.frame.payloadBytes, overhead: radio.frame.overheadBytes }
      : { radio };
  return (frames ?? radio) === undefined
    ? undefined
    : { wait: 256, ...own, ...(payload && { payload }), ...frames };
}

async function run(problemPath: string, planPath: string, given: Flags): Promise<void> {
  checkPaths([problemPath, planPath]);
  const {
    problem,
    project,
    flags: read,
  } = await readProblemAndLog(problemPath, given, "readings", [given.out]);
  const flags = { ...(project && given.blockLength === undefined && frameSettingsOf(project)), ...read };
  const logs = checkLogPaths(flags, [problemPath, planPath, radioPath(flags.radio)], [flags.out]);
  const plan = await readDocument(planPath, parsePlan);
  const { payload, overhead, wait, radio, requestsPerDay, memory, bin, step } = flags;
  const forFrames = [payload, overhead, wait, radio, requestsPerDay, memory].some(
    (flag) => flag !== undefined,
  );
  if (forFrames && flags.blockLength !== undefined)
    throw new InputError("--block-length", "is for streams; for frames, give --wait");
  const past = await loadLog(logs, flags, {
    sources: problem.sources,
    others: problem.nodes.map(({ id }) => id),
    ...(problem.model.kind === "discrete" && { discrete: forFrames ? "numbers" : "symbols" }),
  });
  if (forFrames) {
    const frame = await frameOf(radio, problem);
    const options = {
      payload: payload ?? frame?.payloadBytes,
      overhead: overhead ?? frame?.overheadBytes,
      wait,
      requestsPerDay,
      memory,
      bin,
      step,
    };
    const { codebook } = makeFrameCodebook(problem, plan, past, {
      ...options,
      onNote: showNote,
      onProgress: progressOf("Fitting"),
    });
    return writeOutput(flags.out, jsonText(codebook));
  }
  const { codebook } = makeCodebook(problem, plan, past, {
    blockLength: flags.blockLength,
    bin: flags.bin,
    step: flags.step,
    onNote: showNote,
  });
  writeOutput(flags.out, jsonText(codebook));
  const { cycle, guides, sources, blockLength } = codebook;
  const mean = (field: "bits" | "saving"): number =>
    cycle.flat().reduce((sum, guide) => sum + guides[guide][field], 0) / cycle.length;
  const planned = sources.reduce((sum, { rate }) => sum + rate, 0);
  const [bits, alone, rates] = [mean("bits"), mean("bits") + mean("saving"), planned].map((each) =>
    each.toPrecision(4),
  );
  warn(
    `In blocks of ${blockLength}, these readings would take about ${bits} bits per sample before headers, or ${alone} with each sensor alone. The plan has ${rates}.`,
  );
}
