import { createJsBackend } from "@rateflow/lp-js";
import { solve, verify } from "@rateflow/planner";
import { expect, it } from "vitest";
import { seeds, subsets } from "../../../test/cases.ts";
import { chooseSites, gridOver, surveySites } from "../src/index.ts";
import { pricesOf } from "../src/prices.ts";
import { PriceBound } from "../src/sites/bound.ts";
import { Candidates } from "../src/sites/candidates.ts";
import { backend, network, without } from "./networks.ts";

async function everyChoice(problem, among, count) {
  const choices = subsets(among.length).filter(({ length }) => length === count);
  const solved = async (choice) => {
    const { objective } = await solve(
      without(
        problem,
        among.filter((_, at) => !choice.includes(at)),
      ),
      { backend },
    );
    return { ids: choice.map((at) => among[at]), objective: objective ?? Infinity };
  };
  return Promise.all(choices.map(solved));
}

it("the choice is the best of all, and each solve's prices bound every other choice", async () => {
  let [feasible, pruning] = [0, 0];
  for (const seed of seeds(40)) {
    const { problem, among } = network(seed, {
      sensors: 4,
      relays: 5,
      terminals: 1 + Number(seed % 7 > 4),
      density: 0.35,
    });
    const choose = 1 + (seed % 3);
    const all = await everyChoice(problem, among, choose);
    const least = Math.min(...all.map(({ objective }) => objective));
    const found = await chooseSites(problem, { backend, among, choose, timeLimit: 200 });
    expect([seed, found.status, found.chosen.length]).toEqual([
      seed,
      least < Infinity ? "optimal" : "infeasible",
      choose,
    ]);
    if (least === Infinity) continue;
    feasible++;
    expect(found.objective / least, `seed ${seed}`).toBeCloseTo(1, 5);
    expect(found.lowerBound).toBeLessThanOrEqual(least * (1 + 1e-9));
    expect(verify(problem, await found.planOfWhole()).objective).toBeGreaterThanOrEqual(least * (1 - 1e-5));

    const candidates = new Candidates(problem, among);
    const sitesOf = (ids) => ids.map((id) => candidates.sites[among.indexOf(id)]);
    const part = candidates.partWith(sitesOf(found.chosen));
    const prices = pricesOf(candidates, part, await solve(part.problem, { backend }));
    const boundOf = (choices) => new PriceBound(candidates, choices).at(prices, Infinity);
    expect(boundOf({ kept: [], optional: candidates.sites, more: choose })).toBeLessThanOrEqual(
      least * (1 + 1e-9),
    );
    for (const { ids, objective } of all) {
      const bound = boundOf({ kept: sitesOf(ids), optional: [], more: 0 });
      expect(bound, `seed ${seed}`).toBeLessThanOrEqual(objective * (1 + 1e-9));
      if (bound > least * 1.001) pruning++;
    }
  }
  expect([feasible > 20, pruning > 40]).toEqual([true, true]);
});

/** A sensor that needs all of a chain of three relays, beside relays that lead nowhere. */
const chain = {
  format: "rateflow/1",
  nodes: ["s", "x", "a", "y", "b", "c", "t"].map((id) => ({ id })),
  links: ["sx", "xy", "sa", "ab", "bc", "ct"].map(([from, to]) => ({ from, to })),
  sources: ["s"],
  terminals: ["t"],
  model: { kind: "discrete", outcomes: [0, 1].map((bit) => ({ symbols: [bit], probability: 0.5 })) },
};
const relays = ["x", "a", "y", "b", "c"];

it("a network that is not connected is mended on any backend, or is proved to need more sites", async () => {
  const options = { backend: await createJsBackend(), among: relays };
  const mended = await chooseSites(chain, { ...options, choose: 3 });
  expect([mended.status, mended.chosen.toSorted(), mended.objectives]).toEqual([
    "optimal",
    ["a", "b", "c"],
    [null, null, null, 4],
  ]);
  expect(await chooseSites(chain, { ...options, choose: 2 })).toMatchObject({
    status: "infeasible",
    objective: null,
    connecting: ["a", "b", "c"],
  });
});

it("a stop gives a whole choice with a true bound", async () => {
  const { problem, among } = network(1, { sensors: 5, relays: 7, density: 0.7 });
  const controller = new AbortController();
  const onProgress = ({ solves }) => solves === 2 && controller.abort();
  const found = await chooseSites(problem, {
    backend,
    among,
    choose: 3,
    signal: controller.signal,
    onProgress,
  });
  expect([found.status, found.stoppedBy, found.chosen.length]).toEqual(["feasible", "an abort", 3]);
  expect(found.lowerBound).toBeLessThanOrEqual(
    (await chooseSites(problem, { backend, among, choose: 3 })).objective,
  );
});

it.each([
  [{ among: ["z"], choose: 1 }, 'among: unknown node "z"'],
  [{ among: ["s"], choose: 1 }, "is a source or a terminal"],
  [{ among: ["a", "a"], choose: 2 }, "choose: expected a whole number from 1 to the 1 sites"],
])("%j is refused", async (options, message) => {
  await expect(chooseSites(chain, options)).rejects.toThrow(message);
});

it("a survey gives each site's own objective", async () => {
  for (const seed of [1, 2, 5]) {
    const { problem, among } = network(seed, { sensors: 4, relays: 6, density: 0.7 });
    const { sites } = await surveySites(problem, { backend, among });
    for (const { ids, objective } of await everyChoice(problem, among, 1))
      expect(sites.find(({ id }) => id === ids[0]).objective / objective).toBeCloseTo(1, 2);
  }
});

it("a grid covers a square, and a line", () => {
  const grid = (x, y) => gridOver({ nodes: [{ x: 0, y: 0 }, { x, y }, {}] }, 4).points.map(Object.values);
  expect(grid(4, 4)).toEqual([
    [1, 1],
    [3, 1],
    [1, 3],
    [3, 3],
  ]);
  expect(grid(8, 0)).toEqual([
    [1, 0],
    [3, 0],
    [5, 0],
    [7, 0],
  ]);
  expect(() => grid(0, 0)).toThrow("two places");
});
