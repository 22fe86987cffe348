import { createHighsBackend } from "@rateflow/lp-highs";
import { solve } from "@rateflow/planner";
import { expect, it } from "vitest";
import { entropyOf, loadCase, sum } from "../../../test/cases.ts";
import { randomProblem } from "../../planner/test/random-problems.ts";
import { Field } from "../src/algebra/field.ts";
import { simulate } from "../src/index.ts";
import { confidenceInterval } from "../src/simulate/end-to-end.ts";

const backend = await createHighsBackend();

async function runner(problem) {
  const plan = await solve(problem, { backend });
  return (options) => simulate(problem, plan, options);
}

const errorRates = ({ terminals }) => terminals.map(({ decoding }) => decoding.errorRate);

it("GF(256) is the field of AES", () => {
  const field = new Field(256);
  expect([...field.combine([0x57], [Uint8Array.of(0x83, 0x13)], 2), field.inverse(0x53)]).toEqual([
    0xc1, 0xfe, 0xca,
  ]);
});

it("the interval is Wilson's", () => {
  expect(confidenceInterval(10, 100)).toEqual([expect.closeTo(0.0552, 4), expect.closeTo(0.1744, 4)]);
});

it("on the butterfly both terminals decode, at the plan's own rates", async () => {
  const run = await runner(loadCase("butterfly"));
  const exact = run({ margin: 0, blockLength: 32 });
  expect([
    errorRates(exact),
    exact.objective.rounded,
    exact.links.some(({ overCapacity }) => overCapacity),
  ]).toEqual([[0, 0], 7, false]);
  expect(exact.terminals[0].ranks.map(({ rank, needed }) => [rank, needed])).toEqual([
    [4, 4],
    [8, 8],
  ]);
  expect(errorRates(run({ field: 2, margin: 0.25, blockLength: 32 }))).toEqual([0, 0]);
  expect(
    run({ margin: -0.25, blockLength: 32, trials: 0 }).terminals.map(({ ranksSuffice }) => ranksSuffice),
  ).toEqual([false, false]);
  expect(run({ seed: 5 })).toEqual(run({ seed: 5 }));
});

it("on two binary sources errors fall as the margin grows, and decoding fails well below the plan", async () => {
  const run = await runner(loadCase("two-binary-sources"));
  const rates = [-0.35, -0.1, 0.1, 0.3].map(
    (margin) => errorRates(run({ field: 2, blockLength: 16, margin, trials: 300 }))[0],
  );
  expect(rates).toEqual(rates.toSorted((a, b) => b - a));
  expect(new Set(rates).size).toBe(4);
  expect(rates[0]).toBeGreaterThan(0.8);
  expect(rates[3]).toBeLessThan(0.1);
});

it("with no checks on a biased source, the decoder errs exactly when the block is not the likeliest", async () => {
  const outcomes = [
    { symbols: [0], probability: 0.9 },
    { symbols: [1], probability: 0.1 },
  ];
  const run = await runner({
    ...loadCase("two-binary-sources"),
    sources: ["a"],
    model: { kind: "discrete", outcomes },
  });
  const [low, high] = run({ field: 2, blockLength: 5, margin: -1 + 1e-9, trials: 4000 }).terminals[0].decoding
    .interval;
  expect([low < 1 - 0.9 ** 5, high > 1 - 0.9 ** 5]).toEqual([true, true]);
});

it("flows that wait for each other round a ring still get through", async () => {
  const ids = ["a", "b", "c"];
  const outcomes = Array.from({ length: 8 }, (_, word) => ({
    symbols: [1, 2, 4].map((bit) => word & bit),
    probability: 1 / 8,
  }));
  const links = ids.map((from, i) => ({ from, to: ids[(i + 1) % 3] }));
  const run = await runner({
    format: "rateflow/1",
    nodes: ids.map((id) => ({ id })),
    links,
    sources: ids,
    terminals: ids,
    model: { kind: "discrete", outcomes },
  });
  expect(errorRates(run({ margin: 0, blockLength: 16 }))).toEqual([0, 0, 0]);
});

it("on random networks with cycles, the ranks reach the entropies that the theorem needs", async () => {
  let ran = 0;
  for (let seed = 0; seed < 80; seed++) {
    const problem = randomProblem(seed, { lifetime: seed % 2 });
    const plan = await solve(problem, { backend });
    if (plan.status === "infeasible") continue;
    const { terminals, objective } = simulate(problem, plan, {
      blockLength: 48,
      margin: 0.25,
      trials: 0,
      seed,
    });
    const all = [...problem.sources.keys()];
    for (const { sources, rank, needed } of terminals.flatMap(({ ranks }) => ranks)) {
      const rest = all.filter((i) => !sources.includes(problem.sources[i]));
      expect(needed).toBeCloseTo(6 * (entropyOf(problem.model, all) - entropyOf(problem.model, rest)), 6);
      expect.soft(rank, `seed ${seed}`).toBeGreaterThanOrEqual(needed - 1e-6);
      ran++;
    }
    expect(objective.rounded).toBeGreaterThanOrEqual(objective.withMargin * (1 - 1e-6));
  }
  expect(ran).toBeGreaterThan(100);
});

it("a CEO plan's paths add up to its flows", async () => {
  const problem = loadCase("ceo-tight-links");
  const plan = await solve(problem, { backend });
  const { paths } = simulate(problem, plan);
  for (const { link, rate } of plan.links)
    expect(sum(paths.filter(({ links }) => links.includes(link)).map((path) => path.rate))).toBeCloseTo(
      rate,
      7,
    );
  expect(new Set(paths.map(({ nodes }) => nodes.at(-1)))).toEqual(new Set(problem.terminals));
});

it("refuses what would take too long, and a plan that does not hold", async () => {
  const problem = loadCase("two-binary-sources");
  const plan = await solve(problem, { backend });
  expect(() => simulate(problem, plan, { blockLength: 400, field: 2 })).toThrow(
    /would weigh 2\^\d+ candidates/,
  );
  expect(() => simulate(problem, plan, { blockLength: 1e9 })).toThrow(/field operations/);
  expect(() => simulate(problem, { ...plan, objective: 1 })).toThrow(/^objective/);
});

it("counts the trials as work, however short the blocks and however long the table", async () => {
  const butterfly = loadCase("butterfly");
  const run = await runner(butterfly);
  expect(() => run({ blockLength: 1, trials: 1e8 })).toThrow(/100000000 trials .* use fewer trials/);
  expect(run({ trials: 1e8 }).skipped).toMatch(/use fewer trials/);
  expect(run({ trials: 300_000 }).terminals[0].decoding.trials).toBe(300_000);

  const outcomes = Array.from({ length: 4096 }, (_, i) => ({
    symbols: [i >> 6, i & 63],
    probability: 1 / 4096,
  }));
  const links = butterfly.links.map(({ from, to }) => ({ from, to }));
  const wide = await runner({ ...butterfly, links, model: { kind: "discrete", outcomes } });
  expect(() => wide({ blockLength: 2, trials: 2e6 })).toThrow(/use fewer trials/);
});
