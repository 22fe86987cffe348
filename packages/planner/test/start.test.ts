import { generateProblem } from "@rateflow/generate";
import { seededRandom } from "@rateflow/graph";
import { describe, expect, it } from "vitest";
import { seeds } from "../../../test/cases.ts";
import { solve } from "../src/index.ts";
import { randomProblem, withRadios } from "./random-problems.ts";
import { expectNear, expectTruth, highs, kinds } from "./truth.ts";

const backend = highs;

const changes = {
  "other limits and costs": (problem, random) => ({
    ...problem,
    links: problem.links.map((link) =>
      random() < 0.7 || link.cost === undefined
        ? link
        : { ...link, cost: 3 * random(), capacity: 4 * random() },
    ),
  }),
  "links renumbered": (problem) =>
    problem.broadcasts ? problem : { ...problem, links: problem.links.slice(1) },
  "the other goal": (problem) => ({ ...problem, goal: "min-cost" }),
};

describe.each(kinds)("from an earlier plan, with ceo $ceo and lifetime $lifetime", (kind) => {
  const problemOf = (seed) =>
    seed % 2 ? randomProblem(seed, kind) : withRadios(randomProblem(seed, kind), seed);

  it.each(Object.entries(changes))("finds the optimum after a change: %s", async (_, change) => {
    for (const seed of seeds(kind.ceo ? 6 : 40)) {
      const start = await solve(problemOf(seed), { backend });
      await expectTruth(change(problemOf(seed), seededRandom(seed)), { backend, start }, seed);
    }
  });

  it("is not misled by the plan of another problem", async () => {
    for (const seed of seeds(kind.ceo ? 6 : 40))
      await expectTruth(
        problemOf(seed),
        { backend, start: await solve(problemOf(seed + 1), { backend }) },
        seed,
      );
  });
});

describe("on a field", async () => {
  const problem = generateProblem({ sources: 40, nodes: 100, cost: "distance", headroom: 1.3 });
  const start = await solve(problem, { backend });
  const withCapacity = (link, capacity) => ({
    ...problem,
    links: problem.links.with(link, { ...problem.links[link], capacity }),
  });
  const [busiest] = start.links.toSorted((a, b) => b.rate - a.rate);

  it("takes no iteration when the change leaves the plan optimal", async () => {
    const idle = problem.links.findIndex((_, link) => !start.links.some((used) => used.link === link));
    const plan = await solve(withCapacity(idle, 1e-3), { backend, start });
    expect(plan).toMatchObject({ status: "optimal", iterations: 0 });
    expectNear(plan.objective, start.objective, 1e-9);
  });

  it.each([
    ["exact", 1e-6],
    ["first-order", 1e-3],
  ])("%s needs fewer iterations after a capacity is cut", async (method, tolerance) => {
    const changed = withCapacity(busiest.link, 0.95 * busiest.rate);
    const cold = await solve(changed, { backend, method, tolerance });
    const warm = await solve(changed, { backend, method, tolerance, start });
    expectNear(warm.objective, cold.objective, 2 * tolerance);
    expect(warm.iterations).toBeLessThan(cold.iterations);
  });

  it("believes neither rates nor prices that were tampered with", async () => {
    const forged = structuredClone(start);
    for (const { rates, flows } of forged.terminals)
      for (const entry of [...rates, ...flows]) entry.rate /= 2;
    for (const { linkPrices } of forged.certificate.terminals)
      for (const entry of linkPrices) entry.price *= 3;
    const plan = await solve(problem, { backend, start: forged });
    expect(plan.status).toBe("optimal");
    expectNear(plan.objective, start.objective, 2e-6);
  });

  it("names the fault in what is no plan", async () => {
    await expect(solve(problem, { backend, start: { ...start, links: 3 } })).rejects.toThrow(/^start\.links/);
  });
});
