import { parse } from "node:path";
import { formatSummary } from "@rateflow/report/text";
import type { Command } from "commander";
import { exitCodeOf } from "../exit-codes.ts";
import { checkPaths, writeOutput } from "../files.ts";
import { addProjectFlags } from "../import-flags.ts";
import { jsonText } from "../json-text.ts";
import { writeOrRescue } from "../rescue.ts";
import { type SolverFlags, withSolverFlags } from "../solver-flags.ts";
import { outcomeText } from "../solving/outcome-text.ts";
import type { ReportNews, ReportOrder } from "../solving/report-thread.ts";
import { type Outcome, Solver } from "../solving/solver.ts";
import { Thread } from "../solving/thread.ts";
import { warn } from "../terminal.ts";

/** Seconds after a stop by which the report does without the comparison, and the command without the report. */
const COMPARISON_GRACE = 1;
const REPORT_GRACE = 2.4;

interface Flags extends SolverFlags {
  readonly json?: boolean;
  readonly out?: string;
  readonly report?: string;
}

export function define(command: Command): void {
  withSolverFlags(
    command.argument("[problem]", "a problem, a project, or - for standard input; default: rateflow.yaml"),
  )
    .option("--tree", "give each node one parent, for one terminal or for gateways")
    .option("--json", "print the plan instead of a summary")
    .option("--out <file>", "write the plan")
    .option("--report <file>", "write an HTML page with the plan in pictures");
  addProjectFlags(command).action(run);
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  // A plan may replace the one that it starts from.
  checkPaths([path], [flags.out, flags.report]);
  checkPaths([path, flags.start], [flags.report]);
  const solver = new Solver(flags);
  if (flags.report === undefined) return writePlan(await solver.solve(path, [flags.out]), flags);

  // It loads while the planner works, so that little is left to do after a stop.
  const painter = new Thread<ReportOrder, ReportNews>("./report-thread.js");
  const { problem, plan } = await solver.solve(
    path,
    [flags.out, flags.report],
    flags.tree ? undefined : "extra",
  );
  writePlan({ problem, plan }, flags);
  let page: string | undefined;
  if (problem) {
    const isCompared = plan.objective !== null && !flags.tree;
    const comparison = isCompared ? await solver.comparison(COMPARISON_GRACE) : undefined;
    const name = path === undefined || path === "-" ? undefined : parse(path).name;
    painter.order({ problem: { name, ...problem }, plan, comparison });
    page = await painter.answer("page", solver.stop, REPORT_GRACE);
    if (page && isCompared && !comparison)
      warn(`The report has no comparison: stopped by ${solver.stop.reason}.`);
  }
  if (page) writeOrRescue(flags.report, page, "plan.html");
  else warn(`${flags.report} was not written: stopped by ${solver.stop.reason} before the report was drawn.`);
}

function writePlan(outcome: Outcome, { json, out, report }: Flags): void {
  const { problem, plan } = outcome;
  process.exitCode = exitCodeOf(plan.status);
  const asJson = json || out === "-";
  const toFile = out !== undefined && out !== "-";
  const text = asJson || toFile ? jsonText(plan) : "";
  const printed = toFile && writeOrRescue(out, text, "plan.json") === "printed";
  if (report !== "-" && !printed) {
    if (asJson) writeOrRescue("-", text, "plan.json");
    else writeOutput("-", problem ? formatSummary(problem, plan) : `${outcomeText(outcome)}\n`);
  }
  if (asJson && plan.status !== "optimal") warn(outcomeText(outcome));
}
