// npm run bench -- [SUITE | FOLDER] [--only a,b] [--contenders a,b] [--runs N] [--time-limit S]
//   [--seeds 1,2,3] [--against CHECKOUT]
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { parseJson, parseProblem } from "@rateflow/model";
import { logs, startup, sweep } from "./commands.js";
import { compress } from "./compress.js";
import { contenders } from "./contenders.js";
import { frames } from "./frames.js";
import { gateway } from "./gateway.js";
import { kernel } from "./kernel.js";
import { leaks } from "./leaks.js";
import { sites, trees } from "./placement.js";
import { lifetimes, radio, restarts, scale, shapes, standard, terminals, variety } from "./problems.js";
import { raceAll } from "./race.js";
import { restart } from "./restart.js";

function fail(message) {
  console.error(message);
  process.exit(2);
}

const text = { type: "string" };
const {
  values,
  positionals: [choice = "standard"],
} = parseArgs({
  allowPositionals: true,
  options: {
    only: text,
    contenders: text,
    runs: text,
    seeds: text,
    against: text,
    "time-limit": text,
    readings: text,
    step: text,
    figure: text,
  },
});
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? ".", path);
const runs = Number(values.runs ?? 3);

function races(cases, defaultNames = ["floor"], defaultLimit = 30, first = "default") {
  const names = [...new Set([first, ...(values.contenders?.split(",") ?? defaultNames)])];
  if (!names.every((name) => name in contenders))
    fail(`The contenders are ${Object.keys(contenders).join(", ")}.`);
  const chosen = cases.filter(([name]) => values.only?.split(",").includes(name) ?? true);
  if (chosen.length === 0) fail(`The cases are: ${cases.map(([name]) => name).join(", ")}.`);
  const seeded = chosen.flatMap(
    ([name, make]) =>
      values.seeds?.split(",").map((seed) => [`${name} seed ${seed}`, () => make(Number(seed))]) ?? [
        [name, make],
      ],
  );
  const others = values.against ? names.filter((name) => name.startsWith("default")) : [];
  return raceAll(seeded, {
    entrants: [
      ...names.map((name) => ({ name })),
      ...others.map((name) => ({ name, checkout: fromCaller(values.against) })),
    ],
    runs,
    timeLimit: Number(values["time-limit"] ?? defaultLimit),
  });
}

function casesIn(folder) {
  const files = readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .map((name) => [name.slice(0, -5), parseJson(readFileSync(join(folder, name)))]);
  return files
    .filter(([, content]) => content?.format?.startsWith("rateflow/"))
    .map(([name, content]) => [name, () => parseProblem(content)]);
}

const chosenCases = { seeds: values.seeds?.split(",").map(Number), only: values.only };

const suites = {
  standard: () => races(standard),
  variety: () => races(variety),
  methods: () =>
    races(
      standard.filter(([name]) => /wolf|16x3/.test(name)),
      Object.keys(contenders).filter((name) => !/default|floor|fuji/.test(name)),
      30,
      "exact",
    ),
  radio: () => races(radio, ["floor"], 300),
  lifetime: () => races(lifetimes, ["default-1e-3"], 300),
  scale: () => races(scale, ["floor"], 3600),
  rough: () => races(terminals, [], 600, "default-1e-3"),
  fine: () =>
    races(
      terminals.filter(([name]) => !/^[35]000/.test(name)),
      ["floor"],
      600,
    ),
  shapes: () => races(shapes, [], 600),
  restart: () => restart(restarts),
  sites: () => sites(chosenCases),
  trees: () => trees(chosenCases),
  leaks,
  startup,
  sweep,
  logs,
  kernel,
  frames: () => frames({ ...values, readings: values.readings && fromCaller(values.readings) }),
  gateway,
  compress: () =>
    compress({
      ...values,
      readings: values.readings && fromCaller(values.readings),
      figure: values.figure && fromCaller(values.figure),
    }),
};
const folder = fromCaller(choice);
if (!Object.hasOwn(suites, choice) && !existsSync(folder))
  fail(`Give a folder of problems, or one of ${Object.keys(suites).join(", ")}.`);
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
await (Object.hasOwn(suites, choice) ? suites[choice]({ runs }) : races(casesIn(folder)));
