import type { LpSolution } from "../model/backend.ts";
import { clamp, objectiveAt, type Point, type SparseProgram } from "../model/sparse-program.ts";
import { isClose } from "./closeness.ts";
import { type Range, spanOf } from "./range.ts";
import { isExact, mayHideRay, residualsOf } from "./residuals.ts";
import { originalDuals, originalValues, type Scaling } from "./scaling.ts";

/**
 * An answer that passed its check. If it is not `certain`, it passed only within tolerances, and another scaling may
 * give a better one.
 */
export interface Verdict<Result> {
  readonly result: Result;
  readonly certain: boolean;
}

/** A solver's vector as it is, and then with its small entries set to 0, at three thresholds for rounding noise. */
export function denoised(vector: Float64Array): Float64Array[] {
  const { most } = spanOf(vector);
  const floors = [0, 1e-12 * Math.min(1, most), 1e-13 * most, 1e-9 * most];
  return floors.map((floor) => vector.map((value) => (Math.abs(value) < floor ? 0 : value)));
}

/** Judges a solver's optimum against the program itself. Without a scaling, it is in the program's own units. */
export function judgeOptimum(
  program: SparseProgram,
  range: Range,
  solution: LpSolution,
  scaling?: Scaling,
): Verdict<LpSolution> | undefined {
  // If the program is well scaled and was solved as it stands, the solver's absolute tolerances are meaningful.
  const trusted = !scaling && range.wellScaled;
  let close: Point | undefined;
  const passes = (point: Point): boolean => {
    const residuals = residualsOf(program, point);
    if (!residuals) return false;
    const rounding = trusted && !mayHideRay(program, residuals, 1e-9) ? 1e-9 : 1e-12;
    const sound = trusted ? isClose(program, range, residuals, rounding) : isExact(program, residuals);
    if (sound && !mayHideRay(program, residuals, rounding)) return true;
    if (!close && (sound || (!trusted && isClose(program, range, residuals, rounding)))) close = point;
    return false;
  };
  const verdict = (point: Point, certain: boolean): Verdict<LpSolution> => ({
    result: { status: "optimal", objective: objectiveAt(program, point.values), ...point },
    certain,
  });
  if (!scaling && passes(solution)) return { result: solution, certain: true };
  const duals = denoised(solution.duals);
  for (const [at, values] of denoised(solution.values).entries()) {
    const point = {
      values: clamp(program.columns, scaling ? originalValues(scaling, values) : values),
      duals: scaling ? originalDuals(scaling, duals[at]) : duals[at],
    };
    if (passes(point)) return verdict(point, true);
  }
  return close && verdict({ values: close.values, duals: close.duals }, false);
}
