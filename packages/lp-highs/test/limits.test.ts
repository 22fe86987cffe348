import type { LpModel } from "@rateflow/lp";
import loadHighs from "highs";
import { afterEach, expect, it, vi } from "vitest";
import { abortedAfter, ringCover } from "../../lp/test/covering.ts";
import { createHighsBackend } from "../src/index.ts";
import { defaults, runWithRetry } from "../src/run.ts";
import { Strategy } from "../src/strategy.ts";

afterEach(() => vi.restoreAllMocks());

/** Holds every heap at its present size, so that HiGHS really runs out. */
const capMemory = () =>
  vi.spyOn(WebAssembly.Memory.prototype, "grow").mockImplementation(() => {
    throw new RangeError("the heap is capped");
  });

const tooLarge = { status: "too-large", message: expect.stringMatching(/out of memory/) };
const costing = (objective: number) => ({ status: "optimal", objective: expect.closeTo(objective) });

it.each([
  ["one large edit", 1, 1_000_000],
  ["many small edits", 200, 5000],
])("survives a heap filled by %s", async (_, edits, count) => {
  const backend = await createHighsBackend();
  const [model, earlier, unused] = [5, 7, 9].map((size) => ringCover(backend, size));
  expect(await earlier.solve()).toMatchObject(costing(3.5));
  capMemory();
  const columns = Array(count).fill({ cost: 9, lower: 0, upper: 1, indices: [0], values: [1] });
  for (let edit = 0; edit < edits; edit++) model.addColumns(columns);
  unused.dispose();
  const later = ringCover(backend, 11);
  earlier.setCosts([0], [0]);
  expect(await model.solve()).toEqual(tooLarge);
  expect(await Promise.all([earlier.solve(), later.solve()])).toMatchObject([costing(3), costing(5.5)]);
  expect(await model.solve()).toEqual(tooLarge);
  model.removeColumns(Array.from({ length: edits * count }, (_, at) => 5 + at));
  expect(await model.solve()).toMatchObject(costing(2.5));
});

it.each([undefined, { aborted: false }])(
  "survives a heap filled by a solve, with signal %j",
  async (signal) => {
    const backend = await createHighsBackend();
    const model = ringCover(backend, 100_001);
    capMemory();
    expect(await model.solve({ signal })).toEqual(tooLarge);
    model.dispose();
    expect(await ringCover(backend, 5).solve()).toMatchObject(costing(2.5));
  },
);

it("survives a heap filled by empty models", async () => {
  const backend = await createHighsBackend();
  const grow = capMemory();
  const models: LpModel[] = [];
  while (grow.mock.calls.length === 0) models.push(backend.createModel());
  expect(await models.at(-1)?.solve()).toEqual(tooLarge);
  expect(await models[0].solve()).toMatchObject(costing(0));
  for (const model of models) model.dispose();
});

it("reports a failed reload, and tries again at the next solve", async () => {
  const backend = await createHighsBackend();
  const model = ringCover(backend, 5);
  capMemory();
  ringCover(backend, 300_000).dispose();
  vi.spyOn(WebAssembly, "instantiate").mockRejectedValueOnce(new RangeError("no room"));
  expect(await model.solve()).toEqual({ status: "too-large", message: expect.stringMatching(/no room/) });
  const heard: string[] = [];
  expect(await model.solve({ onRecovery: (kind) => heard.push(kind) })).toMatchObject(costing(2.5));
  expect(heard).toEqual(["reloaded"]);
});

it("stops between pivots when the signal turns, and goes on afterwards", async () => {
  const backend = await createHighsBackend();
  const model = ringCover(backend, 501);
  expect(await model.solve({ signal: abortedAfter(50) })).toEqual({ status: "time-limit" });
  expect(await model.solve({ signal: abortedAfter(50) })).toEqual({ status: "time-limit" });
  expect(await model.solve({ signal: { aborted: false } })).toMatchObject(costing(250.5));
  model.setCosts([0], [0]);
  expect(await model.solve()).toMatchObject(costing(250));
});

it("picks the same of many optima with a signal as without", async () => {
  const backend = await createHighsBackend();
  const polled = await ringCover(backend, 500).solve({ signal: { aborted: false } });
  expect(polled).toEqual(await ringCover(backend, 500).solve());
});

it("retries with HiGHS's own small_matrix_value, and then puts its own back", async () => {
  const highs = await loadHighs();
  const model = highs.createModel();
  const own = model.options.get("small_matrix_value");
  model.options.set(defaults);
  const stalling = new Strategy({});
  vi.spyOn(stalling, "tries").mockReturnValue([{ simplex_iteration_limit: 0 }].values() as never);
  for (const cost of [2, 3]) model.addCol(cost, 0, Infinity, { indices: [], values: [] });
  model.addRow(4, Infinity, { indices: [0, 1], values: [1, 1] });
  const used: unknown[] = [];
  const run = model.raw.run.bind(model.raw);
  model.raw.run = () => {
    used.push(model.options.get("small_matrix_value"));
    return run();
  };
  expect(runWithRetry(highs, model, stalling, {})).toMatchObject(costing(8));
  expect([...used, model.options.get("small_matrix_value")]).toEqual([1e-12, own, 1e-12]);
});

it("a large model gets a short primal try after a few columns, until one stalls or a row is a cut", () => {
  const triesAfter = (strategy, columns) => {
    strategy.addColumns(columns);
    return [...strategy.tries(6000, 9000)].map((settings) => settings.simplex_strategy);
  };
  const stalling = new Strategy(defaults);
  expect([3000, 10, 10].map((columns) => triesAfter(stalling, columns))).toEqual([[1], [0, 1], [1]]);
  const cut = new Strategy(defaults);
  cut.addRows([{ lower: 0, upper: 1, indices: [0, 1], values: [1, 1] }]);
  expect(triesAfter(cut, 10)).toEqual([1]);
  expect(triesAfter(new Strategy({ simplex_strategy: 4 }), 10)).toEqual([4]);
});

it.each([
  ["time_limit", { time_limit: 0 }],
  ["simplex_iteration_limit", { simplex_iteration_limit: 2 }],
  ["ipm_iteration_limit", { solver: "ipm", ipm_iteration_limit: 1 }],
])("keeps to the user's %s, with no retry", async (name, solverOptions) => {
  const model = ringCover(await createHighsBackend({ solverOptions }), 101);
  const onRecovery = vi.fn();
  const result = await model.solve({ timeLimit: 100, onRecovery });
  expect(result).toEqual({ status: "time-limit", message: `the ${name} of HiGHS` });
  expect(onRecovery).not.toHaveBeenCalled();
});

it("solves within the user's limits, and keeps to a call's shorter one", async () => {
  const solverOptions = { time_limit: 100, simplex_iteration_limit: 10_000 };
  const model = ringCover(await createHighsBackend({ solverOptions }), 101);
  expect(await model.solve({ timeLimit: 0 })).toEqual({ status: "time-limit" });
  expect((await model.solve()).status).toBe("optimal");
});
