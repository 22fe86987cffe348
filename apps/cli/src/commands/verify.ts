import { parsePlan } from "@rateflow/model";
import { verify } from "@rateflow/proof";
import type { Command } from "commander";
import { checkPaths, readDocument, writeOutput } from "../files.ts";
import { addProjectFlags, type ProjectFlags } from "../import-flags.ts";
import { jsonText } from "../json-text.ts";
import { readProblem } from "../problems.ts";

export function define(command: Command): void {
  command
    .argument("<problem>", "a problem or a project")
    .argument("<plan>", "a plan file; either may be - for standard input")
    .option("--json", "print what was recomputed as JSON");
  addProjectFlags(command).action(run);
}

async function run(
  problemPath: string,
  planPath: string,
  { json, fields }: ProjectFlags & { json?: boolean },
): Promise<void> {
  checkPaths([problemPath, planPath]);
  const found = verify(
    (await readProblem(problemPath, fields)).problem,
    await readDocument(planPath, parsePlan),
  );
  const text =
    found.status === "infeasible"
      ? "The certificate holds: the problem is infeasible.\n"
      : `The plan holds: ${found.status}, objective ${Number(found.objective.toPrecision(9))}, proved gap ${found.gap.toExponential(1)}.\n`;
  writeOutput("-", json ? jsonText(found) : text);
}
