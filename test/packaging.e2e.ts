// Packs every package, and installs the tarballs into empty folders outside the checkout.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, it } from "vitest";
import { scratch } from "../apps/cli/test/command.ts";
import { members, readManifest, root } from "../scripts/workspace.js";
import { casePath } from "./cases.ts";
import { blocksOf, runExample } from "./examples.ts";

/** A user's environment: nothing of this checkout on the path, so no pnpm. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|NODE_PATH|NODE_ENV)/i.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
};

function run(cwd, command, args, expected = 0) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(expected);
  return stdout + stderr;
}

const tool = (name) => join(root, "node_modules/.bin", name);
const published = members.filter(({ manifest }) => !manifest.private);
const byName = new Map(published.map((member) => [member.manifest.name, member]));
const shelf = mkdtempSync(join(tmpdir(), "rateflow-packs-"));
const tarball = ({ name }) => join(shelf, `${name}.tgz`);
afterAll(() => rmSync(shelf, { recursive: true }));
for (const member of published) run(member.folder, tool("pnpm"), ["pack", "--out", tarball(member)]);

/** These packages and what they declare that they need, and nothing else. */
function install(names, others = []) {
  const needed = new Set(names.map((name) => byName.get(`@rateflow/${name}`)));
  for (const { manifest } of needed) {
    for (const dependency of Object.keys(manifest.dependencies ?? {}))
      if (byName.has(dependency)) needed.add(byName.get(dependency));
  }
  const folder = scratch({ "package.json": { private: true, type: "module" } });
  run(folder, "npm", [
    "install",
    "--no-audit",
    "--no-fund",
    "--prefer-offline",
    ...[...needed].map(tarball),
    ...others,
  ]);
  return folder;
}

const examplesOf = (page) => blocksOf(join(root, page), "js");

it.each(published)("$name passes publint and are-the-types-wrong", (member) => {
  run(root, tool("publint"), ["run", tarball(member), "--strict"]);
  if (member.group === "packages") run(root, tool("attw"), [tarball(member), "--profile", "esm-only"]);
});

it.each(published.filter(({ group }) => group === "packages"))(
  "$name runs its README and type-checks, installed alone",
  ({ name }) => {
    const examples = examplesOf(`packages/${name}/README.md`);
    const alsoImported = [...examples.join().matchAll(/"@rateflow\/([\w-]+)/g)].map((match) => match[1]);
    const folder = install([name, ...alsoImported]);
    for (const code of examples) runExample(code, folder);
    writeFileSync(join(folder, "use.ts"), `export * from "@rateflow/${name}";\n`);
    run(folder, tool("tsc"), [
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2023",
      "use.ts",
    ]);
  },
);

it.each([
  ["highs", "Highs"],
  ["glpk", "Glpk"],
  ["js", "Js"],
])("the planner solves with only the %s backend", (name, title) => {
  const code = `
    import { readFileSync } from "node:fs";
    import { create${title}Backend } from "@rateflow/lp-${name}";
    import { solve } from "@rateflow/planner";
    const plan = await solve(JSON.parse(readFileSync(${JSON.stringify(casePath("paper-slepian-wolf"))})), { backend: await create${title}Backend() });
    console.log(plan.status, plan.objective.toFixed(2)); // → optimal 550.34`;
  runExample(code, install(["planner", `lp-${name}`]));
});

it("the planner solves with a third party's backend and a user's rank function", () => {
  const folder = install(["planner"], [`highs@${readManifest(root).dependencies.highs}`]);
  const own = examplesOf("docs/backends.md").filter((code) => !code.includes('"@rateflow/lp-'));
  expect(own.length).toBeGreaterThan(0);
  for (const code of own) runExample(code, folder);
});

it("the planner solves for a user's own region", () => {
  const [code] = examplesOf("docs/regions.md");
  runExample(code, install(["planner", "lp-highs"]));
});

it("the programmers' page works from an empty folder", () => {
  const [folder, page] = [scratch(), join(root, "docs/programming.md")];
  symlinkSync(root, join(folder, "rateflow"));
  run(folder, "bash", ["-ec", blocksOf(page, "sh")[0]]);
  for (const code of blocksOf(page, "js")) runExample(code, join(folder, "my-app"));
});

it.each(published)("$name has a version, and its changelog begins with it", ({ folder, manifest }) => {
  expect(manifest.version).not.toBe("0.0.0");
  expect(/^## (.*)/m.exec(readFileSync(join(folder, "CHANGELOG.md"), "utf8"))[1]).toBe(manifest.version);
});

function expectWorkingCommand(folder) {
  const rateflow = (args, expected) =>
    run(folder, join(folder, "node_modules/.bin/rateflow"), args, expected);
  expect(rateflow(["solve", casePath("butterfly"), "--report", "plan.html"])).toContain("costs 7 ");
  expect(rateflow(["solve", casePath("butterfly"), "--backend", "js"])).toContain("costs 7 ");
  expect(
    rateflow([
      "import",
      "--nodes",
      join(root, "examples/orchard-nodes.csv"),
      "--radius",
      "62",
      "--terminal",
      "gate",
    ]),
  ).toContain("rateflow/1");
  expect(rateflow(["solve", join(root, "examples/valley.yaml"), "--tree"])).toContain(
    "With one parent a node",
  );
  const stored = (ending) => join(root, `test/fixtures/compression-1/gaussian.${ending}`);
  expect(rateflow(["decode", stored("book.json"), stored("bin")])).toBe(readFileSync(stored("csv"), "utf8"));
  writeFileSync(join(folder, "study.json"), JSON.stringify({ format: "rateflow-study/1", generator: {} }));
  expect(rateflow(["sweep", "study.json"])).toContain("1 optimal");
  expect(["glpk.js", "bullmq"].filter((name) => existsSync(join(folder, "node_modules", name)))).toEqual([]);
  expect(rateflow(["solve", casePath("butterfly"), "--backend", "glpk"], 2)).toContain(
    "npm install @rateflow/lp-glpk",
  );
  expect(rateflow(["worker", "--queue", "redis://127.0.0.1"], 2)).toContain("npm install bullmq ioredis");
}

it("the command works without GLPK, and finds it once it is installed", () => {
  expectWorkingCommand(install(["cli"]));
  const folder = install(["cli", "lp-glpk"]);
  expect(
    run(folder, "npx", ["--no", "rateflow", "solve", casePath("butterfly"), "--backend", "glpk"]),
  ).toContain("on glpk");
});

it("npm installs a working command from the last commit", { timeout: 1_200_000 }, () => {
  expect(readManifest(root).dependencies).toEqual(byName.get("@rateflow/cli").manifest.dependencies);
  expectWorkingCommand(install([], [`git+${pathToFileURL(root).href}`]));
});
