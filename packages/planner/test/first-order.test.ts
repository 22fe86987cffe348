import { generateProblem } from "@rateflow/generate";
import { seededRandom } from "@rateflow/graph";
import { describe, expect, it } from "vitest";
import { assemble } from "../../../scripts/assemble.js";
import { loadCase, seeds } from "../../../test/cases.ts";
import { solve, verify } from "../src/index.ts";
import { FlowKernel, NODE, QUAD } from "../src/methods/first-order/kernel.ts";
import { kernelBase64 } from "../src/methods/first-order/kernel-bytes.ts";
import { randomProblem, withRadios } from "./random-problems.ts";
import { expectNear, expectTruth, highs } from "./truth.ts";

const method = "first-order";
const field = (more) => generateProblem({ cost: "distance", headroom: 1.3, ...more });

describe("the kernel", () => {
  it("has bytes that come from its source", async () => {
    expect(kernelBase64).toBe(await assemble(new URL("../kernel/flow-step.wat", import.meta.url)));
  });

  function filled(terminals, simd) {
    const random = seededRandom(terminals);
    const kernel = new FlowKernel({ nodes: 9, links: 24, terminals }, simd);
    const { floats, integers } = kernel;
    kernel.quads = 6;
    for (let node = 0; node < 9; node++)
      for (let k = 0; k < terminals; k++)
        for (const [name, most] of Object.entries({
          potential: 4,
          anchor: 4,
          step: 0.05,
          supply: 1,
          keep: 1,
        }))
          floats[kernel.nodeAt(node, k) + NODE[name]] = most * random();
    for (let link = 0; link < 24; link++) {
      const at = kernel.quadAt(link >> 2) + (link & 3);
      for (const end of [QUAD.from, QUAD.to])
        integers[at + end] = 4 * kernel.nodeAt(Math.floor(9 * random()), 0);
      for (const name of ["step", "weight", "proximal", "sent", "anchor", "level"])
        floats[at + QUAD[name]] = random();
      floats[at + QUAD.capacity] = [Infinity, 0, 1.5][link % 3];
      for (let j = 0; j < 2 * terminals; j++) floats[at + QUAD.flows + 4 * j] = 2 * random();
    }
    return kernel;
  }

  it.each([1, 3, 4, 5, 16])("steps alike with and without SIMD, for %i terminals", (terminals) => {
    const [plain, simd] = [false, true].map((wanted) => filled(terminals, wanted));
    expect([plain.usesSimd, simd.usesSimd]).toEqual([false, true]);
    for (const kernel of [plain, simd]) {
      for (let step = 0; step < 5; step++) {
        kernel.stepLinks([1.2, -0.6, 0.4]);
        kernel.stepNodes([1.2, -0.6, 0.4]);
      }
    }
    const before = filled(terminals, false);
    const apart = (a, b) =>
      a.floats.reduce((most, x, i) => Math.max(most, Math.abs(x - b.floats[i]) || 0), 0);
    for (const kernel of [plain, simd, before]) kernel.floats.fill(0, kernel.nodeAt(9, 0), kernel.quadAt(0));
    expect(apart(plain, before)).toBeGreaterThan(0.5);
    expect(apart(plain, simd)).toBeLessThan(1e-4);
  });

  it.each([false, true])(
    "clips flows at the level whose overflow pays for the link, with SIMD %s",
    (simd) => {
      const kernel = new FlowKernel({ nodes: 1, links: 4, terminals: 3 }, simd);
      const at = kernel.quadAt(0);
      kernel.quads = 1;
      kernel.floats.fill(1e-9, at + QUAD.proximal, at + QUAD.proximal + 4);
      const fields = { [QUAD.step]: 1, [QUAD.weight]: 3, [QUAD.capacity]: 9, 40: 5, 48: 1, 56: 4 };
      for (const [offset, value] of Object.entries(fields)) kernel.floats[at + Number(offset)] = value;
      kernel.stepLinks([1, 0, 0]);
      expect([40, 48, 56].map((offset) => kernel.floats[at + offset])).toEqual([3, 1, 3]);
    },
  );
});

describe.each([false, true])("against brute force and with no backend, with lifetime %s", (lifetime) => {
  const withoutBroadcasts = (problem) => (problem.broadcasts?.length ? undefined : problem);

  it.each([
    ["plain links", (problem) => problem, 60],
    [
      "losses, budgets and common rates",
      (problem, seed) => withoutBroadcasts(withRadios(problem, seed)),
      200,
    ],
  ])("encloses the optimum on %s", async (_, change, count) => {
    const statuses = [];
    for (const seed of seeds(count)) {
      const problem = change(randomProblem(seed, { lifetime }), seed);
      if (problem)
        statuses.push((await expectTruth(problem, { method, tolerance: 1e-3 }, seed, true)).status);
    }
    const share = (status) => statuses.filter((found) => found === status).length / statuses.length;
    expect(share("infeasible")).toBeGreaterThan(0.3);
    expect(share("optimal") + share("infeasible")).toBeGreaterThan(0.95);
  });
});

it.each([
  ["many terminals", { sources: 20, nodes: 60, terminals: 7 }],
  ["hops", { sources: 40, nodes: 100, cost: "hop" }],
  ["a lifetime", { sources: 30, nodes: 80, experiment: "lossless-lifetime", mains: true }],
  ["airtime budgets", { sources: 15, nodes: 50, radio: "cc2420", cost: undefined, headroom: 1 }],
])("proves 0.1%% on a field with %s, around the exact optimum", async (_, options) => {
  const problem = field(options);
  const [plan, { objective }] = [
    await solve(problem, { method, tolerance: 1e-3 }),
    await solve(problem, { backend: highs, method: "exact" }),
  ];
  expect(plan).toMatchObject({ status: "optimal", method });
  expect(plan.backend).toBeUndefined();
  expect(plan.lowerBound).toBeLessThanOrEqual(objective);
  expectNear(plan.objective, objective, 1e-3);
});

it("is the default for a rough answer to a large problem, whose orders it mixes in stages", async () => {
  const problem = field({ sources: 720, terminals: 2 });
  const backend = () => Promise.reject(new Error("no backend is needed"));
  const plan = await solve(problem, { backend, tolerance: 2e-3 });
  expect(plan).toMatchObject({ status: "optimal", method });
  expect(plan.terminals[0].schedule.length).toBeGreaterThan(1);
  expect(verify(problem, plan).status).toBe("optimal");
});

it.each(["slepian-wolf", "lossless-lifetime"])(
  "hands %s over to the exact method for the last digits",
  async (experiment) => {
    const problem = field({
      experiment,
      sources: 15,
      nodes: 75,
      terminals: 8,
      mains: experiment !== "slepian-wolf" || undefined,
    });
    const plan = await solve(problem, { backend: highs });
    expect(plan).toMatchObject({ status: "optimal", method: "exact" });
    expectNear(plan.objective, (await solve(problem, { backend: highs, method: "exact" })).objective, 2e-6);
  },
);

it("proves a long chain by its shortest paths alone", async () => {
  const ids = Array.from({ length: 3000 }, (_, i) => `n${i}`);
  const links = ids.slice(1).flatMap((id, i) => [
    { from: ids[i], to: id },
    { from: id, to: ids[i] },
  ]);
  const outcomes = [0, 1].map((bit) => ({ symbols: [bit], probability: 0.5 }));
  const problem = {
    format: "rateflow/1",
    nodes: ids.map((id) => ({ id })),
    links,
    sources: ["n1000"],
    terminals: ["n0", "n2999"],
    model: { kind: "discrete", outcomes },
  };
  expect(await solve(problem, { backend: highs })).toMatchObject({
    status: "optimal",
    objective: 2999,
    iterations: 0,
  });
});

it.each(["paper-ceo", "fork"])("refuses %s", async (name) => {
  await expect(solve(loadCase(name), { method })).rejects.toThrow(/first-order is for lossless problems/);
});
