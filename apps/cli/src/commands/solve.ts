import { parse } from "node:path";
import { type Plan, type Problem, parseProblem } from "@rateflow/model";
import { compare, type SolveOptions, solve } from "@rateflow/planner";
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
    .option("--report <file>", "write an HTML page with the plan in pictures")
    .action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  checkPaths([path], [flags.out, flags.report]);
  const problem = await readDocument(path, parseProblem);
  await interruptibly(async (signal) => {
    const options = await solveOptions(flags, signal);
    const started = performance.now();
    const plan = await solve(problem, options);
    clearStatus();
    process.exitCode = exitCodeOf(plan.status);
    if (flags.out !== undefined && flags.out !== "-") writeOutput(flags.out, jsonText(plan));
    const json = flags.json || flags.out === "-";
    if (flags.report !== "-") writeOutput("-", json ? jsonText(plan) : formatSummary(problem, plan));
    if (json && plan.status !== "optimal") warn(verdict(problem, plan));
    if (flags.report === undefined) return;
    // The alternatives are an extra, and must not take much longer than the plan did.
    const timeLimit = flags.timeLimit ?? 10 + (2 * (performance.now() - started)) / 1000;
    writeOutput(
      flags.report,
      await report({ name: path === "-" ? undefined : parse(path).name, ...problem }, plan, {
        ...options,
        timeLimit,
      }),
    );
  });
}

async function report(problem: Problem, plan: Plan, options: SolveOptions): Promise<string> {
  const { renderReport } = await import("@rateflow/report");
  const comparison = plan.objective === null ? undefined : await compare(problem, { ...options, plan });
  return renderReport(problem, plan, { comparison });
}
