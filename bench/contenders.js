// Each contender prepares a run. The run is timed, and gives a plan or at least a status.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { solve } from "@rateflow/planner";
import loadHighs from "highs";
import { prepareFloor } from "./floor.js";
import { backends } from "./measure.js";
import { paperSettings } from "./paper-settings.js";

const solver =
  (name, options) =>
  async ({ problem, timeLimit, checkout }) => {
    const backend = await backends[name]();
    const planner = checkout
      ? await import(pathToFileURL(join(checkout, "packages/planner/dist/index.js")))
      : { solve };
    return () => planner.solve(problem, { backend, timeLimit, ...options });
  };

/** The method as published: its steps, its burn-in, and the dual function as its only bound. */
async function published({ problem, timeLimit }) {
  const backend = await backends.highs();
  const { subgradient } = paperSettings[problem.model.kind === "ceo" ? "ceo" : "slepian-wolf"];
  return async () => {
    if (problem.goal === "max-lifetime") return { status: "not applicable" };
    const controller = new AbortController();
    let bound = 0;
    const onProgress = ({ dual, objective }) => {
      bound = Math.max(bound, dual);
      if (objective !== null && bound >= 0.99 * objective) controller.abort();
    };
    await solve(problem, {
      backend,
      timeLimit,
      method: "subgradient",
      subgradient,
      tolerance: 1e-2,
      minIterations: 1e9,
      signal: controller.signal,
      onProgress,
    });
    return controller.signal.aborted
      ? { status: "optimal" }
      : { status: "feasible", stoppedBy: "the time limit" };
  };
}

async function floor({ problem, plan }) {
  const run = prepareFloor(await loadHighs(), problem, plan);
  // With the optimal rates fixed, the plain LP must find the plan's own objective, or within its gap.
  const slack = Math.max(1e-5, plan.gap) * plan.objective;
  return () => ({
    status: Math.abs(run() - plan.objective) <= slack ? "optimal" : "disagrees with the plan",
  });
}

export const contenders = {
  exact: solver("highs", { method: "exact" }),
  floor,
  default: solver("highs", {}),
  "default-1e-3": solver("highs", { tolerance: 1e-3 }),
  "first-order-1e-3": solver("highs", { method: "first-order", tolerance: 1e-3 }),
  "exact-glpk": solver("glpk", { method: "exact" }),
  "exact-js": solver("js", { method: "exact" }),
  fujishige: solver("highs", { method: "fujishige" }),
  "full-lp": solver("highs", { method: "full-lp" }),
  "subgradient-1%": solver("highs", { method: "subgradient", tolerance: 1e-2 }),
  "published-subgradient-1%": published,
  "bundle-1e-4": solver("highs", { method: "bundle", tolerance: 1e-4 }),
};
