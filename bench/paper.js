// npm run paper -- [--seed N] [--out FOLDER]: the paper's three experiments, with its parameters and methods.
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { solve } from "@rateflow/planner";
import { drawConvergence, drawNetwork } from "@rateflow/report";
import { formatCsv } from "@rateflow/report/text";
import { generateProblem } from "@rateflow/scenario";
import { backends, table } from "./measure.js";
import { paperSettings } from "./paper-settings.js";

const ITERATIONS = { subgradient: 2000, bundle: 200 };
const FIELDS = ["iteration", "dual", "lowerBound", "recovered", "violation", "objective"];

const { values } = parseArgs({
  options: { seed: { type: "string", default: "1" }, out: { type: "string", default: "results/paper" } },
});
const folder = resolve(process.env.INIT_CWD ?? ".", values.out);
const backend = await backends.highs();
const digits = (value, count = 6) => Number(value.toPrecision(count));
mkdirSync(folder, { recursive: true });

const row = table(
  "experiment",
  "method",
  "iterations",
  "best dual value",
  "recovered point",
  "its shortfall, bits",
  "repaired plan",
  "proved gap",
  "exact optimum",
);
for (const [experiment, settings] of Object.entries(paperSettings)) {
  const problem = generateProblem({ experiment, seed: Number(values.seed) });
  const count = ITERATIONS[settings.method];
  const plan = await solve(problem, { backend, ...settings, minIterations: count, maxIterations: count });
  const exact = await solve(problem, { backend });
  const write = (name, text) => writeFileSync(join(folder, `${experiment}-${name}`), text);
  write("problem.json", JSON.stringify(problem));
  write("plan.json", JSON.stringify(plan));
  write("trace.csv", formatCsv([FIELDS, ...plan.trace.map((point) => FIELDS.map((field) => point[field]))]));
  write("network.svg", drawNetwork(problem, plan));
  write("convergence.svg", drawConvergence(problem, plan.trace));
  const { recovered, violation } = plan.trace.at(-1);
  const dual = Math.max(...plan.trace.map((point) => point.dual));
  row(
    experiment,
    settings.method,
    plan.iterations,
    digits(dual),
    digits(recovered),
    digits(violation, 2),
    digits(plan.objective),
    plan.gap.toExponential(0),
    digits(exact.objective),
  );
}
console.log(`\nTraces and figures are in ${values.out}.`);
