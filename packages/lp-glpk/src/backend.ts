import {
  createOneShotBackend,
  type LinearProgram,
  type LpBackend,
  type OneShotAnswer,
  type OneShotSolver,
} from "@rateflow/lp";
import { describe } from "./describe.ts";
import { COST_FACTOR, magnifyCosts } from "./magnify.ts";
import { loadQuietly, type QuietGlpk } from "./quiet.ts";

/**
 * glpk.js takes an object per coefficient and solves from scratch each time, so a larger program would exhaust memory
 * or time.
 */
const MOST_ENTRIES = 2_000_000;

/** GLPK's clock leaves out loading and reading a program, which take about this many times as long as describing it. */
const UNTIMED_WORK = 3;

/** Loads GLPK. One backend serves any number of models. */
export async function createGlpkBackend(): Promise<LpBackend> {
  let instance: Promise<QuietGlpk> | undefined = loadQuietly();
  await instance;
  return createOneShotBackend({
    name: "glpk",
    attempts: 3,
    async solve(program, options) {
      const entries = countEntries(program);
      if (entries > MOST_ENTRIES) {
        return {
          status: "too-large",
          message: `${entries} rows, columns and coefficients are more than GLPK's ${MOST_ENTRIES}`,
        };
      }
      if (!instance) options.onRecovery?.("reloaded");
      instance ??= loadQuietly();
      const used = instance;
      try {
        return await solveOnce(await used, program, options);
      } catch (error) {
        // A fatal error, such as running out of memory, leaves the WebAssembly instance unusable.
        if (instance === used) instance = undefined;
        const reason = error instanceof Error ? error.message : String(error);
        return {
          status: /no memory|allocation failed/.test(reason) ? "too-large" : "numerical-failure",
          message: `GLPK aborted: ${reason}`,
        };
      }
    },
  });
}

function countEntries({ columns, rows }: LinearProgram): number {
  return rows.reduce((count, row) => count + 1 + row.indices.length, columns.length);
}

/**
 * glpk.js offers no iteration limit. So a solve has stalled after 2 µs per coefficient for each row and column, far
 * more than a pivot each would take.
 */
function stallSeconds(program: LinearProgram): number {
  return Math.min(600, 0.5 + 2e-6 * (program.columns.length + program.rows.length) * countEntries(program));
}

async function solveOnce(
  { glpk, solve }: QuietGlpk,
  program: LinearProgram,
  { timeLimit, attempt, signal }: Parameters<OneShotSolver["solve"]>[1],
): Promise<OneShotAnswer> {
  const start = performance.now();
  const secondsLeft = (): number => timeLimit - ((1 + UNTIMED_WORK) * (performance.now() - start)) / 1000;
  // Later tries make do with GLPK's own tolerance.
  const magnified = attempt === 0 ? magnifyCosts(program) : undefined;
  const description = describe(
    glpk,
    magnified?.program ?? program,
    () => secondsLeft() <= 0 || Boolean(signal?.aborted),
  );
  const seconds = secondsLeft();
  if (!description || seconds <= 0) return { status: "time-limit" };
  const { result, time } = await solve(description, {
    msglev: glpk.GLP_MSG_OFF,
    // The presolver also scales, which helps a last try; but it hides why a program has no optimum.
    presol: attempt > 1,
    tmlim: Math.max(0.001, Math.min(seconds, stallSeconds(program))),
  });
  if (result.status === glpk.GLP_NOFEAS) return { status: "infeasible" };
  if (result.status === glpk.GLP_UNBND) return { status: "unbounded" };
  if (result.status === glpk.GLP_OPT) {
    return {
      status: "optimal",
      values: program.columns.map((_, j) => result.vars[`x${j}`] * (magnified?.units[j] ?? 1)),
      duals: program.rows.map(
        (_, i) => (result.dual?.[`r${i}`] ?? Number.NaN) / (magnified ? COST_FACTOR : 1),
      ),
    };
  }
  // GLPK's clock counts whole milliseconds.
  return time + 0.003 >= seconds
    ? { status: "time-limit" }
    : { status: "numerical-failure", message: `GLPK ended with status ${result.status}` };
}
