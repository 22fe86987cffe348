import { createOneShotBackend, type LpBackend, type LpFailure, type OneShotAnswer } from "@rateflow/lp";
import libraryModule from "javascript-lp-solver";
import { dualSimplex, primalSimplex } from "./harris.ts";
import { type StandardForm, standardForm } from "./standard-form.ts";

// The package's types describe its CommonJS build; in the ES build the solver is the default export.
const library = libraryModule as unknown as typeof libraryModule.default;

/** The tableau is dense: this is 160 MB. */
const MOST_CELLS = 20_000_000;

/**
 * The library takes the first of tied pivots however small it is, and can cycle. So the first attempt chooses the pivots
 * by Harris's rule. The others leave that to the library, each with its own perturbation of the costs and zero tolerance.
 */
const ATTEMPTS = [
  { perturbation: 1e-6, zero: 1e-9, harris: true },
  { perturbation: 1e-6, zero: 1e-9 },
  { perturbation: 1e-4, zero: 1e-8 },
  { perturbation: 0, zero: 1e-9 },
  { perturbation: 1e-2, zero: 1e-7 },
  { perturbation: 1e-5, zero: 1e-7 },
];

/** Thrown from inside the library's loop, which has no limit of its own. */
class Halt extends Error {
  readonly failure: LpFailure;

  constructor(failure: LpFailure) {
    super(failure.status);
    this.failure = failure;
  }
}

/** A backend in pure JavaScript, for small programs. It is asynchronous only to match the others. */
export async function createJsBackend(): Promise<LpBackend> {
  return createOneShotBackend({
    name: "js",
    attempts: ATTEMPTS.length,
    solve(program, { timeLimit, attempt, signal }) {
      const deadline = performance.now() + 1000 * timeLimit;
      const poll = (): void => {
        if (performance.now() > deadline || signal?.aborted) throw new Halt({ status: "time-limit" });
      };
      const form = standardForm(program);
      const cells = (form.costs.length + 1) * (form.inequalities.length + 1);
      if (cells > MOST_CELLS)
        return {
          status: "too-large",
          message: `its dense tableau needs ${cells} cells, and the limit is ${MOST_CELLS}`,
        };
      try {
        return runSimplex(form, attempt, poll);
      } catch (error) {
        if (error instanceof Halt) return error.failure;
        throw error;
      }
    },
  });
}

function runSimplex(form: StandardForm, attempt: number, poll: () => void): OneShotAnswer {
  const { perturbation, zero, harris } = ATTEMPTS[attempt];
  const model = new library.Model(zero);
  model.checkForCycles = false;
  // Multiples of the golden ratio, modulo 1, give each cost a different perturbation with no random numbers.
  const golden = (Math.sqrt(5) - 1) / 2;
  const variables = form.costs.map((cost, j) =>
    model.addVariable(
      (harris ? Math.max(0, cost) : cost) + perturbation * (1 + ((j * Math.max(1, attempt) * golden) % 1)),
    ),
  );
  const constraints = form.inequalities.map(({ indices, values, bound }) => {
    poll();
    const constraint = model.smallerThan(bound);
    for (const [at, j] of indices.entries()) constraint.addTerm(values[at], variables[j]);
    return constraint;
  });
  const { tableau } = model;
  tableau.setModel(model);
  poll();

  const pivot = tableau.pivot.bind(tableau);
  // Simplex usually needs two or three pivots per row, so this many mean that it cycles.
  let pivotsLeft = 100 + 10 * (tableau.width + tableau.height);
  tableau.pivot = (row, column) => {
    poll();
    if (pivotsLeft-- === 0)
      throw new Halt({ status: "numerical-failure", message: "the simplex method stalled" });
    pivot(row, column);
  };
  if (harris) tableau.feasible = dualSimplex(tableau);
  else tableau.simplex();
  if (tableau.feasible && perturbation > 0) {
    for (const [j, variable] of variables.entries())
      tableau.updateCost(variable, form.costs[j] - variable.cost);
    if (harris) tableau.bounded = primalSimplex(tableau);
    else tableau.simplex();
  }
  if (!tableau.feasible) return { status: "infeasible" };
  if (!tableau.bounded) return { status: "unbounded" };

  // The library's own result is rounded and has no duals; its final tableau holds both in full.
  const { matrix, width, rowByVarIndex, colByVarIndex } = tableau;
  const values = Float64Array.from(variables, ({ index }) =>
    rowByVarIndex[index] > 0 ? matrix[rowByVarIndex[index] * width] : 0,
  );
  const multipliers = Float64Array.from(constraints, ({ index }) =>
    colByVarIndex[index] > 0 ? -matrix[colByVarIndex[index]] : 0,
  );
  return { status: "optimal", ...form.restore(values, multipliers) };
}
