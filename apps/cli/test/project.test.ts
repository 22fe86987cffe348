import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { linesOf, rateflow, scratch } from "./command.ts";

/** A folder with the valley's files in `field`, and a way to run the command there. */
function valley(...names) {
  const cwd = scratch();
  mkdirSync(join(cwd, "field"));
  for (const name of names.length > 0
    ? names
    : [".yaml", "-nodes.csv", "-readings.csv", "-later.csv", "-radio.json"])
    cpSync(new URL(`../../../examples/valley${name}`, import.meta.url), join(cwd, "field", `valley${name}`));
  const run = (line) => rateflow(line.split(" "), { cwd });
  const json = async (line) => {
    const { code, stdout, stderr } = await run(line);
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout);
  };
  return { cwd, run, json, read: (name) => readFileSync(join(cwd, name), "utf8") };
}

it("init lists its guesses, and the project then gives a report in days", async () => {
  const { run, read } = valley("-nodes.csv", "-readings.csv", "-radio.json");
  const { stdout } = await run("init field --battery 1Ah");
  expect(stdout).toMatch(
    /radio: field.valley-radio.json.*1. voltage: .*gateways: took "farm", "school".*step: .*idle: /s,
  );
  const solved = await run("solve field --report plan.html");
  expect(solved.stdout).toMatch(/^Optimal: the first battery lasts [\d.]+ (days|years)/);
  expect(solved.stderr).toContain("still guesses: voltage, gateways, step");
  expect(read("plan.html")).toMatch(
    /scale-bar.*What this plan assumes<.h2><ul><li>The path loss is.*Gateways.*of the time/s,
  );
  expect(await run("init field")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("exists already"),
  });
});

it("import saves its flags with paths from the project, and flags override it", async () => {
  const { run, json, read } = valley();
  const flags =
    "--nodes field/valley-nodes.csv --readings field/valley-readings.csv --gateway farm school --radio sx1276 --voltage 3 --predict";
  const problem = await json(`import ${flags} --save-project field/own.yaml`);
  expect([read("field/own.yaml"), problem.period]).toEqual([
    expect.stringMatching(/^nodes: valley-nodes.csv /m),
    30,
  ]);
  expect(await json("import field/own.yaml")).toEqual(problem);
  const plan = await json("solve field/own.yaml --json --radius 4 --terminal farm --no-predict");
  const direct =
    "--nodes field/valley-nodes.csv --readings field/valley-readings.csv --radius 4 --terminal farm --out p.json";
  await run(`import ${direct}`);
  expect(plan.objective).toBeCloseTo((await json("solve p.json --json")).objective, 9);
  expect((await run("solve p.json --radius 4")).stderr).toBe(
    "error: --radius: overrides a project, but p.json is a problem\n",
  );
});

it("no output replaces a file that the project names", async () => {
  const { run, read } = valley();
  const before = read("field/valley-later.csv");
  const { code, stderr } = await run("solve field/valley.yaml --out field/valley-later.csv");
  expect([code, read("field/valley-later.csv")]).toEqual([2, before]);
  expect(stderr).toContain("already reads or writes that file");
});

it("a tree's plan holds, and is exported with its routes and on a map", async () => {
  const { run, json } = valley();
  expect((await run("solve field/valley.yaml --tree --out plan.json")).stdout).toMatch(
    /^With one parent a node: .* 356.2 days, proved within 2.5% /,
  );
  expect(await json("verify field/valley.yaml plan.json --json")).toMatchObject({ status: "feasible" });
  const routes = (await run("export field/valley.yaml plan.json --table routes")).stdout
    .trim()
    .split("\n")
    .slice(1);
  expect(routes).toHaveLength(8);
  expect(routes).toContainEqual(expect.stringMatching(/^server,lake,hut,1,.*"SF\d+, 13 dBm",51,/));
  const { features } = await json("export field/valley.yaml plan.json --format geojson");
  expect(features.map(({ geometry }) => geometry.type)).toEqual([
    ...Array(10).fill("Point"),
    ...Array(8).fill("LineString"),
  ]);
  expect(features[0]).toMatchObject({
    geometry: { coordinates: [7.3, 46.2] },
    properties: { id: "farm", role: "gateway" },
  });
  expect((await run("solve field/valley.yaml --tree --terminal farm school")).stderr).toContain(
    "make them gateways",
  );
});

it("place mends a network from a file of sites, and writes them into the project", async () => {
  const { cwd, run, json, read } = valley();
  writeFileSync(
    join(cwd, "field/valley-nodes.csv"),
    read("field/valley-nodes.csv").replace("46.1390,7.4410", "46.0940,7.4120"),
  );
  writeFileSync(join(cwd, "sites.csv"), "id,lat,lon\npass,46.121,7.412\npeak,46.1,7.3\ncol,46.1565,7.4035\n");
  const broken = await run("solve field/valley.yaml");
  expect([broken.code, broken.stdout]).toEqual([
    3,
    expect.stringMatching(/"Lake" is 6 km from "Hut".*the radio reaches 4.9 km/),
  ]);
  const placed = await json(
    "place field/valley.yaml --relays 1 --sites sites.csv --save --json --out plan.json",
  );
  expect(placed).toMatchObject({
    status: "optimal",
    chosen: ["pass"],
    objectives: [null, placed.objective],
    sites: [{ latitude: 46.121 }],
  });
  expect(read("field/valley.yaml")).toMatch(
    /# any one of them will do.*\{id: pass, add: true, latitude: 46.121/s,
  );
  expect((await json("verify field/valley.yaml plan.json --json")).objective / placed.objective).toBeCloseTo(
    1,
    5,
  );
});

it("place keeps the best of a problem's own gateways, in a plan of that problem", async () => {
  const { run, json } = valley();
  await run("import field/valley.yaml --out p.json");
  const placed = await json("place p.json --among farm school --choose 1 --json --out plan.json");
  const alone = await json("solve field/valley.yaml --gateway school --json");
  expect([placed.chosen, placed.objective / alone.objective]).toEqual([["school"], expect.closeTo(1, 5)]);
  expect((await json("verify p.json plan.json --json")).objective).toBe(placed.objective);
  expect((await run("place p.json --relays 1")).stderr).toContain("need a project");
});

it("a study varies a project's fields, as flags do", async () => {
  const { cwd, run, json } = valley();
  const study = (grid) =>
    writeFileSync(
      join(cwd, "s.json"),
      JSON.stringify({ format: "rateflow-study/1", problem: "field/valley.yaml", grid }),
    );
  study({ pathloss: [2] });
  expect([(await run("sweep s.json")).stderr, existsSync(join(cwd, "s-results"))]).toEqual([
    expect.stringContaining('did you mean "pathLoss"'),
    false,
  ]);
  study({ pathLoss: [2.5], battery: ["2Ah", "two"] });
  await run("sweep s.json --workers 1");
  const [good, bad] = linesOf(join(cwd, "s-results/results.jsonl")).map((line) => JSON.parse(line));
  expect(good.objective).toBe(
    (await json("solve field/valley.yaml --path-loss 2.5 --battery 2Ah --json")).objective,
  );
  expect(bad).toMatchObject({ status: "error", message: expect.stringContaining("battery: expected") });
});
