import type { Plan } from "@rateflow/model";
import { type Note, phraseText, warning } from "@rateflow/model/notes";
import type { Checker, ProblemInput } from "@rateflow/proof";
import { countRecoveries } from "../control/recoveries.ts";
import type { StopReason } from "../control/stop.ts";
import { type Instance, instanceOf } from "../instance/instance.ts";
import { excessUse } from "../instance/resources/resource.ts";
import { sum } from "../numbers/vectors.ts";
import { makeDualFeasible, type Prices, scaled, weightsAt } from "../search/prices.ts";
import type { Search } from "../search/search.ts";
import { loadOf, type Solution } from "../search/solution.ts";
import { writeInfeasibility } from "./infeasibility.ts";
import { weakenedTo } from "./marginal-budgets.ts";
import { writeCertificate, writeSolution } from "./write-plan.ts";

const SECOND_STAGE_UNFINISHED = warning(
  "second-stage-unfinished",
  "A cheaper plan may live as long: the search among such plans was left out or cut short.",
);
const BUDGETS_MARGINAL = warning(
  "budgets-marginal",
  "The budgets leave no room: the plan exceeds them by under a millionth. One that keeps them exactly may be worse, or not exist.",
);
const textOf = ({ parts }: Note): string => phraseText(parts);

/** The notes behind the `warnings` that `finish` gave a plan. */
export function notesOf({ warnings }: Plan): Note[] {
  return [SECOND_STAGE_UNFINISHED, BUDGETS_MARGINAL].filter((note) => warnings?.includes(textOf(note)));
}

/** The plan of a search that has found nothing. */
export function blankPlan({ format, terminals }: ProblemInput, tolerance = 1e-6, how?: Partial<Plan>): Plan {
  return {
    format: format === "rateflow/2" ? "rateflow-plan/2" : "rateflow-plan/1",
    status: "unknown",
    objective: null,
    lowerBound: null,
    gap: null,
    tolerance,
    ...how,
    links: [],
    terminals: [],
    certificate: { terminals: terminals.map((terminal) => ({ terminal, linkPrices: [] })) },
  };
}

/** Writes what a search has found as a plan. Its objective, bound and status are the checker's. */
export function finish(checker: Checker, search: Search, reason: StopReason): Plan {
  const { problem } = checker;
  const { solution, refutation, tolerance, method, backend } = search;
  const instance = instanceOf(checker.network, search.instance.regions, search.instance.clock);
  const trace = search.fullTrace;
  const how = {
    ...instance.goal.fields(problem),
    method,
    ...(backend !== undefined && { backend }),
    iterations: trace.length,
    ...countRecoveries(search.instance.recoveries),
  };
  const blank = blankPlan(problem, tolerance, how);
  if (refutation) {
    const plan: Plan = {
      ...blank,
      status: "infeasible",
      infeasibility: writeInfeasibility(problem, instance, refutation),
      certificate: writeCertificate(problem, instance, refutation.prices),
      trace,
    };
    checker.verify(plan);
    return plan;
  }

  const found = inUsersUnits(search);
  const reached = solution ? instance.goal.objectiveOf(loadOf(instance, solution)) : Infinity;
  const relaxed = search.instance.recoveries.includes("budgets-relaxed");
  // No flow exceeds the total rate, so the price of a capacity a thousand times larger would only weaken the bound.
  const mostFlow = solution ? 1e3 * sum(solution.points[0].rates) : Number.MAX_VALUE;
  makeDualFeasible(instance, found, weightsAt(instance, found.shadowPrices), mostFlow);
  const withPrices = (prices: Prices): Plan => ({
    ...blank,
    certificate: writeCertificate(problem, instance, prices),
    trace,
  });
  const priced = withPrices(
    relaxed && solution
      ? weakenedTo(reached, found, (prices) => checker.lowerBound(withPrices(prices), reached))
      : found,
  );
  // The checker may return a weaker bound to save time, but not so weak that the status changes.
  const expected = search.lowerBound * search.instance.goal.unit;
  const nearly = expected * (1 - Math.max(tolerance, 1e-6));
  if (!solution) return { ...priced, lowerBound: checker.lowerBound(priced, nearly), ...reason };
  const enough = reached * (1 - tolerance);
  const plan = { ...priced, ...writeSolution(problem, instance, solution) };
  const { objective, lowerBound, gap } = checker.recompute(plan, expected >= enough ? enough : nearly);
  const notes = [
    ...(gap <= tolerance && instance.goal.minMax && !search.secondStageDone ? [SECOND_STAGE_UNFINISHED] : []),
    ...(relaxed && overspends(instance, solution) ? [BUDGETS_MARGINAL] : []),
  ];
  return {
    ...plan,
    status: gap <= tolerance ? "optimal" : "feasible",
    objective,
    lowerBound: Math.min(lowerBound, objective),
    gap,
    ...(gap > tolerance && reason),
    ...(notes.length > 0 && { warnings: notes.map(textOf) }),
  };
}

function overspends(instance: Instance, solution: Solution): boolean {
  const load = loadOf(instance, solution);
  return instance.resources.some(
    (resource) => !resource.growth && excessUse(resource, load).some((over) => over > 0),
  );
}

function inUsersUnits({ prices, instance: { goal, resources } }: Search): Prices {
  const shadowPrices = prices.shadowPrices.map((shadowPrice, at) =>
    shadowPrice.map((price) => price * resources[at].priceUnit),
  );
  return { ...scaled(prices, goal.unit), shadowPrices };
}
