// Fails on an import or a dependency that runs against the package order in docs/architecture.md.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { members, root } from "./workspace.js";

const mayImport = {
  report: ["model", "proof"],
  study: ["model", "radio", "generate", "scenario", "planner", "lp"],
  coding: ["model", "graph", "polymatroid", "proof", "compress", "fit", "netcode"],
  netcode: ["model", "graph", "polymatroid", "proof"],
  scenario: ["model", "graph", "polymatroid", "radio", "tables", "logs", "networks", "fit", "generate"],
  generate: ["model", "graph", "polymatroid", "radio"],
  networks: ["model", "graph", "radio", "tables"],
  logs: ["model", "tables"],
  tables: ["model"],
  fit: ["model", "polymatroid"],
  planner: ["model", "graph", "polymatroid", "proof", "optim", "lp"],
  proof: ["model", "graph", "polymatroid"],
  radio: ["model"],
  "lp-highs": ["lp"],
  "lp-glpk": ["lp"],
  "lp-js": ["lp"],
};
const packages = members.filter(({ group }) => group === "packages").map(({ name }) => name);
const specifiers = /\b(?:from|import|require)\s*\(?\s*["']([^"'\s]+)["']/g;
const faults = [];

for (const { name, group, folder, manifest } of members) {
  const allowed = group === "apps" ? packages : (mayImport[name] ?? []);
  const check = (specifier, file) => {
    // A file that is read as text, such as an example, is data and not code.
    if (specifier.endsWith("?raw")) return;
    const target = /^@rateflow\/([^/]+)/.exec(specifier)?.[1];
    const escapes = specifier.startsWith(".") && !resolve(dirname(file), specifier).startsWith(folder + sep);
    if (escapes || (target && !allowed.includes(target))) {
      faults.push(`${relative(root, file)}: ${name} may not import ${specifier}`);
    }
  };
  for (const dependency of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
    check(dependency, join(folder, "package.json"));
  }
  for (const entry of readdirSync(join(folder, "src"), { recursive: true })) {
    if (!/\.tsx?$/.test(entry)) continue;
    const file = join(folder, "src", entry);
    for (const [, specifier] of readFileSync(file, "utf8").matchAll(specifiers)) check(specifier, file);
  }
}

for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
