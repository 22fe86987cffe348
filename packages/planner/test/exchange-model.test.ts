import { seededRandom } from "@rateflow/graph";
import { createGlpkBackend } from "@rateflow/lp-glpk";
import { createJsBackend } from "@rateflow/lp-js";
import { expect, it } from "vitest";
import { seeds, sum } from "../../../test/cases.ts";
import { solve, verify } from "../src/index.ts";
import { strongComponents } from "../src/numbers/components.ts";
import { bruteForce } from "./brute-force.ts";
import { expectNear, highs } from "./truth.ts";

const [glpk, js] = [await createGlpkBackend(), await createJsBackend()];
const SIZE = 6;

/** Correlated sensors that relay for each other to a gateway on mains power, over lossy links and under a budget. */
function cluster(seed, goal) {
  const random = seededRandom(seed);
  const ids = Array.from({ length: SIZE }, (_, i) => `s${seed}.${i}`);
  const places = ids.map(() => random());
  const link = (from, to) => ({
    from,
    to,
    cost: 1 + Math.floor(3 * random()),
    transmit: 1 + random(),
    receive: 0.5,
    delivery: 0.6 + 0.4 * random(),
    capacity: 6 + 9 * random(),
  });
  const links = ids.flatMap((from) => [
    link(from, "gateway"),
    ...ids.filter((to) => to !== from && random() < 0.4).map((to) => link(from, to)),
  ]);
  return {
    format: "rateflow/2",
    goal,
    nodes: [...ids.map((id) => ({ id, battery: 10 + 3 * random(), sense: 0.2 })), { id: "gateway" }],
    links,
    budgets: [{ id: `b${seed}`, limit: 5 + 4 * random(), uses: [{ link: 0, weight: 1 }] }],
    sources: ids,
    terminals: ["gateway"],
    model: {
      kind: "gaussian",
      step: 0.05,
      covariance: places.map((a) => places.map((b) => Math.exp(-Math.abs(a - b)))),
    },
  };
}

/** Clusters that share only the gateway. Each is small enough for brute force, and their optima give the whole one. */
function joined(parts) {
  const linksBefore = (at) => sum(parts.slice(0, at).map(({ links }) => links.length));
  return {
    ...parts[0],
    nodes: [...parts.flatMap(({ nodes }) => nodes.slice(0, -1)), { id: "gateway" }],
    links: parts.flatMap(({ links }) => links),
    budgets: parts.map(({ budgets: [budget] }, at) => ({
      ...budget,
      uses: [{ link: linksBefore(at), weight: 1 }],
    })),
    sources: parts.flatMap(({ sources }) => sources),
    model: {
      ...parts[0].model,
      covariance: parts.flatMap(({ model }, at) =>
        model.covariance.map((row) => parts.flatMap((_, other) => row.map((c) => (other === at ? c : 0)))),
      ),
    },
  };
}

const clusters = (seed, goal) => [0, 1, 2, 3].map((at) => cluster(4 * seed + at, goal));
const optima = (parts, options) => Promise.all(parts.map((part) => bruteForce(highs, part, options)));

it.each([highs, glpk, js])("24 sources have the least cost of their clusters, on $name", async (backend) => {
  for (const seed of seeds(backend === highs ? 25 : 3)) {
    const parts = clusters(seed, "min-cost");
    const each = await optima(parts);
    const plan = await solve(joined(parts), { backend });
    expect(plan.status).toBe(each.includes(null) ? "infeasible" : "optimal");
    expectNear(plan.objective, each.includes(null) ? null : sum(each), 2e-6, seed);
  }
});

it("24 sources live as long as their worst cluster, at the least cost that allows it", async () => {
  let feasible = 0;
  for (const seed of seeds(25)) {
    const parts = clusters(seed, "max-lifetime");
    const each = await optima(parts);
    const problem = joined(parts);
    const plan = await solve(problem, { backend: highs });
    expect(verify(problem, plan).status).toBe(each.includes(null) ? "infeasible" : "optimal");
    if (each.includes(null)) continue;
    feasible++;
    expectNear(plan.objective, Math.max(...each), 2e-6, seed);
    const cheapest = sum(await optima(parts, { drain: plan.objective * (1 + 1e-9) }));
    expectNear(
      sum(plan.links.map(({ link, rate }) => problem.links[link].cost * rate)),
      cheapest,
      1e-5,
      seed,
    );
  }
  expect(feasible).toBeGreaterThan(15);
});

/** Sensors round a circle, each with a link of its own to the gateway. By symmetry all send the same rate. */
function ring(count) {
  const nodes = Array.from({ length: count }, (_, i) => ({
    id: `s${i}`,
    x: Math.cos((2 * Math.PI * i) / count),
    y: Math.sin((2 * Math.PI * i) / count),
    battery: 1,
  }));
  const problem = {
    format: "rateflow/1",
    goal: "max-lifetime",
    nodes: [...nodes, { id: "gateway" }],
    links: nodes.map(({ id }) => ({ from: id, to: "gateway", transmit: 1 })),
    sources: nodes.map(({ id }) => id),
    terminals: ["gateway"],
    model: { kind: "gaussian-field", variance: 1, decay: 1, step: 0.01, quantizer: "high-resolution" },
  };
  // The covariance is circulant, so its eigenvalues are the cosine transform of a row.
  const row = nodes.map(({ x, y }) => Math.exp(-Math.hypot(x - 1, y)));
  const eigenvalues = nodes.map((_, k) =>
    sum(row.map((c, i) => c * Math.cos((2 * Math.PI * k * i) / count))),
  );
  const rate = sum(eigenvalues.map((value) => Math.log2((2 * Math.PI * Math.E * value) / 1e-4) / 2)) / count;
  return { problem, rate };
}

it.each([
  [30, undefined],
  [140, 1],
])("a ring of %i sensors shares the entropy equally", async (count, abandoned) => {
  const { problem, rate } = ring(count);
  const plan = await solve(problem, { backend: highs });
  expect([plan.status, plan.recoveries?.["exchange-arcs-abandoned"]]).toEqual(["optimal", abandoned]);
  expect(plan.objective / rate).toBeCloseTo(1, 5);
});

it("strong components are the sets that reach each other, after all that they must follow", () => {
  for (const seed of seeds(200)) {
    const random = seededRandom(seed);
    const nodes = [...Array(8).keys()];
    const earlier = nodes.map(() => nodes.filter(() => random() < 0.18));
    const reaches = nodes.map((a) => nodes.map((b) => a === b || earlier[a].includes(b)));
    for (const via of nodes)
      for (const a of nodes) for (const b of nodes) reaches[a][b] ||= reaches[a][via] && reaches[via][b];
    const components = strongComponents(nodes, earlier);
    const place = nodes.map((node) => components.findIndex((members) => members.includes(node)));
    expect(components.flat().toSorted()).toEqual(nodes);
    for (const a of nodes) {
      expect(nodes.filter((b) => place[b] === place[a])).toEqual(
        nodes.filter((b) => reaches[a][b] && reaches[b][a]),
      );
      expect(earlier[a].every((b) => place[b] <= place[a])).toBe(true);
    }
  }
});
