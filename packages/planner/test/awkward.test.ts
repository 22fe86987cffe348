import { generateProblem } from "@rateflow/generate";
import { describe, expect, it } from "vitest";
import { loadCase, seeds } from "../../../test/cases.ts";
import { solve, verify } from "../src/index.ts";
import { awkwardProblem } from "./awkward-problems.ts";
import { withRadios } from "./random-problems.ts";
import { highs as backend, kinds } from "./truth.ts";

/** The checker's bounds are tested against high-precision arithmetic, so its verdict is the truth here. */
async function expectProved(problem, statuses, label) {
  const plan = await solve(problem, { backend, maxIterations: 2000 }).catch((error) => ({
    status: error.message,
  }));
  expect.soft(statuses, `${label}: ${plan.stoppedBy} at gap ${plan.gap}`).toContain(plan.status);
  if (statuses.includes(plan.status))
    expect(verify(problem, JSON.parse(JSON.stringify(plan))).status).toBe(plan.status);
  return plan;
}

describe.each(kinds)("with ceo $ceo and lifetime $lifetime", (kind) => {
  it.each([9, 18, 50])("proves problems whose weights span %d orders of magnitude", async (orders) => {
    for (const seed of seeds(25)) {
      const { problem, feasible } = awkwardProblem(seed, { ...kind, orders });
      await expectProved(problem, feasible ? ["optimal"] : ["optimal", "infeasible"], `seed ${seed}`);
    }
  });

  it.each([9, 18])("and with radios, over %d orders", async (orders) => {
    for (const seed of seeds(40)) {
      const problem = withRadios(awkwardProblem(seed, { ...kind, orders }).problem, seed);
      await expectProved(problem, ["optimal", "infeasible"], `seed ${seed}`);
    }
  });
});

it.each([30, 50, 70])("proves CEO lifetime networks at %d dB of signal to noise", async (decibels) => {
  for (const seed of seeds(8)) {
    const problem = generateProblem({ experiment: "lifetime", seed });
    const noise = problem.sources.map((_, i) => 10 ** (-decibels / 10) * (1 + (i % 3) / 2));
    const model = { kind: "ceo", variance: 1, noise, distortion: 10 ** (-decibels / 10 / (1 + (seed % 3))) };
    await expectProved({ ...problem, model }, ["optimal"], `seed ${seed}`);
  }
});

// Each value is enclosed by a plan and a bound that a checker written apart accepts.
it.each([
  ["big-transmit", 1e17],
  ["ceo-below-bound", 1.6170168e-5],
  ["ceo-false-infeasible", 1058313],
  ["ceo-gap", 11039604],
  ["ceo-overclaimed-bound", 10.760642],
  ["fujishige-no-plan", 115.3952],
  ["lifetime-unbounded", 9880797.7],
  ["lowrank-bound", 24302192],
  ["lowrank-star", 34.138666],
])("%s has the optimum %d", async (name, optimum) => {
  const { objective } = await expectProved(loadCase(`faults/${name}`), ["optimal"], name);
  expect(Math.abs(objective / optimum - 1)).toBeLessThan(1.5e-6);
});

it.each([
  ["ceo-least-distortion", 0.00252722],
  ["ceo-slow-infeasible", 0.0384091],
])("%s can reach no distortion below %d, and can reach one just above", async (name, least) => {
  const problem = loadCase(`faults/${name}`);
  const { leastDistortion } = (await expectProved(problem, ["infeasible"], name)).infeasibility;
  expect(leastDistortion / least).toBeCloseTo(1, 5);
  problem.model.distortion = leastDistortion * (1 + 1e-6);
  await expectProved(problem, ["optimal"], name);
});

it.each([1e8, 1e30, 1e59])(
  "a forced hop %d times dearer carries just what the other link cannot",
  async (dear) => {
    for (const goal of ["min-cost", "max-lifetime"]) {
      const outcomes = [0, 1, 2, 3].map((symbol) => ({ symbols: [symbol], probability: 0.25 }));
      const problem = {
        format: "rateflow/1",
        goal,
        nodes: [{ id: "a", battery: 1 }, { id: "t" }],
        links: [
          { from: "a", to: "t", capacity: 1.75 },
          { from: "a", to: "t", cost: dear, transmit: dear },
        ],
        sources: ["a"],
        terminals: ["t"],
        model: { kind: "discrete", outcomes },
      };
      const plan = await solve(problem, { backend, method: "exact" });
      expect([plan.status, plan.objective / (1.75 + dear / 4)]).toEqual(["optimal", expect.closeTo(1, 9)]);
    }
  },
);

it("a distortion at the sensors' own limit is out of reach, however its digits round", async () => {
  const problem = loadCase("paper-ceo");
  for (const noise of [1, 0.3, 0.1, 1 / 7]) {
    const distortion = 1 / (1 + problem.sources.length / noise);
    const model = { kind: "ceo", variance: 1, noise: problem.sources.map(() => noise), distortion };
    await expectProved({ ...problem, model }, ["infeasible"], `noise ${noise}`);
  }
  problem.model.noise[3] = 1e-250;
  await expect(solve(problem, { backend })).rejects.toThrow(/^model.noise\[3\]: .* too much to compute with/);
});
