import type { LpBackend } from "@rateflow/lp";
import {
  type Iteration,
  type Oracle,
  projectedSubgradient,
  proximalBundle,
  type StepRule,
} from "@rateflow/optim";
import { Stop } from "../../control/stop.ts";
import { estimate } from "../../search/estimate.ts";
import { route } from "../../search/route.ts";
import type { Search } from "../../search/search.ts";
import { decideFeasibility } from "../exact/feasibility.ts";
import { solveSecondStage } from "../exact/second-stage.ts";
import { Lagrangian } from "./lagrangian.ts";
import { Repair } from "./repair.ts";

/** Default limits. Neither method has a finite end, and a bundle iteration gains more and costs more. */
const ITERATIONS = { subgradient: 5000, bundle: 2000 };

/** The paper's dual decomposition, maximised by one of its two methods. */
export async function solveDual(
  search: Search,
  backend: LpBackend,
  method: "subgradient" | "bundle",
): Promise<void> {
  const { instance } = search;
  const {
    minIterations = 0,
    maxIterations = Math.max(minIterations, ITERATIONS[method]),
    subgradient: { step, burnIn = 20, recovery } = {},
  } = search.options;
  const first = estimate(instance);
  // The paper assumes a feasible problem. Shortest paths usually show that it is one, and give the scale.
  const routed = route(instance, first.points, first.weights.sender);
  if (!routed) await decideFeasibility(search, backend);
  if (search.refutation) return;
  const guess = (routed && search.objectiveOf(routed)) || first.pricePerBit * first.totalRate || 1;

  await search.proceed();
  const lagrangian = new Lagrangian(search, backend, first, guess);
  let repair: Repair | undefined;
  // There is no recovered point before the burn-in ends, but Polyak's step needs a plan to aim at.
  let nextRepair = step && method === "subgradient" ? burnIn + 1 : 1;
  const oracle: Oracle = async (multipliers) => {
    const evaluation = await lagrangian.evaluate(multipliers);
    repair ??= new Repair(search, backend, first, evaluation.points);
    repair.collect(evaluation.points);
    return evaluation;
  };
  const onIteration = async ({ iteration, value, primal }: Iteration): Promise<boolean> => {
    if (iteration >= nextRepair || iteration === maxIterations) {
      await repair?.run();
      // A repair is an LP solve, so repairs grow rarer: after a fifth more iterations, or 100 at most.
      nextRepair = iteration + Math.min(100, Math.ceil(iteration / 5));
    }
    const { objective, violation } = lagrangian.assess(primal);
    search.record(objective, violation, lagrangian.boundAt(value));
    await search.yieldToEventLoop();
    return search.proved && iteration >= minIterations;
  };
  const shared = { start: lagrangian.start, lower: 0, maxIterations, onIteration };
  const rule: StepRule = step
    ? { ...step, a: step.a / (instance.goal.minMax ? 1 : instance.goal.unit) }
    : {
        kind: "polyak",
        patience: 30,
        target: () =>
          lagrangian.valueAt(search.solution ? search.objective : 2 * Math.max(guess, search.lowerBound)),
      };

  try {
    const { status } = await (method === "bundle"
      ? proximalBundle(oracle, {
          ...shared,
          tolerance: 0,
          onRecovery: (kind) => instance.recoveries.push(`bundle-${kind}`),
        })
      : projectedSubgradient(oracle, { ...shared, step: rule, burnIn, recovery }));
    if (status === "converged") await repair?.run();
    if (repair) await solveSecondStage(search, repair.master);
    if (status === "iteration-limit") throw new Stop("iteration-limit");
  } finally {
    lagrangian.flow.program.dispose();
    repair?.master.flow.program.dispose();
  }
}
