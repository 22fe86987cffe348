import type { Plan } from "@rateflow/model";
import { type Prices, scaled } from "../search/prices.ts";
import type { Search } from "../search/search.ts";

/**
 * The shares by which budgets grow, one after the other. With the 2e-7 that routing may add, they stay within the 1e-6
 * that `verify` allows.
 */
const MARGINS = [5e-8, 5e-7];

/** The factor that an infeasible plan advises is at most about 1e-7 too small, and following that advice should do. */
const MARGINAL_FACTOR = 1 + 2e-7;

/**
 * Budgets within rounding of the least that any plan needs can be neither met nor refuted, and their prices grow without
 * bound. If the `first` plan looks like that, this enlarges them a little, solves `again`, and returns the better plan.
 */
export async function retryMarginalBudgets(
  search: Search,
  first: Plan,
  again: (best: Plan) => Promise<Plan>,
): Promise<Plan> {
  const { resources, recoveries } = search.instance;
  const budgets = resources.filter(({ growth, limit }) => !growth && limit.some((most) => most > 0));
  let [best, last] = [first, first];
  for (const margin of MARGINS) {
    if (budgets.length === 0 || !isMarginal(last)) break;
    for (const { limit } of budgets) limit.set(limit.map((most) => most * (1 + margin)));
    recoveries.push("budgets-relaxed");
    // What was proved so far holds only for the smaller budgets.
    [search.lowerBound, search.refutation, search.secondStageDone] = [0, undefined, false];
    search.offerPrices(search.prices);
    last = await again(best);
    if (rank(last) < rank(best)) best = last;
  }
  return best;
}

function isMarginal({ stopCode, gap, infeasibility }: Plan): boolean {
  if (infeasibility) return (infeasibility.budgets?.factor ?? Infinity) < MARGINAL_FACTOR;
  // A finer tolerance is missed for rounding alone, which larger budgets would only hide.
  return (stopCode === "numerical-limit" || stopCode === "backend-failure") && (gap ?? Infinity) > 1e-6;
}

/** Lower is better: an optimum, a proof of infeasibility, and then the smaller gap. */
function rank({ status, gap }: Plan): number {
  return status === "optimal" ? -2 : status === "infeasible" ? -1 : (gap ?? Infinity);
}

/**
 * A plan for enlarged budgets can cost less than its prices prove for the stated ones. Returns those prices, scaled
 * down if need be until they prove just its objective.
 */
export function weakenedTo(objective: number, prices: Prices, boundOf: (prices: Prices) => number): Prices {
  if (boundOf(prices) <= objective * (1 + 1e-6)) return prices;
  let [low, high] = [0, 1];
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (boundOf(scaled(prices, middle)) < objective) low = middle;
    else high = middle;
  }
  return scaled(prices, high);
}
