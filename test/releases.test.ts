// Programs written against a release must compile and run. RATEFLOW_PACKAGES=folder tries them on another
// checkout's built packages, such as the release's own.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratch } from "../apps/cli/test/command.ts";
import { root } from "../scripts/workspace.js";

const folder = join(root, "test/releases");
const releases = readdirSync(folder).flatMap((name) => /^(\w+)\.ts$/.exec(name)?.[1] ?? []);
const exportsOf = (release) => JSON.parse(readFileSync(join(folder, `${release}.exports.json`), "utf8"));

/** A user's project, in which every package resolves. */
function project() {
  const cwd = scratch();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(process.env.RATEFLOW_PACKAGES ?? join(root, "packages"), join(cwd, "node_modules/@rateflow"));
  return cwd;
}

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  return { status, output: stdout + stderr };
}

const compile = (cwd, ...files) =>
  run(
    cwd,
    join(root, "node_modules/.bin/tsc"),
    "--strict",
    "--skipLibCheck",
    "--module",
    "nodenext",
    "--target",
    "es2023",
    ...files,
  );

/** A module that exports all these names again, and so compiles only while each exists. */
const reexporting = (exports) =>
  Object.entries(exports)
    .map(
      ([entry, names], at) =>
        `export type { ${names.map((name) => `${name} as ${name}${at}_`)} } from "${entry}";`,
    )
    .join("\n");

it.each(releases)("the exports of %s exist, and its program compiles and runs", (release) => {
  const cwd = project();
  copyFileSync(join(folder, `${release}.ts`), join(cwd, "program.mts"));
  writeFileSync(join(cwd, "exports.mts"), reexporting(exportsOf(release)));
  expect(compile(cwd, "program.mts", "exports.mts")).toEqual({ status: 0, output: "" });
  expect(run(cwd, process.execPath, "program.mjs")).toEqual({ status: 0, output: "done\n" });
});

it("an export that is gone fails that check", () => {
  const cwd = project();
  writeFileSync(join(cwd, "exports.mts"), reexporting({ "@rateflow/graph": ["Graph", "Gone"] }));
  expect(compile(cwd, "exports.mts").output).toMatch(/^[^\n]*no exported member 'Gone'[^\n]*\n$/);
});
