import type { LpBackend } from "@rateflow/lp";
import { InputError, type Plan, parsePlan } from "@rateflow/model";
import { option } from "@rateflow/model/notes";
import { Checker, type ProblemInput } from "@rateflow/proof";
import { Clock } from "./control/clock.ts";
import type { SolveOptions } from "./control/options.ts";
import { Stop, type StopReason, stopReason } from "./control/stop.ts";
import { withoutUnits } from "./instance/goals/units.ts";
import { instanceOf, regionsOf } from "./instance/instance.ts";
import { chooseMethod, runMethod } from "./methods/choose.ts";
import { decideFeasibility, relaxMarginalCut } from "./methods/exact/feasibility.ts";
import type { Restriction } from "./plan/baselines.ts";
import { blankPlan, finish } from "./plan/finish.ts";
import { retryMarginalBudgets } from "./plan/marginal-budgets.ts";
import { readStart } from "./plan/read-start.ts";
import { refuteByDistance } from "./search/refute.ts";
import { Search } from "./search/search.ts";

/**
 * Milliseconds between verifications of the incumbent: `least`, or `watched` for a caller with `onPlan`. The pause is
 * also `times` as long as the last verification, which so takes at most a tenth of the search.
 */
const VERIFY_INTERVAL = { least: 1000, watched: 200, times: 10 };

/** Runs a method on a problem, and writes and verifies the plan. */
export async function run(
  input: ProblemInput,
  options: SolveOptions,
  restriction?: Restriction,
): Promise<Plan> {
  const clock = new Clock(options);
  const start = options.start && parseStart(options.start);
  // Verification can take longer than a stop allows, so a long search keeps its last verified plan to fall back on.
  let lastVerified: Plan | undefined;
  try {
    const checker = new Checker(input, {
      rank: options.rank,
      region: options.region,
      allowedLinks: options.allowedLinks,
      ...restriction,
      checkpoint: clock.checkpoint,
    });
    const { network, units } = withoutUnits(checker.network);
    const search = new Search(instanceOf(network, regionsOf(checker), clock, units), options);
    const least = options.onPlan ? VERIFY_INTERVAL.watched : VERIFY_INTERVAL.least;
    let due = performance.now() + least;
    let gap: number | undefined;
    search.onPause = () => {
      const wanted = options.onPlan ?? options.signal ?? options.timeLimit;
      const started = performance.now();
      if (wanted === undefined || started < due || !(search.solution ?? search.refutation)) return;
      if (search.gap === gap) return;
      gap = search.gap;
      lastVerified = finish(checker, search, stopReason("aborted"));
      due = performance.now() + Math.max(least, VERIFY_INTERVAL.times * (performance.now() - started));
      options.onPlan?.(lastVerified);
    };
    const loadBackend = backendLoader(search);
    const { phase } = clock;
    const planFrom = async (begin?: () => void): Promise<Plan> => {
      clock.phase = phase;
      const reason = await runSearch(search, loadBackend, begin);
      clock.phase = "finishing";
      return finish(checker, search, reason);
    };
    const first = await planFrom(() => start && readStart(checker.problem, search, start));
    return await retryMarginalBudgets(search, first, (best) => {
      lastVerified = best;
      return planFrom();
    });
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    const plan = lastVerified ?? blankPlan(input, options.tolerance);
    return plan.status === "feasible" || plan.status === "unknown" ? { ...plan, ...error.reason } : plan;
  }
}

/** Loads the backend once, when a method first needs it. */
function backendLoader(search: Search): () => Promise<LpBackend> {
  const { options } = search;
  let backend: LpBackend | undefined;
  return async () => {
    if (!options.backend)
      throw new InputError(option("backend"), `the ${search.method} method needs an LP backend`);
    backend ??= typeof options.backend === "function" ? await options.backend() : options.backend;
    search.backend = backend.name;
    return backend;
  };
}

/** Returns what ended the search, in case that was not its proof. */
async function runSearch(
  search: Search,
  loadBackend: () => Promise<LpBackend>,
  begin?: () => void,
): Promise<StopReason> {
  const { instance } = search;
  chooseMethod(search);
  const solveOrRefute = async (): Promise<void> => {
    search.refutation = refuteByDistance(instance);
    if (!search.refutation) await runMethod(search, loadBackend);
    else if (search.refutation.relaxed) await decideFeasibility(search, await loadBackend());
  };
  try {
    begin?.();
    await solveOrRefute();
    const { refutation } = search;
    if (relaxMarginalCut(search)) {
      await solveOrRefute();
      search.refutation &&= refutation;
    }
    return stopReason("numerical-limit");
  } catch (error) {
    if (error instanceof Stop) return error.reason;
    throw error;
  }
}

function parseStart(start: Plan): Plan {
  try {
    return parsePlan(start);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.path ? `start.${error.path}` : option("start"),
      error.reason,
      error.note.code,
      "start",
    );
  }
}
