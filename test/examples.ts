import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";

export function blocksOf(page, language) {
  return [...readFileSync(page, "utf8").matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
}

/** Runs a `js` block in a folder. What it prints must be what its `// →` comments say. */
export function runExample(code, cwd) {
  writeFileSync(join(cwd, "example.mjs"), code);
  const printed = execFileSync(process.execPath, ["example.mjs"], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, FORCE_COLOR: "0", NO_COLOR: undefined },
  });
  expect(printed.trimEnd().split("\n")).toEqual([...code.matchAll(/\/\/ → (.*)/g)].map((match) => match[1]));
}
