import type { LpBackend } from "@rateflow/lp";
import { InputError, option } from "@rateflow/model/notes";
import { Stop } from "../control/stop.ts";
import { sharedPrices } from "../search/estimate.ts";
import type { Search } from "../search/search.ts";
import { solveDual } from "./dual/solve.ts";
import { decideFeasibility } from "./exact/feasibility.ts";
import { checkFullLp, solveFullLp } from "./exact/full-lp.ts";
import { solveExactly } from "./exact/solve.ts";
import { type Patience, solveFirstOrder, suitsFirstOrder } from "./first-order/solve.ts";
import { planEachTerminal } from "./fujishige/each-terminal.ts";
import { isIndependentFlow, OverBudget, solveFujishige } from "./fujishige/solve.ts";
import { solveInteriorPoint, suitsInteriorPoint } from "./interior-point/solve.ts";

type LoadBackend = () => Promise<LpBackend>;

/** The gap down to which the first-order method converges quickly. Below it the LP is faster. */
const FIRST_ORDER_GAP = 3e-4;

/**
 * An earlier optimum whose value is within this share of its new bound is a better warm start for the LP than
 * first-order steps would give.
 */
const WARM_START_GAP = 0.02;

/**
 * From these values of `sizeOf` the first-order method goes first. For a fine tolerance it only gives the start of the
 * interior-point method or the simplex method, so it pays later.
 */
const FIRST_ORDER_SIZE = { rough: 400, interior: 700, simplex: 1100 };

/** Sets the method that was asked for, if it suits the instance, or else the quickest to begin with. */
export function chooseMethod(search: Search): void {
  const { instance, options } = search;
  const { method } = options;
  const independentFlow = isIndependentFlow(instance);
  if (method === "full-lp") checkFullLp(instance);
  if (method === "fujishige" && !independentFlow) {
    throw new InputError(
      option("method"),
      "fujishige is for lossless min-cost problems with one terminal, and no broadcasts or budgets; use the exact method",
    );
  }
  if (method === "first-order" && !suitsFirstOrder(instance))
    throw new InputError(
      option("method"),
      "first-order is for lossless problems with no broadcasts; use the exact method",
    );
  const firstOrderFirst =
    instance.terminals.length > 1 &&
    options.backend &&
    suitsFirstOrder(instance) &&
    sizeOf(search) >= FIRST_ORDER_SIZE[finishOf(search)];
  search.method = method ?? (independentFlow ? "fujishige" : firstOrderFirst ? "first-order" : "exact");
}

export async function runMethod(search: Search, loadBackend: LoadBackend): Promise<void> {
  // Under a min-max goal, the second stage is still to be done.
  if (search.proved && !search.instance.goal.minMax) return;
  if (search.method === "fujishige") {
    if (await tryFujishige(search)) return;
    search.instance.recoveries.push("fujishige-abandoned");
  }
  if (search.method === "first-order" && (await tryFirstOrder(search, loadBackend))) return;
  const { method = "exact" } = search.options;
  const warmed = search.method === "first-order";
  search.method = method;
  if (warmed && suitsInteriorPoint(search.instance)) {
    await solveInteriorPoint(search);
    if (search.proved) return;
    search.instance.recoveries.push("interior-point-abandoned");
  }
  const backend = await loadBackend();
  if (method === "full-lp") return solveFullLp(search, backend);
  if (method === "subgradient" || method === "bundle") return solveDual(search, backend, method);
  try {
    await solveExactly(search, backend);
  } catch (error) {
    if (error instanceof Stop) {
      // A stop before the LP has said much still gets a bound and, if it can, a plan.
      if (!search.solution) await planEachTerminal(search);
      if (!search.warmStart) search.offerPrices(sharedPrices(search.instance));
    }
    throw error;
  }
}

/** What is likely to end a search that begins with first-order steps: those themselves, or another method. */
function finishOf({ tolerance, instance }: Search): keyof typeof FIRST_ORDER_SIZE {
  if (tolerance >= FIRST_ORDER_GAP) return "rough";
  return suitsInteriorPoint(instance) ? "interior" : "simplex";
}

/** The larger an LP for the simplex method, the more rounds it is worth to avoid it or to start it better. */
function patienceOf(search: Search): Patience {
  const size = sizeOf(search);
  const patience = {
    rough: { rounds: Math.min(400, Math.max(40, size / 20)), share: 0.7 },
    interior: { rounds: 12 + 2 * search.instance.terminals.length, share: 0.15 },
    simplex: { rounds: Math.min(250, Math.max(16, size / 25)), share: 0.15 },
  };
  return patience[finishOf(search)];
}

/** About the rows of the LP, whose ties between terminals grow faster than their number. */
function sizeOf({ instance: { graph, terminals } }: Search): number {
  return graph.nodeCount * terminals.length * Math.max(1, terminals.length / 4);
}

/**
 * Fujishige's method beats the LP unless many sources of one price must exchange rate. Its budget, in floating-point
 * operations, is about half an LP solve.
 */
async function tryFujishige(search: Search): Promise<boolean> {
  const { method, backend } = search.options;
  const committed = method !== undefined || !backend;
  try {
    await solveFujishige(search, committed ? Infinity : 4e8 + 2e6 * search.instance.sources.length);
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
    return false;
  }
  return committed || search.proved || search.refutation !== undefined;
}

async function tryFirstOrder(search: Search, loadBackend: LoadBackend): Promise<boolean> {
  const { method, backend } = search.options;
  if (method) {
    await solveFirstOrder(search, { rounds: 200, share: 0.9 });
    if (backend && (search.refutation?.relaxed || !(search.solution ?? search.refutation)))
      await decideFeasibility(search, await loadBackend());
    if (!search.proved && !search.refutation) throw new Stop("no-progress");
    return true;
  }
  const rough = search.tolerance >= FIRST_ORDER_GAP;
  const { warmStart, warmStartWasOptimal, lowerBound } = search;
  if (
    warmStart &&
    warmStartWasOptimal &&
    !rough &&
    Math.abs(search.objectiveOf(warmStart) / lowerBound - 1) < WARM_START_GAP
  )
    return false;
  await solveFirstOrder(search, patienceOf(search));
  if (search.refutation?.relaxed) await decideFeasibility(search, await loadBackend());
  return search.refutation !== undefined || (search.proved && (rough || !search.instance.goal.minMax));
}
