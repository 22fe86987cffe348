import { findOptimum } from "./attempts.ts";
import type { LpFailure, LpResult } from "./model/backend.ts";
import type { Deadline } from "./model/deadline.ts";
import type { OneShotSolver } from "./model/solver.ts";
import { byRows, clamp, type SparseProgram } from "./model/sparse-program.ts";
import { denoised, judgeOptimum, type Verdict } from "./numbers/judge.ts";
import { describeRange, type Range, SOLVER_INFINITY, within } from "./numbers/range.ts";
import { isDescentRay, leastViolation, provesInfeasible, recessionCone } from "./numbers/rays.ts";
import {
  originalDuals,
  originalValues,
  type Scaling,
  scaledProgram,
  scalings,
  unscaled,
} from "./numbers/scaling.ts";

/**
 * Numbers within this factor of 1 are far from any solver's tolerances (about 1e-9 to 1e-7), so scaling cannot help
 * them.
 */
export const SAFE_RANGE = 1e4;

/** Within this factor, an answer that meets absolute tolerances will do when there is no better. */
const MODERATE_RANGE = 1e6;

/**
 * The search for a scaling ends after solving this many coefficients in all: soon if an uncertain answer is at hand,
 * late if there is none. A caller that takes `approximate` answers can rescale its own model for less than it costs to
 * try many scalings of a large one.
 */
const MOST_EFFORT = { acceptable: 20_000, none: 2_000_000, approximate: 100_000 };

interface Task {
  readonly solver: OneShotSolver;
  readonly program: SparseProgram;
  readonly range: Range;
  readonly deadline: Deadline;
  readonly approximate?: boolean;
}

/**
 * Solves a program in its own units, then in others until an answer holds for the program itself.
 * `claim` is what a solver already said of it in its own units.
 */
export async function solveChecked(task: Task, claim?: LpResult): Promise<LpResult> {
  const { program, range, deadline } = task;
  const first = await solveIn(task, undefined, claim);
  if (first.certain || (failed(first.result) && within(range, SAFE_RANGE))) return first.result;
  let best = first.result;
  let effort = 0;
  const size = program.entries.length + program.costs.length;
  for (const scaling of scalings(program, deadline)) {
    if (task.approximate && effort + size > MOST_EFFORT.approximate) break;
    deadline.onRecovery?.("rescaled");
    const { result, certain } = await solveIn(task, scaling);
    if (certain) return result.status === "too-large" && !failed(best) ? best : result;
    if (failed(best) && !failed(result)) best = result;
    if (task.approximate && best.status === "optimal") break;
    effort += size;
    if (effort > (failed(best) ? MOST_EFFORT.none : MOST_EFFORT.acceptable)) break;
  }
  if (!failed(best)) return best;
  const cause = best.message ?? "the solver failed";
  return { ...best, message: `${cause}, and no scaling helped with ${describeRange(range)}` };
}

function failed(result: LpResult): result is LpFailure & { readonly status: "numerical-failure" } {
  return result.status === "numerical-failure";
}

function refuse(message: string): Verdict<LpResult> {
  return { result: { status: "numerical-failure", message }, certain: false };
}

/** A limit ends the search, and a numerical failure does not. */
function unanswered(result: LpFailure): Verdict<LpResult> {
  return { result, certain: !failed(result) };
}

async function solveIn(task: Task, scaling?: Scaling, claim?: LpResult): Promise<Verdict<LpResult>> {
  const { solver, program, range, deadline } = task;
  if (deadline.passed) return unanswered({ status: "time-limit" });
  const scaled = scaledProgram(program, scaling ?? unscaled(program));
  if (!scaled || (!scaling && range.costs.most >= SOLVER_INFINITY))
    return refuse("a number is too large for the solver");
  const result = claim ?? (await findOptimum(solver, byRows(scaled), deadline));
  if (result.status === "infeasible" || result.status === "unbounded")
    return confirm(task, scaled, scaling, result.status);
  if (result.status !== "optimal") return unanswered(result);
  if (task.approximate && !scaling) return { result, certain: true };
  const verdict = judgeOptimum(program, range, result, scaling);
  if (verdict) return verdict;
  if (!scaling && within(range, MODERATE_RANGE)) return { result, certain: false };
  return refuse("the solver's optimum rests on its tolerances, or overflows");
}

/** Looks for multipliers that prove the program infeasible, or a feasible point and a ray. */
async function confirm(
  { solver, program, range, deadline }: Task,
  scaled: SparseProgram,
  scaling: Scaling | undefined,
  claimed: "infeasible" | "unbounded",
): Promise<Verdict<LpResult>> {
  const units = scaling ?? unscaled(program);
  const acceptable = !scaling && within(range, MODERATE_RANGE);
  const unconfirmed = refuse(`the solver called the program ${claimed}, which a check did not bear out`);
  const giveUp = (result: LpFailure): Verdict<LpResult> =>
    result.status === "time-limit" || result.status === "too-large" ? unanswered(result) : unconfirmed;

  const violation = await findOptimum(solver, leastViolation(byRows(scaled)), deadline);
  if (violation.status !== "optimal") return giveUp(violation);
  if (denoised(violation.duals).some((duals) => provesInfeasible(program, originalDuals(units, duals))))
    return { result: { status: "infeasible" }, certain: true };
  if (acceptable && violation.objective > 1e-8) return { result: { status: "infeasible" }, certain: false };

  const feasible = judgeOptimum(
    { ...program, costs: program.costs.map(() => 0) },
    range,
    {
      status: "optimal",
      objective: 0,
      values: violation.values.subarray(0, program.costs.length),
      duals: violation.duals.map(() => 0),
    },
    scaling,
  );
  if (!feasible && !acceptable) return unconfirmed;
  const cone = recessionCone(scaled, program);
  const ray = await findOptimum(solver, byRows(cone), deadline);
  if (ray.status !== "optimal") return giveUp(ray);
  const proved = denoised(clamp(cone.columns, ray.values)).some((direction) =>
    isDescentRay(program, originalValues(units, direction)),
  );
  if (!proved && !(acceptable && ray.objective < -1e-8)) return unconfirmed;
  return { result: { status: "unbounded" }, certain: proved && feasible?.certain === true };
}
