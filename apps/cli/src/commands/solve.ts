import { parseProblem } from "@rateflow/model";
import { solve } from "@rateflow/planner";
import { formatSummary, verdict } from "@rateflow/report/text";
import type { Command } from "commander";
import { exitCodeOf } from "../exit-codes.ts";
import { checkPaths, readDocument, writeOutput } from "../files.ts";
import { jsonText } from "../json-text.ts";
import { type SolverFlags, solveOptions, withSolverFlags } from "../solver-flags.ts";
import { clearStatus, interruptibly, warn } from "../terminal.ts";

interface Flags extends SolverFlags {
  readonly json?: boolean;
  readonly out?: string;
  readonly report?: string;
}

export function define(command: Command): void {
  withSolverFlags(command.argument("<problem>", "a problem file, or - for standard input"))
    .option("--json", "print the plan instead of a summary")
    .option("--out <file>", "write the plan")
    .action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  checkPaths([path], [flags.out, flags.report]);
  const problem = await readDocument(path, parseProblem);
  await interruptibly(async (signal) => {
    const options = await solveOptions(flags, signal);
    const plan = await solve(problem, options);
    clearStatus();
    process.exitCode = exitCodeOf(plan.status);
    if (flags.out !== undefined && flags.out !== "-") writeOutput(flags.out, jsonText(plan));
    const json = flags.json || flags.out === "-";
    if (flags.report !== "-") writeOutput("-", json ? jsonText(plan) : formatSummary(problem, plan));
    if (json && plan.status !== "optimal") warn(verdict(problem, plan));
  });
}
