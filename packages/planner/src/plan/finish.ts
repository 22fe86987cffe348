import type { Plan } from "@rateflow/model";
import type { Checker, ProblemInput } from "@rateflow/proof";
import { instanceOf } from "../instance/instance.ts";
import { sum } from "../numbers/vectors.ts";
import { fitPrices, type Prices, scaled, weightsAt } from "../search/prices.ts";
import type { Search } from "../search/search.ts";
import { loadOf } from "../search/solution.ts";
import { writeInfeasibility } from "./infeasibility.ts";
import { writeCertificate, writeSolution } from "./write-plan.ts";

const OPEN_TIE = "A cheaper plan may live as long: the search among such plans was left out or cut short.";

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
export function finish(checker: Checker, search: Search, stoppedBy: string): Plan {
  const { problem } = checker;
  const { solution, refutation, tolerance, method, backend } = search;
  const instance = instanceOf(checker.network, search.instance.regions, search.instance.clock);
  const trace = search.trace.slice();
  const how = {
    ...instance.goal.fields(problem),
    method,
    ...(backend !== undefined && { backend }),
    iterations: trace.length,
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

  const prices = inUsersUnits(search);
  const mostFlow = solution ? 1e3 * sum(solution.points[0].rates) : Number.MAX_VALUE;
  fitPrices(instance, prices, weightsAt(instance, prices.tolls), mostFlow);
  const priced = { ...blank, certificate: writeCertificate(problem, instance, prices), trace };
  // The checker may lose a little of the bound to save time, but not so much that the status changes.
  const expected = search.lowerBound * search.instance.goal.unit;
  const nearly = expected * (1 - Math.max(tolerance, 1e-6));
  if (!solution) return { ...priced, lowerBound: checker.lowerBound(priced, nearly), stoppedBy };
  const enough = instance.goal.objectiveOf(loadOf(instance, solution)) * (1 - tolerance);
  const plan = { ...priced, ...writeSolution(problem, instance, solution) };
  const { objective, lowerBound, gap } = checker.recompute(plan, expected >= enough ? enough : nearly);
  return {
    ...plan,
    status: gap <= tolerance ? "optimal" : "feasible",
    objective,
    lowerBound: Math.min(lowerBound, objective),
    gap,
    ...(gap > tolerance && { stoppedBy }),
    ...(gap <= tolerance && instance.goal.stretched && !search.cheapened && { warnings: [OPEN_TIE] }),
  };
}

function inUsersUnits({ prices, instance: { goal, resources } }: Search): Prices {
  const tolls = prices.tolls.map((toll, at) => toll.map((price) => price * resources[at].tollUnit));
  return { ...scaled(prices, goal.unit), tolls };
}
