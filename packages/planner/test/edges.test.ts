import { createGlpkBackend } from "@rateflow/lp-glpk";
import { createHighsBackend } from "@rateflow/lp-highs";
import { createJsBackend } from "@rateflow/lp-js";
import { expect, it } from "vitest";
import { loadCase, seeds } from "../../../test/cases.ts";
import { solve, verify } from "../src/index.ts";
import { awkwardProblem } from "./awkward-problems.ts";
import { withRadios } from "./random-problems.ts";
import { highs } from "./truth.ts";

const backends = { highs, glpk: await createGlpkBackend(), js: await createJsBackend() };
const twoBits = {
  kind: "discrete",
  outcomes: [0, 1, 2, 3].map((symbol) => ({ symbols: [symbol], probability: 0.25 })),
};

async function verified(problem, options = {}) {
  const plan = await solve(problem, { backend: highs, ...options });
  expect(verify(problem, JSON.parse(JSON.stringify(plan))).status).toBe(plan.status);
  return plan;
}

// Each value is enclosed by a plan and a bound that a checker written apart accepts.
it.each([
  ["ceo-lifetime-nan", "highs", 3e-11 / 3e4],
  ["budget-edge-short", "highs", 2.7705996e-10],
  ["budget-edge-unknown", "highs", 3.6796502e-4],
  ["tiny-delivery-idle", "highs", 1.971495e-10],
  ["tiny-delivery-common", "highs", 304369.76],
  ["tiny-delivery-capacity", "highs", 7.047685],
  ["tiny-delivery-forced", "highs", 2.066981e10],
  ["tiny-delivery-unseen", "highs", 8.0450569e14],
  ["glpk-gap-1", "highs", 63.146605],
  ["glpk-gap-1", "glpk", 63.146605],
  ["glpk-gap-1", "js", 63.146605],
])("%s on %s has the optimum %d", async (name, backend, optimum) => {
  const { status, objective } = await verified(loadCase(`faults/${name}`), { backend: backends[backend] });
  expect(status).toBe("optimal");
  expect(Math.abs(objective / optimum - 1)).toBeLessThan(1.5e-6);
});

it("budgets are refuted where links deliver next to nothing", async () => {
  expect((await verified(loadCase("faults/tiny-delivery-infeasible"))).status).toBe("infeasible");
});

it("the js backend finds the cheapest of tied plans with no stalled solve", async () => {
  const { status, warnings, recoveries } = await verified(loadCase("faults/js-slow"), {
    backend: backends.js,
  });
  expect([status, warnings, recoveries?.["backend-retried"]]).toEqual(["optimal", undefined, undefined]);
});

it.each([false, true])("budgets of just the advised size have a plan, with lifetime %s", async (lifetime) => {
  let advised = 0;
  for (const seed of seeds(40)) {
    const problem = withRadios(awkwardProblem(seed, { ceo: false, lifetime, orders: 3 }).problem, seed);
    for (const budget of problem.budgets ?? []) budget.limit /= 100;
    const factor = (await verified(problem)).infeasibility?.budgets?.factor;
    if (!factor) continue;
    advised++;
    for (const budget of problem.budgets) budget.limit *= factor;
    const { status, infeasibility } = await verified(problem);
    expect(status, `seed ${seed}: ${factor} ${infeasibility?.reason}`).toBe("optimal");
  }
  expect(advised).toBeGreaterThan(5);
});

it("a plan that owes its objective to the margin on its budgets says so", async () => {
  const codes = [];
  const plan = await verified(loadCase("faults/budget-edge-unknown"), {
    onNote: ({ code }) => codes.push(code),
  });
  expect([codes, plan.warnings.length, plan.recoveries["budgets-relaxed"]]).toEqual([
    ["budgets-marginal"],
    1,
    1,
  ]);
});

it.each([1e-4, 1e-9, 1e-12])(
  "a free link that delivers %d carries all that its capacity allows",
  async (delivery) => {
    const problem = {
      format: "rateflow/2",
      nodes: [{ id: "a" }, { id: "t" }],
      links: [
        { from: "a", to: "t", cost: 0, delivery, capacity: 1.5 / delivery },
        { from: "a", to: "t", cost: 3 },
      ],
      sources: ["a"],
      terminals: ["t"],
      model: twoBits,
    };
    const { status, objective } = await verified(problem, { method: "exact" });
    expect([status, objective]).toEqual(["optimal", expect.closeTo(1.5, 6)]);
  },
);

it("a broadcast to many hearers takes a few coefficients for each", async () => {
  const [count, delivery] = [600, 0.005];
  const hearers = Array.from({ length: count }, (_, i) => ({ id: `h${i}`, cost: 1 + i / count }));
  const problem = {
    format: "rateflow/2",
    nodes: [{ id: "a" }, { id: "t" }, ...hearers.map(({ id }) => ({ id }))],
    links: [
      ...hearers.map(({ id }) => ({ from: "a", to: id, delivery })),
      ...hearers.map(({ id, cost }) => ({ from: id, to: "t", cost })),
    ],
    broadcasts: [{ links: [...hearers.keys()], cost: 1 }],
    sources: ["a"],
    terminals: ["t"],
    model: twoBits,
  };
  let coefficients = 0;
  const createModel = () => {
    const model = highs.createModel();
    const counting = (add) => (lines) => {
      for (const { indices = [] } of lines) coefficients += indices.length;
      return add(lines);
    };
    return new Proxy(model, {
      get(_, key) {
        const member = typeof model[key] === "function" ? model[key].bind(model) : model[key];
        return key === "addRows" || key === "addColumns" ? counting(member) : member;
      },
    });
  };
  const { status, objective } = await verified(problem, { backend: { name: "counting", createModel } });
  // The cheapest hearer of each bit forwards it, and a sent bit is heard by someone with this chance.
  const forwarding = hearers.reduce((sum, { cost }, i) => sum + cost * delivery * (1 - delivery) ** i, 0);
  const heard = 1 - (1 - delivery) ** count;
  expect([status, objective]).toEqual(["optimal", expect.closeTo((2 * (1 + forwarding)) / heard, 6)]);
  expect(coefficients).toBeGreaterThan(count);
  expect(coefficients).toBeLessThan(30 * count);
});

it("a limit among the options of HiGHS stops the search, and is named", async () => {
  const backend = await createHighsBackend({ solverOptions: { simplex_iteration_limit: 1 } });
  const plan = await solve(loadCase("paper-slepian-wolf"), { backend, method: "exact" });
  expect(plan).toMatchObject({ stopCode: "time-limit", stoppedBy: "the simplex_iteration_limit of HiGHS" });
});
