import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { scratch } from "../apps/cli/test/command.ts";
import { root } from "../scripts/workspace.js";

it("the manual builds with every export documented, and its pages link to files", () => {
  const folder = scratch();
  execFileSync(process.execPath, [join(root, "apps/manual/build.js"), folder]);
  const pages = ["index.html", ...readdirSync(join(folder, "documents")).map((name) => `documents/${name}`)];
  const broken = pages.flatMap((page) =>
    [...readFileSync(join(folder, page), "utf8").matchAll(/(?:href|src)="(?!https?:)([^"#]+)/g)]
      .map(([, target]) => join(folder, dirname(page), target))
      .filter((path) => !existsSync(path) || !statSync(path).isFile() || path.endsWith(".md")),
  );
  expect(broken).toEqual([]);
  expect(pages.length).toBeGreaterThan(readdirSync(join(root, "docs")).length);
  expect(readFileSync(join(folder, "functions/_rateflow_planner.solve.html"), "utf8")).toContain(
    "Finds the best rates and flows",
  );
});
