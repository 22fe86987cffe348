import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { casePath, loadCase } from "../../../test/cases.ts";
import { rateflow, scratch } from "./command.ts";

const butterfly = casePath("butterfly");

it("solves, writes the plan and the report, and the other commands take that plan", async () => {
  const cwd = scratch();
  const solved = await rateflow(["solve", butterfly, "--out", "plan.json", "--report", "plan.html"], { cwd });
  expect(solved).toMatchObject({
    code: 0,
    stderr: "",
    stdout: expect.stringMatching(/^Optimal: the network costs 7 [\s\S]*Saturated links \(7\)/),
  });
  expect(readFileSync(join(cwd, "plan.html"), "utf8")).toContain("A separate stream to each terminal");
  expect(await rateflow(["verify", butterfly, "plan.json"], { cwd })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("The plan holds"),
  });
  expect((await rateflow(["simulate", butterfly, "plan.json"], { cwd })).stdout).toMatch(
    /s +0 of 200[\s\S]*t +0 of 200/,
  );
  expect((await rateflow(["export", butterfly, "plan.json", "--table", "links"], { cwd })).stdout).toContain(
    "2,m,n,1,1,1,true,true,1,1",
  );
  await rateflow(["export", butterfly, "plan.json", "--out-dir", "all"], { cwd });
  expect(readdirSync(join(cwd, "all"))).toHaveLength(8);

  const tampered = readFileSync(join(cwd, "plan.json"), "utf8").replace('"rate":1', '"rate":0.9');
  expect(await rateflow(["verify", butterfly, "-"], { input: tampered })).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/^rejected: link 0/),
  });
});

it.each(["highs", "glpk", "js"])("generate pipes into solve on %s", async (backend) => {
  const input = (await rateflow(["generate", "lifetime", "--seed", "3"])).stdout;
  const { stdout } = await rateflow(["solve", "-", "--json", "--backend", backend], {
    input: Buffer.from(`\uFEFF${input}`, "utf16le"),
  });
  expect(JSON.parse(stdout)).toMatchObject({ status: "optimal", backend });
});

it("imports a log from standard input", async () => {
  const cwd = scratch({ "nodes.csv": "id,x,y\na,0,0\nt,1,0\n" });
  const { stdout, stderr } = await rateflow(
    [
      "import",
      "--nodes",
      "nodes.csv",
      "--readings",
      "-",
      "--radius",
      "1",
      "--terminal",
      "t",
      "--missing",
      "-999",
    ],
    { cwd, input: "time,a\n1,1\n2,2\n3,-999\n4,6\n" },
  );
  expect([JSON.parse(stdout).model.covariance, stderr]).toEqual([
    [[7]],
    expect.stringContaining("over time is not modelled"),
  ]);
});

it.each([
  [["solve", casePath("infeasible-lossless")], 3, /^Infeasible\. Terminal "t" needs/],
  [["compare", casePath("infeasible-ceo")], 3, /least distortion/],
  [["solve", casePath("infeasible-ceo"), "--time-limit", "0"], 4, /no valid plan/],
  [
    ["solve", casePath("paper-slepian-wolf"), "--max-iterations", "1"],
    0,
    /^Stopped by the iteration limit, with a valid plan/,
  ],
  [["solve", casePath("paper-lifetime")], 0, /Nodes that die first[\s\S]* n48 +0.8817 +226.843/],
  [["help", "solve"], 0, /--time-limit/],
])("outcome %#", async (args, code, text) => {
  expect(await rateflow(args)).toMatchObject({ code, stdout: expect.stringMatching(text) });
});

it.each([
  [["solve", "broken.json", "--out", "old.json"], "broken.json: line 2, column 1: broken JSON"],
  [["solve", "wrong.json", "--out", "old.json"], 'wrong.json: sources[0]: unknown node "x"'],
  [["solve", "absent.json"], "absent.json: cannot read it: no such file"],
  [["solve", "."], "it is a folder"],
  [["solve", "old.json", "--out", "./old.json"], "already reads or writes that file"],
  [["solve", butterfly, "--out", "nowhere/plan.json"], "cannot write it"],
  [["solve", butterfly, "--tolerance", "fine"], "Expected a number between 0 and 1"],
  [["solve", butterfly, "--burn-in", "5"], "need --method subgradient"],
  [["compare", butterfly, "--method", "fujishige"], "error: --method: fujishige is for lossless"],
  [["verify", "-", "-"], "only one file"],
  [["verify", butterfly, butterfly], 'expected "rateflow-plan/1"'],
  [["worker", "--queue", "redis://:se/cret@127.0.0.1"], "percent-encoded"],
  [["sweep", "old.json", "--qeue=redis://:secret@127.0.0.1"], "--qeue=redis://***@127.0.0.1"],
  [["slove"], "Did you mean solve?"],
  [[], "Usage:"],
])("bad input %# exits 2, with no stack trace and no file touched", async (args, message) => {
  const cwd = scratch({
    "broken.json": "{\n",
    "wrong.json": { ...loadCase("butterfly"), sources: ["x", "b"] },
    "old.json": "old",
  });
  const { code, stdout, stderr } = await rateflow(args, { cwd });
  expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(stderr).not.toMatch(/\n\s+at |cret/);
  expect([readdirSync(cwd).length, readFileSync(join(cwd, "old.json"), "utf8")]).toEqual([3, "old"]);
});

it("simulate calls nodes by their labels", async () => {
  const problem = loadCase("butterfly");
  const nodes = problem.nodes.map((node) => ({ ...node, label: `Mast ${node.id}` }));
  const cwd = scratch({ "problem.json": { ...problem, nodes } });
  await rateflow(["solve", "problem.json", "--out", "plan.json"], { cwd });
  const { stdout } = await rateflow(["simulate", "problem.json", "plan.json", "--trials", "5"], { cwd });
  expect(stdout).toMatch(/Terminal Mast s:[\s\S]*Mast a, Mast b[\s\S]*Mast t +0 of 5/);
});
