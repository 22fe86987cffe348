import { makeCodebook } from "@rateflow/coding";
import { parsePlan, parseProblem } from "@rateflow/model";
import type { Command } from "commander";
import { readDocument, writeOutput } from "../files.ts";
import { count, positive } from "../flag-values.ts";
import { showNote } from "../flag-words.ts";
import { jsonText } from "../json-text.ts";
import { addLogFlags, type LogFlags } from "../log-flags.ts";
import { checkLogPaths, loadLog } from "../logs.ts";
import { warn } from "../terminal.ts";

interface Flags extends LogFlags {
  readonly blockLength?: number;
  readonly step?: number;
  readonly out?: string;
}

export function define(command: Command): void {
  command
    .argument("<problem>", "a problem file")
    .argument("<plan>", "its plan; either may be - for standard input")
    .option("--block-length <n>", "samples coded together; default: 1024", count)
    .option("--step <size>", "for a discrete model whose symbols count steps; default: as imported", positive)
    .option("--out <file>", "write here instead of to standard output");
  addLogFlags(command).action(run);
}

async function run(problemPath: string, planPath: string, flags: Flags): Promise<void> {
  const logs = checkLogPaths(flags, [problemPath, planPath], [flags.out]);
  const problem = await readDocument(problemPath, parseProblem);
  const plan = await readDocument(planPath, parsePlan);
  const past = await loadLog(logs, flags, {
    sources: problem.sources,
    others: problem.nodes.map(({ id }) => id),
    ...(problem.model.kind === "discrete" && { discrete: "symbols" }),
  });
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
