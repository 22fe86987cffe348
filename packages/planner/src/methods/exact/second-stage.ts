import type { Master } from "../../lp/master.ts";
import { NumericalTrouble } from "../../lp/program.ts";
import { pricedSum } from "../../numbers/vectors.ts";
import { estimate } from "../../search/estimate.ts";
import { boundOf, plainWeights, stretchValue } from "../../search/prices.ts";
import type { Search } from "../../search/search.ts";
import { loadOf, relativeGap, type Solution } from "../../search/solution.ts";

type OnRound = (violation: number) => void;

/** Where the goal leaves ties, moves to the cheapest of the plans that are as good as the search's best. */
export async function cheapen(search: Search, master: Master, onRound?: OnRound): Promise<void> {
  const { instance, objective } = search;
  if (!instance.goal.stretched) return;
  // In a curved region the best plans are a sliver that an LP cannot hold without some
  // room, and in which an objective known to 1e-7 leaves the cost open to about its square root.
  const curved = !instance.regions[0].bases;
  const [room, finest] = curved ? [Math.min(search.tolerance, 1e-6) / 20, 1e-5] : [1e-10, 1e-7];
  try {
    await cheapenUnder(objective * (1 + room), finest, search, master, onRound);
  } catch (error) {
    if (!(curved && error instanceof NumericalTrouble)) throw error;
    await cheapenUnder(objective * (1 + 8 * room), finest, search, master, onRound);
  }
  search.cheapened = true;
}

async function cheapenUnder(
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
  const widestGap = search.proved ? 0.999 * search.tolerance : Infinity;
  master.flow.holdObjective(limit, estimate(instance, plainWeights(instance, instance.cost)));
  while (relativeGap(least, lowerBound) > tolerance) {
    await (onRound ? search.proceed() : search.breathe());
    const { state, solution, violation, stuck, final } = await master.round();
    lowerBound = Math.max(
      lowerBound,
      boundOf(instance, state.prices, state.weights) - limit * stretchValue(instance, state.prices),
    );
    if (solution && cost(solution) < least) {
      const objective = search.objectiveOf(solution);
      if (
        objective <= limit * (1 + 1e-7) &&
        !search.tooGood(objective) &&
        relativeGap(objective, search.lowerBound) <= widestGap
      ) {
        [search.solution, search.objective, least] = [solution, objective, cost(solution)];
      }
    }
    onRound?.(violation);
    if (!(stuck && master.flow.raisePenalty()) && final) return;
  }
}
