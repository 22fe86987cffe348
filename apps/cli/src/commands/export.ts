import { extname, join } from "node:path";
import { InputError, parsePlan } from "@rateflow/model";
import { verify } from "@rateflow/planner";
import {
  hasDegrees,
  type PlanTable,
  planTables,
  planToCsv,
  planToDot,
  planToGeojson,
  planToGraphml,
  planToKml,
} from "@rateflow/report/text";
import { type Command, Option } from "commander";
import { checkPaths, makeFolder, readDocument, writeOutput } from "../files.ts";
import { addProjectFlags, type ProjectFlags } from "../import-flags.ts";
import { readProblem } from "../problems.ts";

const formats = ["csv", "dot", "graphml", "geojson", "kml"] as const;

/** A format 1 problem has nothing to put in these. */
const radioFiles = ["broadcasts.csv", "budgets.csv"];

interface Flags extends ProjectFlags {
  readonly format?: (typeof formats)[number];
  readonly table?: PlanTable;
  readonly out?: string;
  readonly outDir?: string;
}

export function define(command: Command): void {
  command
    .argument("<problem>", "a problem or a project")
    .argument("<plan>", "its plan; either may be - for standard input")
    .addOption(new Option("--format <name>", "default: by the ending of --out, or csv").choices(formats))
    .addOption(new Option("--table <name>", "the CSV table; default: rates").choices(planTables))
    .option("--out <file>", "write here instead of to standard output")
    .addOption(
      new Option("--out-dir <folder>", "write every table and format there").conflicts([
        "out",
        "format",
        "table",
      ]),
    );
  addProjectFlags(command).action(run);
}

async function run(
  problemPath: string,
  planPath: string,
  { format, table, out, outDir, fields }: Flags,
): Promise<void> {
  checkPaths([problemPath, planPath], [out]);
  const chosen = format ?? formats.find((name) => extname(out ?? "").toLowerCase() === `.${name}`) ?? "csv";
  if (table && chosen !== "csv") throw new InputError("", `--table is for CSV, not ${chosen}`);
  const { problem, opened } = await readProblem(problemPath, fields, [out]);
  const plan = await readDocument(planPath, parsePlan);
  verify(problem, plan);
  const writers: Record<string, () => string> = {
    ...Object.fromEntries(planTables.map((name) => [`${name}.csv`, () => planToCsv(problem, plan, name)])),
    "plan.dot": () => planToDot(problem, plan),
    "plan.graphml": () => planToGraphml(problem, plan),
    "plan.geojson": () => planToGeojson(problem, plan),
    "plan.kml": () => planToKml(problem, plan),
  };
  if (outDir === undefined)
    return writeOutput(out, writers[chosen === "csv" ? `${table ?? "rates"}.csv` : `plan.${chosen}`]());
  // The slow part comes first, while Ctrl-C still ends the command at once.
  const texts = Object.entries(writers)
    .filter(([name]) => problem.format !== "rateflow/1" || !radioFiles.includes(name))
    .filter(([name]) => !/geojson|kml/.test(name) || hasDegrees(problem))
    .map(([name, write]) => [name, write()]);
  makeFolder(outDir);
  checkPaths(
    [problemPath, planPath, ...(opened?.files ?? [])],
    texts.map(([name]) => join(outDir, name)),
  );
  for (const [name, text] of texts) writeOutput(join(outDir, name), text);
}
