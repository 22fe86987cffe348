import { parsePlan } from "@rateflow/model";
import { type SimulateOptions, simulate } from "@rateflow/netcode";
import type { Command } from "commander";
import { checkPaths, readDocument, writeOutput } from "../files.ts";
import { count, signed, whole } from "../flag-values.ts";
import { addProjectFlags, type ProjectFlags } from "../import-flags.ts";
import { jsonText } from "../json-text.ts";
import { readProblem } from "../problems.ts";
import { codedText, routedText } from "../simulation-text.ts";

export function define(command: Command): void {
  command
    .argument("<problem>", "a problem or a project")
    .argument("<plan>", "its plan; either may be - for standard input")
    .option("--block-length <n>", "samples coded together; default: up to 64, as time allows", count)
    .option("--margin <share>", "added to every rate, or taken if negative; default: 0.1", signed)
    .option("--field <size>", "2 or 256; default: 256", count)
    .option("--trials <n>", "blocks to decode, or to send through losses; default: 200", whole)
    .option("--seed <n>", "default: 1", whole)
    .option("--json", "print everything as JSON");
  addProjectFlags(command).action(run);
}

async function run(
  problemPath: string,
  planPath: string,
  { json, fields, ...options }: SimulateOptions & ProjectFlags & { json?: boolean },
): Promise<void> {
  checkPaths([problemPath, planPath]);
  const { problem } = await readProblem(problemPath, fields);
  const simulation = simulate(problem, await readDocument(planPath, parsePlan), options);
  if (json) writeOutput("-", jsonText(simulation));
  else
    writeOutput(
      "-",
      simulation.kind === "coded" ? codedText(problem, simulation) : routedText(problem, simulation),
    );
}
