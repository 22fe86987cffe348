import { generateProblem } from "@rateflow/generate";
import { createOneShotBackend } from "@rateflow/lp";
import { createGlpkBackend } from "@rateflow/lp-glpk";
import { createHighsBackend } from "@rateflow/lp-highs";
import { createJsBackend } from "@rateflow/lp-js";
import { describe, expect, it } from "vitest";
import { loadCase, optima } from "../../../test/cases.ts";
import { compare, solve, verify } from "../src/index.ts";

const backend = await createHighsBackend();
const backends = [backend, await createGlpkBackend(), await createJsBackend()];

function expectProved(plan, name) {
  expect(plan.status).toBe(optima[name] === null ? "infeasible" : "optimal");
  expect(Math.abs(plan.objective - optima[name])).toBeLessThanOrEqual(
    (plan.tolerance + 1e-8) * plan.objective,
  );
}

describe.each(backends)("on $name", (backend) => {
  it.each(Object.keys(optima))("the exact method proves %s", async (name) => {
    expectProved(await solve(loadCase(name), { backend, method: "exact" }), name);
  });
  it.each(["paper-slepian-wolf", "paper-ceo"])("subgradient proves one percent on %s", async (name) => {
    expectProved(await solve(loadCase(name), { backend, method: "subgradient", tolerance: 1e-2 }), name);
  });
  it.each(["paper-slepian-wolf", "paper-ceo", "paper-lifetime", "lossless-lifetime"])(
    "bundle proves 1e-4 on %s",
    async (name) => {
      expectProved(await solve(loadCase(name), { backend, method: "bundle", tolerance: 1e-4 }), name);
    },
  );
});

it("with the paper's steps, the dual and the average approach the optimum from their own sides", async () => {
  const subgradient = { step: { kind: "power", a: 8, alpha: 0.8 }, burnIn: 50 };
  const plan = await solve(loadCase("paper-slepian-wolf"), {
    backend,
    method: "subgradient",
    subgradient,
    minIterations: 600,
  });
  const optimum = optima["paper-slepian-wolf"];
  const last = plan.trace.at(-1);
  expect(plan.trace[49].objective).toBeNull();
  expect(
    plan.trace.every(({ dual, lowerBound }) => dual <= lowerBound + 1e-6 && lowerBound <= optimum + 1e-5),
  ).toBe(true);
  expect(last.dual / optimum).toBeGreaterThan(0.97);
  expect(last.recovered / optimum).toBeCloseTo(1, 1);
  expect(last.violation).toBeGreaterThan(0);
  expect(last.violation).toBeLessThan(plan.trace[55].violation);
});

describe("limits", () => {
  const problem = loadCase("paper-slepian-wolf");

  it.each(["exact", "subgradient", "bundle"])(
    "%s returns a valid plan and its true gap at an iteration limit",
    async (method) => {
      const seen = [];
      const plan = await solve(problem, {
        backend,
        method,
        maxIterations: 1,
        onProgress: (point) => seen.push(point),
      });
      expect(plan).toMatchObject({
        status: "feasible",
        stoppedBy: "the iteration limit",
        iterations: 1,
        trace: seen,
      });
      expect(verify(problem, plan).gap).toBeCloseTo(plan.gap, 12);
      expect(plan.lowerBound).toBeLessThan(optima["paper-slepian-wolf"] + 1e-5);
    },
  );

  it("an abort from the event loop stops a long run", async () => {
    const controller = new AbortController();
    const subgradient = { step: { kind: "power", a: 1e-9, alpha: 1 }, burnIn: 0 };
    const onProgress = ({ iteration }) => iteration === 1 && setTimeout(() => controller.abort());
    const plan = await solve(problem, {
      backend,
      method: "subgradient",
      subgradient,
      minIterations: 1e9,
      signal: controller.signal,
      onProgress,
    });
    expect(verify(problem, plan).objective).toBeCloseTo(plan.objective, 9);
    expect(controller.signal.aborted).toBe(true);
  });

  it("no time gives the first plan, or none where shortest paths do not fit", async () => {
    expect(await solve(problem, { backend, timeLimit: 0 })).toMatchObject({
      status: "feasible",
      stoppedBy: "the time limit",
    });
    expect(await solve(loadCase("infeasible-ceo"), { backend, timeLimit: 0 })).toMatchObject({
      status: "unknown",
      objective: null,
    });
  });
});

it("with one terminal the default is Fujishige's method, until many sources of one price must trade", async () => {
  const problem = generateProblem({ sources: 60, terminals: 1, headroom: 1 });
  const plan = await solve(problem, { backend });
  expect(plan).toMatchObject({ status: "optimal", method: "fujishige" });
  const capacity = plan.terminals[0].rates.reduce((total, { rate }) => total + rate, 0) / 60;
  const [to] = problem.terminals;
  const links = problem.sources.flatMap((from) => [
    { from, to, capacity },
    { from, to, cost: 2 },
  ]);
  expect(await solve({ ...problem, links }, { backend })).toMatchObject({
    status: "optimal",
    method: "exact",
  });
});

it.each(["paper-slepian-wolf", "lossless-lifetime", "paper-lifetime"])(
  "a stop before the first LP still proves a bound on %s",
  async (name) => {
    const { lowerBound } = await solve(loadCase(name), { backend, maxIterations: 0 });
    expect([lowerBound > 0, lowerBound <= optima[name]]).toEqual([true, true]);
  },
);

it("a stop before the first LP still gives a plan where greedy rates do not fit", async () => {
  const problem = loadCase("two-binary-sources");
  expect(await solve(problem, { backend, method: "exact", maxIterations: 0 })).toMatchObject({
    status: "feasible",
  });
});

it("a link a trillion times dearer than the plan costs the proof nothing", async () => {
  const problem = loadCase("paper-ceo");
  for (const [e, link] of problem.links.entries()) link.cost = e % 3 ? 1e-6 * (1 + e / 7) : 1e6 * (1 + e / 7);
  expect((await solve(problem, { backend })).status).toBe("optimal");
});

it("a backend that calls nonsense optimal yields no wrong plan", async () => {
  const liar = createOneShotBackend({
    name: "liar",
    solve: ({ columns, rows }) => ({
      status: "optimal",
      values: columns.map(() => 0),
      duals: rows.map(() => 1),
    }),
  });
  const plan = await solve(loadCase("paper-slepian-wolf"), { backend: liar });
  expect(plan).toMatchObject({
    status: "feasible",
    stoppedBy: expect.stringContaining("liar backend (numerical-failure"),
  });
});

it("every model is disposed, whatever ends the solve", async () => {
  let open = 0;
  const counting = {
    ...backend,
    createModel() {
      const model = backend.createModel();
      const { dispose } = model;
      open++;
      return Object.assign(model, { dispose: () => [open--, dispose()] });
    },
  };
  const onProgress = () => {
    throw new Error("from the callback");
  };
  for (const method of ["exact", "bundle"]) {
    await solve(loadCase("infeasible-ceo"), { backend: counting, method });
    await solve(loadCase("paper-lifetime"), { backend: counting, method, maxIterations: 2 });
    await expect(solve(loadCase("paper-ceo"), { backend: counting, method, onProgress })).rejects.toThrow(
      "from the callback",
    );
  }
  expect(open).toBe(0);
});

it("an infeasible lossless problem names its cut", async () => {
  const { infeasibility } = await solve(loadCase("infeasible-lossless"), { backend });
  const binaryEntropy = -(0.1 * Math.log2(0.1) + 0.9 * Math.log2(0.9));
  expect(infeasibility.cut).toEqual({
    sources: ["a"],
    needed: expect.closeTo(binaryEntropy, 12),
    links: [0],
    capacity: 0.4,
  });
  expect(infeasibility.reason).toMatch(/"t" needs 0.468996 bits .* source "a", .* "a" → "t" allows only 0.4/);
});

it("a rank function stands in for the model", async () => {
  const { model: _, ...network } = loadCase("two-binary-sources");
  const rank = { size: 2, rank: (subset) => Math.sqrt(subset.length) };
  const plan = await solve(network, { backend, rank });
  expect(plan.objective).toBeCloseTo(0.8 + 3 * (Math.SQRT2 - 0.8), 9);
  expect(verify(network, plan, { rank }).status).toBe("optimal");
  await expect(
    solve(network, { backend, rank: { size: 2, rank: (subset) => subset.length ** 2 } }),
  ).rejects.toThrow(/not monotone and submodular/);
});

it.each([
  ["paper-ceo", { method: "full-lp" }, /lossless problems only/],
  ["butterfly", { method: "fujishige" }, /one terminal/],
  ["butterfly", { tolerance: 0 }, /^tolerance/],
  ["butterfly", { backend: undefined }, /needs an LP backend/],
])("%s refuses %o", async (name, options, message) => {
  await expect(solve(loadCase(name), { backend, ...options })).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

it("full-lp refuses 17 sources, and a coarse high-resolution step is refused by source", async () => {
  const problem = loadCase("paper-slepian-wolf");
  const sources = problem.nodes.slice(0, 17).map(({ id }) => id);
  await expect(solve({ ...problem, sources }, { backend, method: "full-lp" })).rejects.toThrow(
    /at most 16 sources/,
  );
  await expect(solve({ ...problem, model: { ...problem.model, step: 3 } }, { backend })).rejects.toThrow(
    /source "n\d+" has a negative .*"dithered"/,
  );
});

it("an upgrade's value is the objective's slope", async () => {
  for (const [name, list, field] of [
    ["ceo-tight-links", "links", "capacity"],
    ["paper-lifetime", "nodes", "battery"],
  ]) {
    const problem = loadCase(name);
    const { plan, linkUpgrades, batteryUpgrades } = await compare(problem, { backend, tolerance: 1e-9 });
    const [{ link, node, value }] = [...linkUpgrades, ...batteryUpgrades];
    const item = problem[list][link] ?? problem.nodes.find(({ id }) => id === node);
    const step = 1e-3 * item[field];
    item[field] += step;
    expect(
      (plan.objective - (await solve(problem, { backend, tolerance: 1e-9 })).objective) / step / value,
    ).toBeCloseTo(1, 1);
  }
});

it("equal quantizers and a tree have their closed forms on a star", async () => {
  const star = {
    format: "rateflow/1",
    nodes: [{ id: "a" }, { id: "b" }, { id: "t" }],
    links: [
      { from: "a", to: "t", cost: 1 },
      { from: "b", to: "t", cost: 5 },
      { from: "b", to: "a", cost: 9 },
    ],
    sources: ["a", "b"],
    terminals: ["t"],
    model: { kind: "ceo", variance: 1, noise: [0.25, 0.25], distortion: 0.2 },
  };
  const { plan, alternatives } = await compare(star, { backend });
  // Each adds a precision of 2, with r = ½ bit; the cheap one is decoded first.
  expect(alternatives[0].objective).toBeCloseTo(
    0.5 + 0.5 * Math.log2(3) + 5 * (0.5 + 0.5 * Math.log2(5 / 3)),
    6,
  );
  expect(alternatives[2].objective).toBeCloseTo(plan.objective, 5);
});

it("full-lp holds every flow from the start, and so solves one LP", async () => {
  let solves = 0;
  const counting = {
    name: "counting",
    createModel() {
      const model = backend.createModel();
      const { solve: own } = model;
      return Object.assign(model, { solve: (options) => ++solves && own(options) });
    },
  };
  expectProved(
    await solve(loadCase("paper-slepian-wolf"), { backend: counting, method: "full-lp" }),
    "paper-slepian-wolf",
  );
  expect(solves).toBe(1);
});
