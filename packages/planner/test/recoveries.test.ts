import { readFileSync } from "node:fs";
import { createGlpkBackend } from "@rateflow/lp-glpk";
import { createJsBackend } from "@rateflow/lp-js";
import { parsePlan } from "@rateflow/model";
import { expect, it } from "vitest";
import { loadCase } from "../../../test/cases.ts";
import { solve, sourceEntropy, verify } from "../src/index.ts";
import { highs } from "./truth.ts";

const [glpk, js] = [await createGlpkBackend(), await createJsBackend()];
const bundle = { method: "bundle", maxIterations: 300 };
const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"));

/** The stored plan passes `verify`, and its trace has each of its recoveries exactly once. */
async function solveRecovering(problem, options) {
  const plan = parsePlan(JSON.stringify(await solve(problem, { backend: highs, ...options })));
  expect(verify(problem, plan).status).toBe(plan.status);
  const traced = {};
  for (const [code, count] of plan.trace.flatMap(({ recoveries = {} }) => Object.entries(recoveries)))
    traced[code] = (traced[code] ?? 0) + count;
  if (plan.iterations > 0) expect(traced).toEqual(plan.recoveries ?? {});
  expect(plan.trace).toHaveLength(plan.iterations);
  return plan;
}

// With its recovery switched off, each of these throws, ends unproved or leaves its second stage
// unfinished, but for those that say otherwise.
it.each([
  ["highs-retried", "backend-retried", 1, {}],
  ["highs-rescaled", "backend-rescaled", 1, {}],
  ["lp-rescaled", "lp-rescaled", 1, {}],
  ["lp-rebuilt-once", "lp-rebuilt", 1, {}],
  ["lp-rebuilt-thrice", "lp-rebuilt", 3, {}],
  ["lp-rebuilt-in-small-units", "lp-rebuilt", 4, {}],
  ["shadow-prices-raised", "shadow-prices-raised", 1, {}],

  ["bundle-pairwise-step", "bundle-pairwise-step", 1, bundle],
  // These save time.
  ["lp-rescaled-to-plan", "lp-rescaled", 1, {}],
  ["fujishige-abandoned", "fujishige-abandoned", 1, {}],
  // These only show that the recovery runs, and ends in a proof.
  ["plan-below-bound", "plan-below-bound", 1, {}],
  ["glpk-retried", "backend-retried", 1, { backend: glpk }],
  ["js-retried", "backend-retried", 1, { backend: js }],
  ["glpk-rescaled", "backend-rescaled", 1, { backend: glpk }],
  ["ceo-point-repaired", "ceo-point-repaired", 1, {}],
])("%s is proved, with the recovery %s", async (name, code, times, options) => {
  const plan = await solveRecovering(fixture(`recoveries/${name}`), options);
  expect(["optimal", "infeasible"]).toContain(plan.status);
  expect(plan.warnings).toBeUndefined();
  expect(plan.recoveries?.[code]).toBeGreaterThanOrEqual(times);
});

it("a separation that does not converge starts again", async () => {
  const { status, recoveries } = await solveRecovering(loadCase("faults/lowrank-star"));
  expect([status, recoveries["separation-restarted"] > 0]).toEqual(["optimal", true]);
});

it("a cut that is too small only within the entropies' rounding error proves nothing", async () => {
  const lacking = (bits) => {
    const close = 1 - 1e-10;
    const problem = {
      format: "rateflow/1",
      nodes: [{ id: "a" }, { id: "b" }, { id: "t" }],
      links: [
        { from: "a", to: "t" },
        { from: "b", to: "t" },
      ],
      sources: ["a", "b"],
      terminals: ["t"],
      model: {
        kind: "gaussian",
        covariance: [
          [1, close],
          [close, 1],
        ],
        step: 1e-6,
      },
    };
    const entropy = sourceEntropy(problem);
    problem.links[1].capacity = entropy.rank([0, 1]) - entropy.rank([0]) - bits;
    return solveRecovering(problem);
  };
  // The error is about 2 · ε · 5e9 = 2e-6 bits.
  expect(await lacking(1e-6)).toMatchObject({ status: "optimal", recoveries: { "cut-relaxed": 1 } });
  const beyond = await lacking(4e-6);
  expect([beyond.status, beyond.recoveries]).toEqual(["infeasible", undefined]);
});

it("a stop before the LP has a plan gives each terminal its own", async () => {
  const plan = await solveRecovering(loadCase("two-binary-sources"), { method: "exact", maxIterations: 0 });
  expect(plan).toMatchObject({ status: "feasible", recoveries: { "terminals-planned-apart": 1 } });
});

it("a plan that needed no recovery has no such field", async () => {
  expect(JSON.stringify(await solveRecovering(loadCase("paper-ceo")))).not.toContain("recoveries");
});

it("with no bits to send, a tiny idle drain still sets the lifetime", async () => {
  const problem = fixture("idle-only");
  const drain = Math.max(...problem.nodes.map(({ idle = 0, battery = Infinity }) => idle / battery));
  const { status, objective, warnings } = await solveRecovering(problem);
  expect([status, objective / drain, warnings]).toEqual(["optimal", expect.closeTo(1, 9), undefined]);
});
