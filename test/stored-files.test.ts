// Files as format 1 stored them. They must open, whole, in every release: never edit or regenerate them.
import { readFileSync } from "node:fs";
import { parsePlan, parseProblem } from "@rateflow/model";
import { verify } from "@rateflow/planner";
import { parseResults, parseStudy, pointKey, studyFingerprint, studyPoints } from "@rateflow/study";
import { expect, it } from "vitest";

const read = (name) => readFileSync(new URL(`fixtures/format-1/${name}`, import.meta.url), "utf8");

it.each(["lossless", "ceo-lifetime", "infeasible"])(
  "the %s problem and plan open whole, and the plan holds",
  (name) => {
    const [problem, plan] = [read(`${name}.json`), read(`${name}.plan.json`)];
    expect(parseProblem(problem)).toEqual(JSON.parse(problem));
    expect(parsePlan(plan)).toEqual(JSON.parse(plan));
    expect(verify(parseProblem(problem), parsePlan(plan)).status).toBe(JSON.parse(plan).status);
  },
);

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
