import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { loadCase } from "../../../test/cases.ts";
import { rateflow, scratch } from "./command.ts";

async function solved(problem) {
  const cwd = scratch({ "problem.json": problem });
  await rateflow(["solve", "problem.json", "--out", "plan.json"], { cwd });
  const run = (name, ...flags) => rateflow([name, "problem.json", "plan.json", ...flags], { cwd });
  return { cwd, run };
}

it.each([
  ["butterfly", []],
  ["fork", ["broadcasts.csv", "budgets.csv"]],
])("export writes the tables that %s can fill", async (name, more) => {
  const { cwd, run } = await solved(loadCase(name));
  await run("export", "--out-dir", "out");
  const usual = [
    "energy.csv",
    "links.csv",
    "nodes.csv",
    "plan.dot",
    "plan.graphml",
    "rates.csv",
    "routes.csv",
    "schedule.csv",
  ];
  expect(readdirSync(join(cwd, "out")).sort()).toEqual([...more, ...usual]);
});

it("simulate tells of erasures and of budgets overrun", async () => {
  const { run } = await solved({
    ...loadCase("fork"),
    budgets: [{ id: "air", limit: 1.5, uses: [{ broadcast: 0 }] }],
  });
  const { stdout } = await run("simulate", "--block-length", "48", "--margin", "0.5");
  expect(stdout).toMatch(/on 2 links and 1 broadcast\n/);
  expect(stdout).toMatch(/Budgets over their limit\n.*\n +air +2 +1\.5\n/);
  // Half of the 24 that the broadcast offers, and none of the 9 that follow.
  expect(stdout).toMatch(/hearers lost 3[4-7]\.\d% of the symbols\n.*\n +t +\d+ of 200\n/);
});
