import { createHighsBackend } from "@rateflow/lp-highs";
import { expect, it } from "vitest";
import { loadCase } from "../../../test/cases.ts";
import {
  failedResult,
  parseResults,
  parseStudy,
  pointKey,
  resultCurves,
  resultTable,
  runPoint,
  studyFingerprint,
  studyPoints,
} from "../src/index.ts";

const backend = await createHighsBackend();
const format = "rateflow-study/1";
const generated = {
  format,
  generator: { experiment: "ceo" },
  grid: { distortion: [0.002, 0.004], sources: [5, 8, 9] },
  seeds: 4,
  methods: ["exact", "bundle"],
};

it("the points are the product of grid, seeds and methods, each with its own key", () => {
  const points = studyPoints(parseStudy(JSON.stringify(generated)));
  expect(new Set(points.map(pointKey)).size).toBe(2 * 3 * 4 * 2);
  expect(points[9]).toEqual({ parameters: { distortion: 0.002, sources: 8 }, seed: 1, method: "bundle" });
});

it("the fingerprint follows what results depend on, and nothing else", () => {
  const print = (change) => studyFingerprint(parseStudy({ ...generated, ...change }));
  expect(print({ seeds: 9, grid: {}, name: "other" })).toBe(print({}));
  expect(new Set([{}, { tolerance: 0.1 }, { generator: { experiment: "lifetime" } }].map(print)).size).toBe(
    3,
  );
});

it("a fixed problem follows its closed form, and infeasible or refused points are rows", async () => {
  const study = parseStudy(
    { format, problem: "two.json", grid: { capacityScale: [0.5, 1, 2] }, methods: ["default"] },
    () => loadCase("two-binary-sources"),
  );
  const results = await Promise.all(studyPoints(study).map((point) => runPoint(study, point, backend)));
  const rest = -(0.1 * Math.log2(0.1) + 0.9 * Math.log2(0.9));
  expect(results.map(({ status, objective }) => [status, objective])).toEqual([
    ["infeasible", null],
    ["optimal", expect.closeTo(0.8 + 3 * (0.2 + rest), 9)],
    ["optimal", expect.closeTo(1 + 3 * rest, 9)],
  ]);
  expect(parseResults(results.map((result) => `${JSON.stringify(result)}\n`).join(""))).toEqual(results);
  expect(resultTable(study, results).map((row) => row.slice(0, 4))[1]).toEqual([
    0.5,
    1,
    "default",
    "infeasible",
  ]);
  const refused = await runPoint(
    parseStudy(generated),
    { parameters: {}, seed: 1, method: "full-lp" },
    backend,
  );
  expect(refused).toMatchObject({
    status: "error",
    message: expect.stringContaining("lossless problems only"),
  });
});

it("curves give the mean and range of the seeds that have a plan", () => {
  const study = parseStudy({ ...generated, grid: { sources: [5] }, methods: ["exact"] });
  const results = studyPoints(study).map((point, i) => ({
    ...failedResult(study, point, ""),
    objective: [1, null, 2, 6][i],
  }));
  expect(resultCurves(study, results).points).toEqual([
    { series: "", x: 5, mean: 3, low: 1, high: 6, count: 3, runs: 4 },
  ]);
});

it.each([
  [{ grid: { distorsion: [1] } }, /^grid: distorsion: unknown setting/],
  [{ grid: { sources: [5, -1] } }, /^grid: sources: expected a whole number/],
  [{ grid: { sources: [5, 5] } }, /^grid.sources: repeats a value/],
  [{ methods: ["fast"] }, /^methods\[0\]/],
  [{ seed: 3 }, /"seed"/],
  [{ generator: undefined }, /a problem or a generator/],
  [
    { generator: undefined, problem: loadCase("butterfly"), seeds: 1 },
    /^grid: model: unknown field "distortion"/,
  ],
  [{ seeds: 1e6 }, /more than the limit/],
  [{ format: "rateflow-study/2" }, /newer/],
])("refuses study %#", (change, message) => {
  expect(() => parseStudy({ ...generated, ...change })).toThrow(message);
});

it("a broken line of results is named", () => {
  expect(() => parseResults("\n{oops\n")).toThrow(/^line 2: column 2/);
});
