import type { LpFailure, LpSolveOptions } from "./backend.ts";
import type { LinearProgram } from "./program.ts";

/** What a solver that takes a whole program gives back. */
export type OneShotAnswer =
  | { readonly status: "optimal"; readonly values: ArrayLike<number>; readonly duals: ArrayLike<number> }
  | LpFailure;

/** A solver that takes a whole program each time. */
export interface OneShotSolver {
  readonly name: string;
  /** How many different ways `solve` has. The next is tried when one fails numerically. Default 1. */
  readonly attempts?: number;
  /**
   * The program has at least one row and one column, coefficients below 1e15, and costs and finite bounds
   * below 1e20. `timeLimit` is in seconds, and may be infinite. Poll `signal` if the solver allows.
   */
  solve(
    program: LinearProgram,
    options: {
      readonly timeLimit: number;
      readonly attempt: number;
      readonly signal?: LpSolveOptions["signal"];
      /** For recoveries within one attempt. Further attempts and scalings are reported for the solver. */
      readonly onRecovery?: LpSolveOptions["onRecovery"];
    },
  ): OneShotAnswer | Promise<OneShotAnswer>;
}
