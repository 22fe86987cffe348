import { solveChecked } from "./checked-solve.ts";
import type { LpBackend, LpSolveOptions } from "./model/backend.ts";
import { Deadline } from "./model/deadline.ts";
import { guardModel, type UnguardedModel } from "./model/guard.ts";
import type { OneShotSolver } from "./model/solver.ts";
import { StoredProgram } from "./model/stored-program.ts";
import { rangeOf } from "./numbers/range.ts";

/**
 * Makes a full backend of a one-shot solver. It keeps the model between solves and takes no answer on
 * trust: an optimum must pass a residual check, and "infeasible" or "unbounded" must be borne out by
 * an auxiliary program. Where the size of the numbers defeats the solver, it tries other units.
 */
export function createOneShotBackend(solver: OneShotSolver): LpBackend {
  return { name: solver.name, createModel: () => guardModel(storedModel(solver)) };
}

function storedModel(solver: OneShotSolver): UnguardedModel {
  const stored = new StoredProgram();
  return Object.assign(stored, {
    solve: (options?: LpSolveOptions) => {
      const program = stored.snapshot();
      const deadline = new Deadline(options);
      return solveChecked({
        solver,
        program,
        range: rangeOf(program),
        deadline,
        approximate: options?.approximate,
      });
    },
  });
}
