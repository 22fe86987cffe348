import type { Master } from "../../lp/master.ts";
import { NumericalTrouble } from "../../lp/program.ts";
import { pricedSum } from "../../numbers/vectors.ts";
import { estimate } from "../../search/estimate.ts";
import { boundOf, minMaxScale, plainWeights } from "../../search/prices.ts";
import type { Search } from "../../search/search.ts";
import { loadOf, relativeGap, type Solution } from "../../search/solution.ts";

type OnRound = (violation: number) => void;

/**
 * The lexicographic second stage of a min-max goal: minimises the cost among the plans that are as good as the
 * incumbent.
 */
export async function solveSecondStage(search: Search, master: Master, onRound?: OnRound): Promise<void> {
  const { instance, objective } = search;
  if (!instance.goal.minMax) return;
  // In a curved region the optimal set has no interior, so an LP needs some slack on the objective to find a point in
  // it. An objective known to 1e-7 then fixes the cost only to about the square root of that, so a gap of 1e-5 is
  // enough.
  const curved = !instance.regions[0].bases;
  const curvedSlack = Math.min(search.tolerance, 1e-6) / 20;
  const [slack, finest] = curved ? [curvedSlack, 1e-5] : [1e-10, 1e-7];
  try {
    await minimiseCostUnder(objective * (1 + slack), finest, search, master, onRound);
  } catch (error) {
    if (!(error instanceof NumericalTrouble)) throw error;
    instance.recoveries.push("second-stage-relaxed");
    await minimiseCostUnder(objective * (1 + 8 * curvedSlack), finest, search, master, onRound);
  }
  search.secondStageDone = true;
}

async function minimiseCostUnder(
  limit: number,
  finest: number,
  search: Search,
  master: Master,
  onRound?: OnRound,
): Promise<void> {
  const { instance } = search;
  if (!search.solution) return;
  const cost = (solution: Solution): number => pricedSum(instance.cost, loadOf(instance, solution).sent);
  const tolerance = Math.max(search.tolerance, finest);
  let least = cost(search.solution);
  let lowerBound = 0;
  // A cheaper plan must still be proved optimal, with a margin for rounding.
  const widestGap = search.proved ? 0.999 * search.tolerance : Infinity;
  master.flow.holdObjective(limit, estimate(instance, plainWeights(instance, instance.cost)));
  while (relativeGap(least, lowerBound) > tolerance) {
    await (onRound ? search.proceed() : search.yieldToEventLoop());
    const { state, solution, violation, stuck, final } = await master.round();
    lowerBound = Math.max(
      lowerBound,
      boundOf(instance, state.prices, state.weights) - limit * minMaxScale(instance, state.prices),
    );
    if (solution && cost(solution) < least) {
      const objective = search.objectiveOf(solution);
      if (
        objective <= limit * (1 + 1e-7) &&
        !search.belowBound(objective) &&
        relativeGap(objective, search.lowerBound) <= widestGap
      ) {
        [search.solution, search.objective, least] = [solution, objective, cost(solution)];
      }
    }
    onRound?.(violation);
    if (!(stuck && master.flow.raisePenalty()) && final) return;
  }
}
