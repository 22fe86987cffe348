import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { root } from "../scripts/workspace.js";

// The benchmarks import the packages' inner modules, which no type check follows.
it("the benchmarks load, and race a case against the floor", () => {
  const args = ["--expose-gc", "bench/run.js", "--only", "paper-ceo", "--runs", "1"];
  const output = execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  expect(output).toMatch(/\| paper-ceo \| default \| [\d.]+ m?s \|/);
  expect(output).toMatch(/\| paper-ceo \| floor \| [\d.]+ m?s \|/);
});
