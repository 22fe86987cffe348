import { SAFE_RANGE, solveChecked } from "./checked-solve.ts";
import type { Bounds, Entries, LpBackend, LpFailure, LpResult, LpSolveOptions } from "./model/backend.ts";
import { Deadline } from "./model/deadline.ts";
import { guardModel, type UnguardedModel } from "./model/guard.ts";
import type { OneShotSolver } from "./model/solver.ts";
import { byRows } from "./model/sparse-program.ts";
import { StoredProgram } from "./model/stored-program.ts";
import { judgeOptimum } from "./numbers/judge.ts";
import { COEFFICIENT_LIMIT, clip, loosen, rangeOf, SOLVER_INFINITY, within } from "./numbers/range.ts";

type Clippable = Bounds & Partial<Entries> & { readonly cost?: number };

/** A model inside a solver. It gets only numbers that `OneShotSolver.solve` could get. */
export interface WarmModel extends Omit<UnguardedModel, "solve"> {
  /** Whether the solver has lost it, as in a crash. It must then ignore edits, and will be replaced. */
  readonly lost: boolean;
  /** Minimises the model as it stands. */
  solve(options: LpSolveOptions): LpResult;
}

/** A solver with models of its own, which can also take a whole program. */
export interface WarmSolver extends OneShotSolver {
  /** Makes an empty model. */
  createModel(): WarmModel;
  /** Makes the solver ready for new models after one was lost, or says why it cannot. */
  recover(): Promise<LpFailure | undefined>;
}

/**
 * Makes a full backend of a solver that keeps its models between solves. Where a program has very small
 * or large numbers the model's answer is checked, and if it fails, the program is solved as
 * `createOneShotBackend` would. A lost model is rebuilt from a copy.
 */
export function createWarmBackend(solver: WarmSolver): LpBackend {
  return { name: solver.name, createModel: () => guardModel(mirroredModel(solver)) };
}

function mirroredModel(solver: WarmSolver): UnguardedModel {
  const stored = new StoredProgram();
  let model = solver.createModel();
  let disposed = false;
  /** Whether the solver's model ever got a clipped number in place of the real one. */
  let clipped = false;
  const clipTracked = <Line extends Clippable>(line: Line): Line => {
    const fit = clipLine(line);
    clipped ||= fit !== line;
    return fit;
  };
  const edits: Omit<UnguardedModel, "solve"> = {
    addColumns(columns) {
      stored.addColumns(columns);
      model.addColumns(columns.map(clipTracked));
    },
    addRows(rows) {
      stored.addRows(rows);
      model.addRows(rows.map(clipTracked));
    },
    removeColumns(columns) {
      stored.removeColumns(columns);
      model.removeColumns(columns);
    },
    removeRows(rows) {
      stored.removeRows(rows);
      model.removeRows(rows);
    },
    setCosts(columns, costs) {
      stored.setCosts(columns, costs);
      clipped ||= columns.some((_, at) => Math.abs(costs[at]) >= SOLVER_INFINITY);
      model.setCosts(
        columns,
        columns.map((_, at) => clip(costs[at], SOLVER_INFINITY)),
      );
    },
    setColumnBounds(columns, bounds) {
      stored.setColumnBounds(columns, bounds);
      model.setColumnBounds(columns, bounds.map(clipTracked));
    },
    setRowBounds(rows, bounds) {
      stored.setRowBounds(rows, bounds);
      model.setRowBounds(rows, bounds.map(clipTracked));
    },
    dispose() {
      disposed = true;
      stored.dispose();
      model.dispose();
    },
  };

  async function solve(options?: LpSolveOptions): Promise<LpResult> {
    const deadline = new Deadline(options);
    while (model.lost) {
      deadline.onRecovery?.("reloaded");
      const failure = await solver.recover();
      if (failure) return failure;
      if (disposed) throw new Error("the LP model is disposed");
      if (deadline.passed) return { status: "time-limit" };
      if (model.lost) rebuild();
    }
    const approximate = options?.approximate;
    const early = approximate && !clipped ? model.solve(deadline.remaining()) : undefined;
    if (early?.status === "optimal") return early;
    const range = rangeOf(stored.program);
    const representable = range.entries.most < COEFFICIENT_LIMIT && range.costs.most < SOLVER_INFINITY;
    const claim = early ?? (representable ? model.solve(deadline.remaining()) : undefined);
    if (claim) {
      if (claim.status === "time-limit" || claim.status === "too-large" || within(range, SAFE_RANGE))
        return claim;
      if (approximate && claim.status === "optimal") return claim;
      const verdict = claim.status === "optimal" ? judgeOptimum(stored.program, range, claim) : undefined;
      if (verdict?.certain) return verdict.result;
    }
    return solveChecked({ solver, program: stored.snapshot(), range, deadline, approximate }, claim);
  }

  function rebuild(): void {
    const { columns, rows } = byRows(stored.program);
    model.dispose();
    model = solver.createModel();
    model.addColumns(columns.map(clipTracked));
    model.addRows(rows.map(clipTracked));
  }

  return { ...edits, solve };
}

/** The row or column itself, or a clipped copy if it has a number that the solver would reject or misread. */
function clipLine<Line extends Clippable>(line: Line): Line {
  const { cost = 0, lower, upper, indices, values = [] } = line;
  const bounds = loosen(line, SOLVER_INFINITY);
  let fits = Math.abs(cost) < SOLVER_INFINITY && bounds.lower === lower && bounds.upper === upper;
  for (let at = 0; fits && at < values.length; at++) fits = Math.abs(values[at]) < COEFFICIENT_LIMIT;
  if (fits) return line;
  const entries = { indices, values: Array.from(values, (value) => clip(value, COEFFICIENT_LIMIT)) };
  return { ...line, ...bounds, ...entries, cost: clip(cost, SOLVER_INFINITY) };
}
