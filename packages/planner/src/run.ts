import type { LpBackend } from "@rateflow/lp";
import { InputError, type Plan, type Problem } from "@rateflow/model";
import { refuteByDistance } from "./estimate.ts";
import type { Instance } from "./instance.ts";
import { chooseMethod, runMethod } from "./methods/choose.ts";
import { decideFeasibility, refuteByDistortion } from "./methods/feasibility.ts";
import type { SolveOptions } from "./options.ts";
import { boundOf, fitPrices, goalWeights } from "./proof/prices.ts";
import { Search, Stop } from "./search.ts";
import { loadOf, objectiveOf, relativeGap } from "./solution.ts";
import { withoutUnits } from "./units.ts";
import { sum } from "./vectors.ts";
import { verifyCompiled } from "./verify.ts";
import { writeCertificate, writeInfeasibility, writeSolution } from "./write-plan.ts";

/** Runs a method on an instance, and writes and verifies the plan. */
export async function run(
  problem: Problem,
  instance: Instance,
  options: SolveOptions,
  started: number,
): Promise<Plan> {
  const unitless = withoutUnits(instance);
  const search = new Search(unitless.instance, unitless.objectiveUnit, options, started);
  chooseMethod(search);
  let backend: LpBackend | undefined;
  const loadBackend = async (): Promise<LpBackend> => {
    if (!options.backend) throw new InputError("backend", `the ${search.method} method needs an LP backend`);
    backend ??= typeof options.backend === "function" ? await options.backend() : options.backend;
    return backend;
  };
  let stoppedBy = "the limit of numerical precision";
  try {
    search.refutation = refuteByDistance(search.instance) ?? refuteByDistortion(search.instance);
    if (!search.refutation) await runMethod(search, loadBackend);
    else if (!search.refutation.cut) await decideFeasibility(search, await loadBackend());
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    stoppedBy = error.message;
  }

  const { solution, refutation, tolerance, trace } = search;
  const blank: Omit<Plan, "links" | "terminals" | "certificate"> = {
    format: "rateflow-plan/1",
    status: "unknown",
    objective: null,
    ...(instance.goal === "max-lifetime" && { lifetime: null }),
    lowerBound: null,
    gap: null,
    tolerance,
    method: search.method,
    ...(backend && { backend: backend.name }),
    iterations: trace.length,
  };
  let plan: Plan;
  if (refutation) {
    const infeasibility = writeInfeasibility(problem, refutation);
    plan = {
      ...blank,
      status: "infeasible",
      infeasibility,
      links: [],
      terminals: [],
      certificate: writeCertificate(problem, refutation.prices),
      trace,
    };
  } else {
    const prices = unitless.restore(search.prices);
    const weights = goalWeights(instance, prices.battery);
    fitPrices(instance, prices, weights, solution ? 1e3 * sum(solution.points[0].rates) : Number.MAX_VALUE);
    const bound = Math.max(0, boundOf(instance, prices, weights));
    const certificate = writeCertificate(problem, prices);
    if (!solution)
      return { ...blank, lowerBound: bound, stoppedBy, links: [], terminals: [], certificate, trace };
    const objective = objectiveOf(instance, loadOf(instance, solution));
    const gap = relativeGap(objective, bound);
    plan = {
      ...blank,
      status: gap <= tolerance ? "optimal" : "feasible",
      objective,
      ...(instance.goal === "max-lifetime" && objective > 0 && { lifetime: 1 / objective }),
      lowerBound: Math.min(bound, objective),
      gap,
      ...(gap > tolerance && { stoppedBy }),
      ...writeSolution(problem, instance, solution),
      certificate,
      trace,
    };
  }
  verifyCompiled(problem, instance, plan);
  return plan;
}
