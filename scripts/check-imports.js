// Fails on an import that runs against the package order in docs/architecture.md, that closes a circle of
// files or folders, or that a test's package does not declare.
import { join, relative } from "node:path";
import { circlesAmong } from "./imports/circles.js";
import { isInside, undeclaredImports } from "./imports/declared.js";
import { importsUnder } from "./imports/read.js";
import { members, readManifest, root } from "./workspace.js";

const mayImport = {
  project: ["model", "radio", "scenario", "topology"],
  placement: ["model", "graph", "proof", "planner"],
  report: ["model", "proof"],
  study: ["model", "radio", "generate", "planner", "lp"],
  coding: ["model", "graph", "polymatroid", "proof", "compress", "fit", "netcode", "frames"],
  netcode: ["model", "graph", "polymatroid", "proof"],
  scenario: [
    "model",
    "graph",
    "polymatroid",
    "tables",
    "logs",
    "networks",
    "topology",
    "compress",
    "fit",
    "generate",
  ],
  generate: ["model", "graph", "polymatroid", "radio", "topology"],
  networks: ["model", "radio", "tables", "topology"],
  topology: ["model", "graph", "radio"],
  logs: ["model", "tables"],
  tables: ["model"],
  firmware: ["model", "frames"],
  gateway: ["model", "frames"],
  frames: ["model", "graph", "compress", "fit"],
  fit: ["polymatroid", "compress"],
  planner: ["model", "graph", "polymatroid", "proof", "optim", "lp"],
  proof: ["model", "graph", "polymatroid"],
  radio: ["model"],
  "lp-highs": ["lp"],
  "lp-glpk": ["lp"],
  "lp-js": ["lp"],
};
const packages = members.filter(({ group }) => group === "packages").map(({ name }) => name);

function importsOutOfOrder({ name, group, folder, manifest }, imports) {
  const allowed = group === "apps" ? packages : (mayImport[name] ?? []);
  const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).map(
    (specifier) => ({ file: join(folder, "package.json"), specifier }),
  );
  const isAllowed = ({ specifier, target }) => {
    if (target) return isInside(folder, target);
    const sibling = /^@rateflow\/([^/]+)/.exec(specifier)?.[1];
    return !sibling || allowed.includes(sibling);
  };
  return [...dependencies, ...imports]
    .filter((entry) => !isAllowed(entry))
    .map(({ file, specifier }) => `${relative(root, file)}: ${name} may not import ${specifier}`);
}

function describeCircle(circle) {
  const steps = circle.map(({ file, specifier }) => `\n  ${relative(root, file)} imports ${specifier}`);
  return `Imports run in a circle among ${circle.map(({ from }) => relative(root, from)).join(", ")}:${steps.join("")}`;
}

const faults = members.flatMap((member) => {
  const [source, tests] = ["src", "test"].map((part) => importsUnder(join(member.folder, part)));
  return [
    ...importsOutOfOrder(member, source),
    ...circlesAmong(source).map(describeCircle),
    ...undeclaredImports(member, tests),
  ];
});

// The root's tests have all of scripts/ among their inputs.
const folder = join(root, "test");
const rootTests = importsUnder(folder).filter(({ target }) => !isInside(join(root, "scripts"), target ?? ""));
faults.push(...undeclaredImports({ folder, manifest: readManifest(folder) }, rootTests));

for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
