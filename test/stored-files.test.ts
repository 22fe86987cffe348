// Files as each format stored them. They must open, whole, in every release: never edit or regenerate them.
import { readFileSync } from "node:fs";
import { decodeReadings } from "@rateflow/coding";
import { Encoder, Gateway, parseFrameCodebook } from "@rateflow/frames";
import { parseCodebook, parsePlan, parseProblem, parseRequests } from "@rateflow/model";
import { verify } from "@rateflow/planner";
import { buildProject, parseProject } from "@rateflow/project";
import { parseRadio } from "@rateflow/radio";
import { readingsToCsv } from "@rateflow/report/text";
import { parseResults, parseStudy, pointKey, studyFingerprint, studyPoints } from "@rateflow/study";
import { expect, it } from "vitest";

const read = (name, format = 1) =>
  readFileSync(new URL(`fixtures/format-${format}/${name}`, import.meta.url), "utf8");

it.each([
  ["lossless", 1],
  ["ceo-lifetime", 1],
  ["infeasible", 1],
  ["radio", 2],
])("the %s problem and plan open whole, and the plan holds", (name, format) => {
  const [problem, plan] = [read(`${name}.json`, format), read(`${name}.plan.json`, format)];
  expect(parseProblem(problem)).toEqual(JSON.parse(problem));
  expect(parsePlan(plan)).toEqual(JSON.parse(plan));
  expect(verify(parseProblem(problem), parsePlan(plan)).status).toBe(JSON.parse(plan).status);
});

it("a plan with a stop code and recoveries opens whole, and holds", () => {
  const [problem, text] = ["problem.json", "plan.json"].map((name) =>
    readFileSync(new URL(`fixtures/plan-trace-1/${name}`, import.meta.url), "utf8"),
  );
  const plan = parsePlan(text);
  expect(plan).toEqual(JSON.parse(text));
  expect(plan).toMatchObject({ stopCode: "iteration-limit", recoveries: { "lp-rescaled": 1 } });
  expect(plan.trace.flatMap(({ recoveries }) => recoveries ?? [])).toEqual([plan.recoveries]);
  expect(verify(parseProblem(problem), plan).status).toBe("feasible");
});

it("a study's results open whole, and a sweep would resume from them", () => {
  const study = parseStudy(read("study.json"));
  const results = parseResults(read("results.jsonl"));
  expect(results).toEqual(
    read("results.jsonl")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );
  expect(new Set(results.map((result) => result.study))).toEqual(new Set([studyFingerprint(study)]));
  expect(new Set(results.map(pointKey))).toEqual(new Set(studyPoints(study).map(pointKey)));
});

it("a radio's file opens whole", () => {
  expect(parseRadio(read("radio-file.json", 2))).toEqual(JSON.parse(read("radio-file.json", 2)));
});

it.each(["gaussian", "discrete", "ceo"])(
  "a %s codebook opens whole, and its streams decode as they did",
  (name) => {
    const stored = (ending) =>
      readFileSync(new URL(`fixtures/compression-1/${name}.${ending}`, import.meta.url));
    const book = parseCodebook(stored("book.json"));
    expect(book).toEqual(JSON.parse(stored("book.json")));
    expect(parseRequests(stored("requests.json"))).toEqual(JSON.parse(stored("requests.json")));
    const { readings, estimate } = decodeReadings(book, [{ name, bytes: stored("bin") }]);
    const columns = [...readings.columns, ...(estimate ? [{ source: "estimate", values: estimate }] : [])];
    expect(readingsToCsv({ ...readings, columns })).toBe(String(stored("csv")));
  },
);

it("a codebook for frames opens whole, its frames decode as they did, and its encoders still write them", () => {
  const stored = (name) => readFileSync(new URL(`fixtures/frames-1/${name}`, import.meta.url), "utf8");
  const book = parseFrameCodebook(stored("book.json"));
  expect(book).toEqual(JSON.parse(stored("book.json")));
  const log = JSON.parse(stored("log.json"));
  const frames = stored("frames.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const gateway = new Gateway(book);
  const readings = frames
    .filter(({ up, lost }) => up && !lost)
    .flatMap(({ source, at, up }) => gateway.receive({ source, at, bytes: Buffer.from(up, "hex") }).readings);
  for (const [source, pairs] of Object.entries(log)) {
    const own = readings
      .filter((reading) => reading.source === source)
      .map(({ time, value }) => [time / 1000, value]);
    expect(own.sort(([a], [b]) => a - b)).toEqual(pairs);
    const encoder = new Encoder(book, source);
    const its = frames.filter((frame) => frame.source === source);
    const events = [
      ...pairs.map(([time, value]) => [time, () => encoder.push(time, value)]),
      ...its.map(({ at }) => [at, () => encoder.tick(at)]),
      ...its
        .filter(({ down, lost }) => down && !lost)
        .map(({ at, down }) => [at, () => encoder.hear(Buffer.from(down, "hex"))]),
    ].sort(([a], [b]) => a - b);
    const written = [...events.flatMap(([, run]) => run()), ...encoder.flush()].map((bytes) =>
      Buffer.from(bytes).toString("hex"),
    );
    expect(written.sort()).toEqual(its.flatMap(({ up }) => up ?? []).sort());
  }
});

it("a project opens whole and builds its problem, whose geography and tree plan open too", async () => {
  const stored = (name) => readFileSync(new URL(`fixtures/project-1/${name}`, import.meta.url), "utf8");
  const open = async (name) => [{ name, data: stored(name) }];
  const project = parseProject(stored("rateflow.yaml"));
  expect(project).toMatchObject({ gateways: ["007"], assumed: ["step"], frames: { wait: "2h" } });
  const [problem, plan] = [parseProblem(stored("problem.json")), parsePlan(stored("tree.json"))];
  expect([problem, plan]).toEqual([JSON.parse(stored("problem.json")), JSON.parse(stored("tree.json"))]);
  for (const each of [problem, (await buildProject(project, { open })).problem])
    expect(verify(each, plan).status).toBe("feasible");
});
