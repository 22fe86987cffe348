import { createHighsBackend } from "@rateflow/lp-highs";
import { solve } from "@rateflow/planner";
import { experiments, generateProblem, importProblem } from "@rateflow/scenario";
import { expect, it } from "vitest";

const backend = await createHighsBackend();

it("one sensor lasts as long as its data sheet says", async () => {
  const { problem } = await importProblem({
    nodes: { name: "nodes.csv", data: "id,x,y\ngate,0,0\na,20,0\n" },
    terminals: ["gate"],
    sources: ["a"],
    radio: "sx1276",
    model: "gaussian-field",
    payload: 7,
    period: "0.5min",
    battery: "2500 mAh",
    voltage: "3V",
    idle: "10µA",
    goal: "max-lifetime",
  });
  expect(problem.nodes.map(({ battery, idle }) => [battery, idle])).toEqual([
    [undefined, undefined],
    [27_000, 9e-4],
  ]);
  const plan = await solve(problem, { backend });
  // At 20 m the best mode is SF7 at 7 dBm: 20 mA for 56.576 ms, for 56 bits.
  const milliampSeconds = 0.01 * 30 + (20 * 0.056576 * plan.terminals[0].rates[0].rate) / 56;
  expect((plan.lifetime * milliampSeconds) / (2500 * 3600)).toBeCloseTo(1, 4);
});

it.each(experiments)("generated %s problems are feasible and repeatable", async (experiment) => {
  for (const options of [
    {},
    { sources: 1 },
    { nodes: 12, sources: 9 },
    { sources: 25, headroom: 1, twoWay: true, cost: "distance", noiseSpread: 9 },
  ]) {
    for (const seed of [1, 2, 3]) {
      const problem = generateProblem({ experiment, seed, ...options });
      expect(generateProblem({ experiment, seed, ...options })).toEqual(problem);
      expect(problem.sources).toHaveLength(options.sources ?? 10);
      expect((await solve(problem, { backend })).status).toBe("optimal");
    }
  }
});

it.each(
  experiments.flatMap((experiment) => ["cc2420", "nrf52840", "sx1276"].map((radio) => [experiment, radio])),
)("%s with %s is feasible at a headroom of 1", async (experiment, radio) => {
  const options = {
    experiment,
    radio,
    nodes: 20,
    broadcast: true,
    commonRates: true,
    dutyCycle: "10%",
    headroom: 1,
  };
  expect((await solve(generateProblem(options), { backend })).status).toBe("optimal");
});

it("a headroom of 1 is tight, and the field shrinks to fit a shorter period", async () => {
  const status = async (options) =>
    (await solve(generateProblem({ radio: "sx1276", nodes: 20, ...options }), { backend })).status;
  const { period } = generateProblem({ radio: "sx1276", nodes: 20, headroom: 0.5 });
  expect(await status({ headroom: 0.5 })).toBe("infeasible");
  expect(await status({ period })).toBe("optimal");
});

it("common rates fit the least capacity that the generator promises", async () => {
  for (const seed of [1, 2, 3])
    expect((await solve(generateProblem({ seed, commonRates: true, headroom: 1 }), { backend })).status).toBe(
      "optimal",
    );
});
