import { generateProblem } from "@rateflow/generate";
import { seededRandom } from "@rateflow/graph";
import { expect, it } from "vitest";
import { seeds, sum } from "../../../test/cases.ts";
import { solve } from "../src/index.ts";
import { Barrier } from "../src/methods/interior-point/barrier.ts";
import { LpBuilder } from "../src/methods/interior-point/bounded-lp.ts";
import { SparseCholesky } from "../src/methods/interior-point/sparse-cholesky.ts";
import { expectNear, highs } from "./truth.ts";

const range = (count) => [...Array(count).keys()];

it("the sparse Cholesky recovers a known y from A·D·Aᵀ·y, with D over six orders of magnitude", () => {
  for (const seed of seeds(40)) {
    const random = seededRandom(seed);
    const rows = range([1, 3, 17, 60, 250][seed % 5]);
    const density = [1.5, 3, 12][seed % 3] / rows.length;
    const columns = [
      ...rows.map((row) => [row]),
      ...range(2 * rows.length).map(() => rows.filter(() => random() < density)),
    ];
    let end = 0;
    const start = Int32Array.from([0, ...columns.map(({ length }) => (end += length))]);
    const row = Int32Array.from(columns.flat());
    const cholesky = new SparseCholesky({ rowCount: rows.length, start, row });
    for (const _ of range(2)) {
      const values = Float64Array.from(row, () => (random() < 0.5 ? -1 : 1) * (0.5 + random()));
      const weights = Float64Array.from(columns, () => 10 ** (6 * random() - 3));
      const y = rows.map(() => random() - 0.5);
      const b = new Float64Array(rows.length);
      columns.forEach((own, j) => {
        const product = weights[j] * sum(own.map((i, at) => values[start[j] + at] * y[i]));
        for (const [at, i] of own.entries()) b[i] += values[start[j] + at] * product;
      });
      cholesky.factor(values, weights);
      cholesky.solve(b);
      expect(Math.max(...y.map((wanted, i) => Math.abs(wanted - b[i]))), `seed ${seed}`).toBeLessThan(1e-7);
    }
  }
});

it("the barrier method shares parallel links among terminals, cheapest first", () => {
  for (const seed of seeds(40)) {
    const random = seededRandom(seed);
    const links = range(8).map(() => ({ cost: 10 ** (2 * random()), upper: 0.5 + random() }));
    const demands = range(1 + (seed % 3)).map(() => 0.1 + 3 * random());
    const builder = new LpBuilder();
    const rows = demands.map((demand) => builder.addRow(demand, 0));
    for (const link of links) {
      const parent = builder.addColumn({ ...link, guess: 0 });
      for (const row of rows) {
        builder.addColumn({ cost: 0, upper: link.upper, guess: 0, parent });
        builder.enter(row, 1);
      }
    }
    const lp = builder.build();
    const barrier = new Barrier(lp, { primal: 1, dual: 10 });
    for (let steps = 0; steps < 40 && barrier.complementarity + barrier.infeasibility > 1e-8; steps++)
      barrier.step();
    let left = Math.max(...demands);
    const least = links
      .toSorted((a, b) => a.cost - b.cost)
      .map(({ cost, upper }) => {
        const sent = Math.min(left, upper);
        left -= sent;
        return cost * sent;
      });
    expectNear(sum([...lp.cost].map((cost, j) => cost * barrier.x[j])), sum(least), 1e-7, seed);
  }
});

const field = { sources: 30, nodes: 240, terminals: 3, cost: "distance", headroom: 1.3 };
const unused = {
  name: "unused",
  createModel: () => {
    throw new Error("the LP was used");
  },
};

it.each([
  ["distances", field],
  ["equal costs", { ...field, cost: "hop", seed: 2 }],
  ["tight links", { ...field, headroom: 1, twoWay: true, seed: 3 }],
  ["common rates", { ...field, commonRates: true, seed: 4 }],
  ["eight terminals", { ...field, nodes: 60, sources: 20, terminals: 8 }],
  ["airtime budgets", { radio: "cc2420", nodes: 60, sources: 20, terminals: 7, headroom: 1 }],
])("without an LP backend's help, the optimum is the simplex method's: %s", async (_, options) => {
  const problem = generateProblem(options);
  const plan = await solve(problem, { backend: unused });
  expect(plan.status).toBe("optimal");
  expectNear(plan.objective, (await solve(problem, { backend: highs, method: "exact" })).objective, 2e-6);
});

it("the simplex method finishes a gap that is too fine for it", async () => {
  const plan = await solve(generateProblem(field), { backend: highs, tolerance: 1e-9 });
  expect([plan.status, plan.recoveries?.["interior-point-abandoned"]]).toEqual(["optimal", 1]);
  expect(plan.gap).toBeLessThan(1e-9);
});
