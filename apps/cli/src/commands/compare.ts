import { parseProblem } from "@rateflow/model";
import { compare } from "@rateflow/planner";
import { formatComparison } from "@rateflow/report/text";
import type { Command } from "commander";
import { exitCodeOf } from "../exit-codes.ts";
import { readDocument, writeOutput } from "../files.ts";
import { jsonText } from "../json-text.ts";
import { type SolverFlags, solveOptions, withSolverFlags } from "../solver-flags.ts";
import { interruptibly } from "../terminal.ts";

export function define(command: Command): void {
  withSolverFlags(command.argument("<problem>", "a problem file, or - for standard input"))
    .option("--json", "print the comparison, with the plan, as JSON")
    .action(run);
}

async function run(path: string, flags: SolverFlags & { json?: boolean }): Promise<void> {
  const problem = await readDocument(path, parseProblem);
  const comparison = await interruptibly(async (signal) =>
    compare(problem, await solveOptions(flags, signal)),
  );
  process.exitCode = exitCodeOf(comparison.plan.status);
  const { plan, ...findings } = comparison;
  writeOutput("-", flags.json ? jsonText({ ...findings, plan }) : formatComparison(problem, comparison));
}
