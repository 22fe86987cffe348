import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { rateflow, scratch } from "./command.ts";

const example = (name) => fileURLToPath(new URL(`../../../examples/valley-${name}.csv`, import.meta.url));

it.each([
  [[], true],
  [["--predict"], false],
])("with %j, whether compare and the report warn of an unused past: %s", async (flags, warns) => {
  const cwd = scratch();
  const run = (...args) => rateflow(args, { cwd });
  const files = ["--nodes", example("nodes"), "--readings", example("readings")];
  const network = ["--terminal", "farm", "--radius", "20", "--step", "0.1"];
  const imported = await run("import", ...files, ...network, ...flags, "--out", "p.json");
  const [text, json] = await Promise.all([run("compare", "p.json"), run("compare", "p.json", "--json")]);
  await run("solve", "p.json", "--report", "p.html");
  const report = readFileSync(join(cwd, "p.html"), "utf8");
  const warning = /23\.2 bits per sample alone and 18\.1 jointly/;
  for (const said of [imported.stderr, text.stdout, json.stderr, report])
    expect(warning.test(said)).toBe(warns);
});
