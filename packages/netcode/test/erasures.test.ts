import { seededRandom } from "@rateflow/graph";
import { createHighsBackend } from "@rateflow/lp-highs";
import { solve } from "@rateflow/planner";
import { expect, it } from "vitest";
import { loadCase, sum } from "../../../test/cases.ts";
import { randomProblem, withRadios } from "../../planner/test/random-problems.ts";
import { simulate } from "../src/index.ts";
import { Decoder } from "../src/simulate/decoder.ts";

const backend = await createHighsBackend();
const fork = loadCase("fork");

const run = async (problem, options) => simulate(problem, await solve(problem, { backend }), options);
const upTo = (last) => [...Array(last + 1).keys()];
const choose = (n, k) => (k === 0 ? 1 : (n / k) * choose(n - 1, k - 1));

function expectShare(count, trials, chance) {
  expect(Math.abs(count / trials - chance)).toBeLessThan(4 * Math.sqrt((chance * (1 - chance)) / trials));
}

it("on one lossy link, a block fails as often as the binomial says", async () => {
  const problem = { ...fork, broadcasts: undefined, links: [{ from: "s", to: "t", delivery: 0.8 }] };
  const { links, erasures, terminals } = await run(problem, { blockLength: 32, margin: 0, trials: 2000 });
  // Four symbols are needed, and five are sent.
  const chance = 1 - 0.8 ** 5 - 5 * 0.8 ** 4 * 0.2;
  expect(links).toEqual([{ link: 0, symbols: 5, rate: 1.25, overCapacity: false }]);
  expectShare(erasures.lost, erasures.offered, 0.2);
  expectShare(terminals[0].shortBlocks, 2000, chance);
  expectShare(terminals[0].decoding.errors, 2000, chance);
  expect(terminals[0].decoding.abandoned).toBe(0);
});

it("the fork's hearers lose one transmission independently", async () => {
  const found = await run(fork, { blockLength: 24, margin: 0, trials: 3000 });
  expect(found.broadcasts).toEqual([{ broadcast: 0, symbols: 4, rate: 4 / 3, overCapacity: false }]);
  const [a, b] = [2, 3].map((at) => found.links.find(({ link }) => link === at).symbols);
  // All three symbols arrive if no cut is smaller.
  let chance = 0;
  for (const both of upTo(4))
    for (const onlyA of upTo(4 - both))
      for (const onlyB of upTo(4 - both - onlyA)) {
        const ways = choose(4, both) * choose(4 - both, onlyA) * choose(4 - both - onlyA, onlyB);
        if (Math.min(both + onlyA + onlyB, a + both + onlyB, b + both + onlyA) < 3) chance += ways / 4 ** 4;
      }
  expectShare(found.terminals[0].shortBlocks, 3000, chance);
});

it("the two-way relay exchanges two symbols in three transmissions", async () => {
  const found = await run(loadCase("two-way-relay"), { blockLength: 8, margin: 0 });
  expect([...found.links, ...found.broadcasts].map(({ symbols }) => symbols)).toEqual([1, 1, 1]);
  expect([found.objective.rounded, found.erasures]).toEqual([3, undefined]);
  expect(found.terminals.map(({ decoding }) => decoding.errors)).toEqual([0, 0]);
});

it("a margin overruns a broadcast's capacity and a budget, counted once for all hearers", async () => {
  const problem = {
    ...fork,
    broadcasts: [{ links: [0, 1], capacity: 1.5 }],
    budgets: [1, 0.7].map((limit) => ({ id: `air ${limit}`, limit, uses: [{ broadcast: 0, weight: 0.5 }] })),
  };
  expect(await run(problem, { blockLength: 48, margin: 0.25, trials: 0 })).toMatchObject({
    broadcasts: [{ symbols: 10, overCapacity: true }],
    budgets: [
      { budget: "air 1", spent: 5 / 6, overLimit: false },
      { budget: "air 0.7", spent: 5 / 6, overLimit: true },
    ],
  });
});

it("stopping at the first rival judges a block as the whole search does", () => {
  const random = seededRandom(1);
  const bits = (count, share) => new Uint8Array(count).map(() => random() < share);
  const surprisals = Float64Array.of(1, 3);
  const outcomes = new Set();
  for (let round = 0; round < 300; round++) {
    const responses = Array.from({ length: 10 }, () => bits(6, 0.5));
    const truth = Int32Array.from(bits(10, 0.2));
    const checks = new Uint8Array(6).map((_, j) => sum(responses.map((row, t) => row[j] * truth[t])) % 2);
    const decoder = new Decoder(responses, 10);
    const right = decoder.decode(checks, surprisals).every((word, t) => word === truth[t]);
    expect(decoder.attempt(checks, surprisals, truth, 1024)).toBe(right ? "right" : "wrong");
    outcomes.add(decoder.attempt(checks, surprisals, truth, 2)).add(right);
  }
  expect(outcomes).toEqual(new Set([true, false, "wrong", "abandoned"]));
});

it("on random radio networks, long blocks with a margin get through and a deficit does not", async () => {
  let [ran, short] = [0, 0];
  for (let seed = 0; seed < 60; seed++) {
    const problem = withRadios(randomProblem(seed, { lifetime: seed % 2, sources: 3 }), seed);
    const plan = await solve(problem, { backend });
    if (plan.status === "infeasible") continue;
    const wide = simulate(problem, plan, { blockLength: 96, margin: 1, trials: 0, seed });
    expect(wide.objective.rounded).toBeGreaterThanOrEqual(wide.objective.planned * (1 - 1e-6));
    for (const { broadcast, rate } of plan.broadcasts ?? [])
      if (rate > 1e-6)
        expect(wide.broadcasts.find((each) => each.broadcast === broadcast).rate).toBeGreaterThan(
          1.999 * rate,
        );
    ran++;
    if (wide.terminals.some(({ ranksSuffice }) => !ranksSuffice)) short++;
    if (wide.terminals[0].ranks.some(({ needed }) => needed > 12)) {
      const narrow = simulate(problem, plan, { blockLength: 96, margin: -0.5, trials: 0, seed });
      expect(narrow.terminals[0].ranksSuffice).toBe(false);
    }
  }
  expect(ran).toBeGreaterThan(20);
  expect(short).toBeLessThanOrEqual(ran / 10);
});

it("a CEO plan's paths carry what arrives, and its streams meet the same losses", async () => {
  const problem = { ...fork, model: { kind: "ceo", variance: 1, noise: [0.25], distortion: 0.4 } };
  // The remote rate-distortion function: ½ log₂((1 − 0.2) ÷ (0.4 − 0.2)) is one bit.
  const [wide, narrow] = await Promise.all(
    [0.6, -0.2].map((margin) => run(problem, { blockLength: 800, margin, trials: 10 })),
  );
  expect(sum(wide.paths.map(({ rate }) => rate))).toBeCloseTo(1, 4);
  expect(wide.code.broadcasts[0].rate).toBeCloseTo((1.6 * 4) / 3, 1);
  expect([wide, narrow].map(({ code }) => code.terminals[0].shortBlocks)).toEqual([0, 10]);
});
