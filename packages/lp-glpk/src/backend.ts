import {
  type Bounds,
  createOneShotBackend,
  type LinearProgram,
  type LpBackend,
  type OneShotAnswer,
} from "@rateflow/lp";
import loadGlpk, { type GLPK, type LP } from "#glpk";

/** glpk.js takes an object per coefficient, and solves from scratch each time. */
const MOST_ENTRIES = 2_000_000;

/** glpk.js offers no iteration limit, so a solve that takes this long counts as stalled. */
const MOST_SECONDS = 600;

/** Loads GLPK. One backend serves any number of models. */
export async function createGlpkBackend(): Promise<LpBackend> {
  let glpk = await loadGlpk();
  return createOneShotBackend({
    name: "glpk",
    attempts: 2,
    async solve(program, { timeLimit, attempt }) {
      const entries = program.rows.reduce(
        (count, row) => count + 1 + row.indices.length,
        program.columns.length,
      );
      if (entries > MOST_ENTRIES) {
        return {
          status: "too-large",
          message: `${entries} rows, columns and coefficients are more than GLPK's ${MOST_ENTRIES}`,
        };
      }
      try {
        return await solveOnce(glpk, program, timeLimit, attempt > 0);
      } catch (error) {
        // A fatal error, such as running out of memory, leaves the WebAssembly instance unusable.
        glpk = await loadGlpk();
        return {
          status: "numerical-failure",
          message: `GLPK aborted: ${error instanceof Error ? error.message : error}`,
        };
      }
    },
  });
}

/** The presolver also scales, which helps a second try; but it hides why a program has no optimum. */
async function solveOnce(
  glpk: GLPK,
  program: LinearProgram,
  timeLimit: number,
  presolve: boolean,
): Promise<OneShotAnswer> {
  const seconds = Math.max(0.001, Math.min(timeLimit, MOST_SECONDS));
  // In a browser, glpk.js answers from a worker.
  const { result, time } = await glpk.solve(describe(glpk, program), {
    msglev: glpk.GLP_MSG_OFF,
    presol: presolve,
    tmlim: seconds,
  });
  if (result.status === glpk.GLP_NOFEAS) return { status: "infeasible" };
  if (result.status === glpk.GLP_UNBND) return { status: "unbounded" };
  if (result.status === glpk.GLP_OPT) {
    return {
      status: "optimal",
      values: program.columns.map((_, j) => result.vars[`x${j}`]),
      duals: program.rows.map((_, i) => result.dual?.[`r${i}`] ?? Number.NaN),
    };
  }
  return time + 0.003 >= timeLimit
    ? { status: "time-limit" }
    : { status: "numerical-failure", message: `GLPK ended with status ${result.status}` };
}

function describe(glpk: GLPK, { columns, rows }: LinearProgram): LP {
  const names = columns.map((_, j) => `x${j}`);
  return {
    name: "program",
    objective: {
      direction: glpk.GLP_MIN,
      name: "cost",
      vars: columns.map(({ cost }, j) => ({ name: names[j], coef: cost })),
    },
    subjectTo: rows.map((row, i) => ({
      name: `r${i}`,
      vars: row.indices.map((j, at) => ({ name: names[j], coef: row.values[at] })),
      bnds: boundsOf(glpk, row),
    })),
    bounds: columns.map((column, j) => ({ name: names[j], ...boundsOf(glpk, column) })),
  };
}

function boundsOf(glpk: GLPK, { lower, upper }: Bounds): { type: number; lb: number; ub: number } {
  if (lower === -Infinity)
    return upper === Infinity ? { type: glpk.GLP_FR, lb: 0, ub: 0 } : { type: glpk.GLP_UP, lb: 0, ub: upper };
  if (upper === Infinity) return { type: glpk.GLP_LO, lb: lower, ub: 0 };
  return { type: lower === upper ? glpk.GLP_FX : glpk.GLP_DB, lb: lower, ub: upper };
}
