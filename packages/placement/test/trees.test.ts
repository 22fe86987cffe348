import { generateProblem } from "@rateflow/generate";
import { compare, solve, verify } from "@rateflow/planner";
import { expect, it } from "vitest";
import { seeds } from "../../../test/cases.ts";
import { solveTree, withTreeRival } from "../src/index.ts";
import { backend, network } from "./networks.ts";

const parentsOf = ({ links }, { terminals: [{ flows }] }) => {
  const pairs = [...new Set(flows.map(({ link }) => `${links[link].from} ${links[link].to}`))];
  return pairs.map((pair) => pair.split(" ")[0]);
};

it("on small networks the tree is the best of all choices of parents", async () => {
  let split = 0;
  for (const seed of seeds(24)) {
    const { problem } = network(seed, { sensors: 3, relays: 1, density: 0.65 });
    const choices = problem.nodes
      .map(({ id }) => [...problem.links.keys()].filter((link) => problem.links[link].from === id))
      .filter(({ length }) => length > 0)
      .reduce((partial, own) => partial.flatMap((links) => own.map((link) => [...links, link])), [[]]);
    const plans = await Promise.all(choices.map((allowedLinks) => solve(problem, { backend, allowedLinks })));
    const least = Math.min(...plans.map(({ objective }) => objective ?? Infinity));
    const [tree, free] = [await solveTree(problem, { backend }), await solve(problem, { backend })];
    if (least === Infinity) {
      expect(tree.status).toBe(free.status === "infeasible" ? "infeasible" : "unknown");
      continue;
    }
    const { objective, lowerBound } = verify(problem, tree);
    expect(objective / least, `seed ${seed}`).toBeCloseTo(1, 5);
    expect(lowerBound / free.objective).toBeCloseTo(1, 5);
    expect(parentsOf(problem, tree)).toEqual([...new Set(parentsOf(problem, tree))]);
    if (tree.status === "feasible") split++;
  }
  expect(split).toBeGreaterThan(4);
});

it("on a radio mesh it outlives the shortest-path tree, and joins the comparison", async () => {
  const problem = generateProblem({
    experiment: "lossless-lifetime",
    radio: "cc2420",
    nodes: 25,
    sources: 24,
    terminals: 1,
    mains: true,
    period: 60,
  });
  const { plan, alternatives } = await withTreeRival(problem, await compare(problem, { backend }), {
    backend,
  });
  const [shortest, tuned] = ["shortest-path-tree", "tuned-tree"].map((name) =>
    alternatives.find(({ kind }) => kind === name),
  );
  expect(tuned.objective).toBeLessThan(0.8 * shortest.objective);
  expect(tuned.objective).toBeGreaterThanOrEqual(plan.lowerBound);
});

it("with no time there is still a tree, and with two terminals there is none", async () => {
  const { problem } = network(1, { sensors: 6, relays: 2, density: 0.8 });
  const tree = await solveTree(problem, { backend, plan: await solve(problem, { backend }), timeLimit: 0 });
  expect([verify(problem, tree).status, tree.stopCode]).toEqual(["feasible", "time-limit"]);
  await expect(solveTree({ ...problem, terminals: ["t0", "r0"] })).rejects.toThrow("a tree has one root");
});
