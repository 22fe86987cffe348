import type { LpResult, LpSolveOptions } from "@rateflow/lp";
import type { Highs, InterruptCallbackEvent, Model } from "highs";
import { type Options, type Strategy, stallPivots } from "./strategy.ts";

export const defaults: Options = {
  output_flag: false,
  // Presolve would cost more than it saves on the small first program, and warm starts skip it anyway.
  presolve: "off",
  // Primal simplex after new columns, dual simplex after new rows.
  simplex_strategy: 0,
  // A hundredth of HiGHS's default, so that the errors of many rows still sum to under 1e-6.
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
  // The least that HiGHS allows. It drops smaller coefficients.
  small_matrix_value: 1e-12,
};

/** For a second try from scratch, after the first ran into numerical trouble. */
const cautious: Options = {
  presolve: "on",
  simplex_strategy: 1,
  primal_feasibility_tolerance: 1e-7,
  dual_feasibility_tolerance: 1e-7,
  // HiGHS's own default. With less, it takes the noise in a proof of infeasibility for real terms.
  small_matrix_value: 1e-9,
};

/** Solves from the model's basis, and once more from scratch if that fails. */
export function runWithRetry(
  highs: Highs,
  model: Model,
  strategy: Strategy,
  { timeLimit = Infinity, signal, onRecovery }: LpSolveOptions,
): LpResult {
  const { options } = strategy;
  const usersSeconds = Number(options.time_limit ?? Infinity);
  const end = performance.now() + 1000 * Math.min(timeLimit, usersSeconds);
  const runWith = (settings: Options): LpResult => {
    model.options.set(settings);
    const result = run(highs, model, end, signal);
    if (result.status === "time-limit" && usersSeconds < timeLimit && !signal?.aborted)
      return { status: "time-limit", message: "the time_limit of HiGHS" };
    const limit = result.status === "numerical-failure" && reachedLimit(highs, model, options);
    return limit ? { status: "time-limit", message: `the ${limit} of HiGHS` } : result;
  };
  const { numCols, numRows } = model.getDimensions();
  for (const settings of strategy.tries(numRows, numCols)) {
    const result = runWith(settings);
    if (result.status === "optimal")
      strategy.solved(numRows, () => Number(model.info.get("simplex_iteration_count")));
    if (result.status !== "numerical-failure") return result;
    onRecovery?.("retried");
  }
  model.clearSolver();
  const result = runWith({
    ...cautious,
    simplex_iteration_limit: stallPivots(numRows, numCols, "scratch"),
    ...options,
  });
  model.options.set({ ...defaults, ...options });
  return result;
}

/** The user's iteration limit that ended the last run, if one did. The adapter's own limit only detects a stall. */
function reachedLimit(highs: Highs, model: Model, options: Options): string | undefined {
  if (model.getModelStatus() !== highs.constants.modelStatus.iterationLimit) return undefined;
  const pivots = Number(model.info.get("simplex_iteration_count"));
  const bySimplex = pivots >= Number(model.options.get("simplex_iteration_limit"));
  const methods = bySimplex ? ["simplex"] : ["ipm", "pdlp", "simplex"];
  return methods.map((method) => `${method}_iteration_limit`).find((name) => name in options);
}

function run(highs: Highs, model: Model, end: number, signal: LpSolveOptions["signal"]): LpResult {
  const { modelStatus: codes, callbackType } = highs.constants;
  const seconds = (end - performance.now()) / 1000;
  if (seconds <= 0 || signal?.aborted) return { status: "time-limit" };
  // HiGHS measures its limit on a clock that runs on from solve to solve.
  model.options.set("time_limit", Math.min(model.getRunTime() + seconds, 1e20));
  if (signal) {
    model.raw.setCallback((event) => {
      if (signal.aborted) (event as InterruptCallbackEvent).interrupt();
    });
    model.raw.startCallback(callbackType.simplexInterrupt);
    model.raw.startCallback(callbackType.ipmInterrupt);
  }
  model.raw.run();
  if (signal) model.raw.setCallback(undefined);

  const code = model.getModelStatus();
  if (code === codes.infeasible) return { status: "infeasible" };
  if (code === codes.unbounded) return { status: "unbounded" };
  if (code === codes.timeLimit || code === codes.interrupted) return { status: "time-limit" };
  if (code !== codes.optimal)
    return { status: "numerical-failure", message: `HiGHS ended with model status ${code}` };
  const { colValue, rowDual } = model.getSolution();
  return { status: "optimal", objective: model.getObjectiveValue(), values: colValue, duals: rowDual };
}
