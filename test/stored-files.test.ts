// Files as each format stored them. They must open, whole, in every release: never edit or regenerate them.
import { readFileSync } from "node:fs";
import { decodeReadings } from "@rateflow/coding";
import { parseCodebook, parsePlan, parseProblem, parseRequests } from "@rateflow/model";
import { verify } from "@rateflow/planner";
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
