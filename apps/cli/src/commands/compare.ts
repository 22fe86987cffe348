import { formatComparison } from "@rateflow/report/text";
import { caveats } from "@rateflow/report/view";
import type { Command } from "commander";
import { exitCodeOf } from "../exit-codes.ts";
import { checkPaths, writeOutput } from "../files.ts";
import { addProjectFlags } from "../import-flags.ts";
import { jsonText } from "../json-text.ts";
import { writeOrRescue } from "../rescue.ts";
import { type SolverFlags, withSolverFlags } from "../solver-flags.ts";
import { outcomeText } from "../solving/outcome-text.ts";
import { Solver } from "../solving/solver.ts";
import { warn } from "../terminal.ts";

export function define(command: Command): void {
  withSolverFlags(
    command.argument("[problem]", "a problem, a project, or - for standard input; default: rateflow.yaml"),
  ).option("--json", "print the comparison, with the plan, as JSON");
  addProjectFlags(command).action(run);
}

async function run(path: string | undefined, flags: SolverFlags & { json?: boolean }): Promise<void> {
  checkPaths([path, flags.start]);
  const solver = new Solver(flags);
  const { problem, plan } = await solver.solve(path, [], "result");
  const comparison = await solver.comparison();
  process.exitCode = exitCodeOf(plan.status);
  if (flags.json) {
    const whole = comparison ?? { alternatives: [], linkUpgrades: [], batteryUpgrades: [], plan };
    writeOrRescue("-", jsonText(whole), "comparison.json");
    for (const caveat of problem ? caveats(problem) : []) warn(caveat);
  } else if (problem && comparison) writeOutput("-", formatComparison(problem, comparison));
  else writeOutput("-", `${outcomeText({ problem, plan })}\n`);
  if (!comparison) warn(`There is no comparison: stopped by ${solver.stop.reason}.`);
}
