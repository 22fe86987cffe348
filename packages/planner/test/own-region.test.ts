import { createHighsBackend } from "@rateflow/lp-highs";
import { conditionalRank, greedy } from "@rateflow/polymatroid";
import { describe, expect, it } from "vitest";
import { solve, sourceEntropy, verify } from "../src/index.ts";
import { star, sumDistortion } from "./own-regions.ts";
import { randomProblem, withRadios } from "./random-problems.ts";

const backend = await createHighsBackend();

describe("a curved region", () => {
  const region = sumDistortion(2, 0.25);
  const rateFor = (distortion) => -Math.log2(distortion) / 2;

  it.each([
    ["free", [{ cost: 1 }, { cost: 4 }], rateFor(0.05) + 4 * rateFor(0.2)],
    ["held by a capacity", [{ capacity: 1.5 }, { cost: 4 }], 1.5 + 4 * 1.5],
    ["with a free source", [{ cost: 0 }, { cost: 4 }], 4],
  ])("meets its closed form, %s", async (_, links, objective) => {
    for (const method of [undefined, "bundle"]) {
      const plan = await solve(star(links), { backend, region, method, tolerance: method ? 1e-4 : 1e-6 });
      expect(verify(star(links), JSON.parse(JSON.stringify(plan)), { region })).toMatchObject({
        status: "optimal",
        objective: expect.closeTo(objective, method ? 2 : 4),
      });
    }
  });

  it.each([
    ["cannot carry", [{ capacity: 1.4 }, { capacity: 1.4 }]],
    ["no path leads", [{}]],
  ])("is proved out of reach: %s", async (reason, links) => {
    const plan = await solve(star(links), { backend, region });
    expect(plan.infeasibility.reason).toContain(reason);
    expect(verify(star(links), plan, { region }).status).toBe("infeasible");
  });

  it("does without a source that is cut off, if it can", async () => {
    expect((await solve(star([{}]), { backend, region: sumDistortion(2, 1.25) })).objective).toBeCloseTo(
      1,
      6,
    );
  });

  it("a plan for another region is rejected, and so is a region that contradicts itself", async () => {
    const problem = star([{}, {}]);
    const plan = await solve(problem, { backend, region });
    expect(() => verify(problem, plan, { region: sumDistortion(2, 0.24) })).toThrow("not in the region");
    expect(() => verify(problem, plan, { region: sumDistortion(2, 0.26) })).toThrow("lowerBound");
    const solving = (changed) =>
      expect(solve(problem, { backend, region: { ...region, ...changed } })).rejects;
    await solving({ cheapest: () => [1, 1] }).toThrow(
      "region: at the prices [1, 1], cheapest gave [1, 1], which contains rejects",
    );
    await solving({ cheapest: () => [3, 3] }).toThrow("contains accepts lower rates");
    await solving({ cheapest: () => [Number.NaN, 1] }).toThrow("2 finite rates");
    await solving({ size: 3 }).toThrow("a region of 2 sources");
  });
});

it("Slepian and Wolf's region, given as a user's own, has the built-in optimum", async () => {
  const statuses = new Set();
  for (let seed = 0; seed < 120; seed++) {
    const given = seed % 3 ? randomProblem(seed) : withRadios(randomProblem(seed), seed);
    if (given.model.kind === "ceo") continue;
    const entropy = sourceEntropy(given);
    const all = [...given.sources.keys()];
    const needs = Array.from({ length: 2 ** all.length }, (_, bits) => {
      const subset = all.filter((i) => (bits >> i) & 1);
      return {
        subset,
        bits: conditionalRank(
          entropy,
          subset,
          all.filter((i) => !subset.includes(i)),
        ),
      };
    });
    const region = {
      size: all.length,
      cheapest: (prices) => greedy(entropy, prices).corner.map((rate) => (rate > 1e-12 ? rate : 0)),
      contains: (rates) =>
        needs.every(({ subset, bits }) => subset.reduce((sum, i) => sum + rates[i], 1e-11) >= bits),
    };
    const [own, built] = [
      await solve({ ...given, model: undefined }, { backend, region }),
      await solve(given, { backend }),
    ];
    expect({ seed, status: own.status }).toEqual({ seed, status: built.status });
    expect(Math.abs(own.objective - built.objective)).toBeLessThanOrEqual(3e-6 * built.objective + 1e-12);
    statuses.add(own.status);
  }
  expect([...statuses].sort()).toEqual(["infeasible", "optimal"]);
});

describe("a plan with no model", () => {
  const problem = star([{}, { cost: 2 }]);
  const rank = { size: 2, rank: (subset) => Math.min(3, 2 * subset.length) };

  it("a rank that is not 0 on the empty set is refused", async () => {
    await expect(solve(problem, { rank: { size: 2, rank: (subset) => 1 + subset.length } })).rejects.toThrow(
      "rank: the rank of the empty set must be 0",
    );
  });

  it("a misspelt option is reported, and a program's own keys are not", async () => {
    const heard = [];
    const options = {
      rank,
      timelimit: 5,
      subgradient: { burn_in: 3 },
      label: "mine",
      user: 1,
      onWarning: (message) => heard.push(message),
    };
    const plan = await solve(problem, options);
    expect(plan.warnings).toEqual(heard);
    expect(heard).toEqual([
      expect.stringMatching(/"timelimit".*"timeLimit"/),
      expect.stringMatching(/"burn_in".*"burnIn"/),
    ]);
    expect(await solve(problem, { rank, label: "mine" })).not.toHaveProperty("warnings");
  });
});
