import type { LpBackend } from "@rateflow/lp";
import { FlowProgram } from "../../lp/flow-program.ts";
import { formulate } from "../../lp/formulate.ts";
import { Master } from "../../lp/master.ts";
import { sum } from "../../numbers/vectors.ts";
import { estimate } from "../../search/estimate.ts";
import { plainWeights } from "../../search/prices.ts";
import { refuteByDuals } from "../../search/refute.ts";
import type { Search } from "../../search/search.ts";

/**
 * Phase one: minimises the bits that no link can carry, and leaves a refutation with the search unless that is 0. A
 * refutation may relax the distortion or the budgets to the least that it allows. That is then tried in turn, as in
 * Dinkelbach's method, until the network can meet it.
 */
export async function decideFeasibility(search: Search, backend: LpBackend): Promise<void> {
  let instance = search.refutation?.relaxed ?? search.instance;
  const first = estimate(
    instance,
    plainWeights(
      instance,
      instance.cost.map(() => 1),
    ),
  );
  const flow = new FlowProgram(instance, backend, first, plainWeights(instance));
  try {
    const formulations = instance.regions.map((region, r) => formulate(region, flow, r, first));
    const master = new Master(search, first, flow, formulations);
    for (;;) {
      await search.yieldToEventLoop();
      const { state, solution, final } = await master.round(instance);
      // A shortfall within the routing's tolerance can still decide whether a distortion is reached, so any shortfall
      // is tested.
      const refutation = state.shortfall > 0 ? refuteByDuals(instance, state) : undefined;
      search.refutation = refutation ?? search.refutation;
      if (!search.refutation) search.offerSolution(solution);
      const carried =
        solution && state.shortfall <= instance.regions[0].feasibilityTolerance * first.totalRate;
      if (refutation?.relaxed) {
        instance = refutation.relaxed;
        flow.relax(instance);
      } else if (refutation || carried || final) return;
    }
  } finally {
    flow.program.dispose();
  }
}

/**
 * Rounding in a nearly singular covariance makes its entropies uncertain, by about ε · Σ variance ÷ conditional
 * variance bits: 2e-8 for one ratio of 1e8. Another checker might not find a cut too small if it lacks less than that.
 * For such a cut this drops the refutation, adds that uncertainty to every capacity, and returns true. It adds at most
 * 3e-7 of the total rate, of the 1e-6 that `verify` allows.
 */
export function relaxMarginalCut(search: Search): boolean {
  const { regions, capacity } = search.instance;
  const { bases } = regions[0];
  const cut = search.refutation?.cut;
  if (!cut?.capacity || !bases) return false;
  const [lack, most] = [cut.needed - cut.capacity, 3e-7 * bases.total];
  if (lack > most) return false;
  const { lower, upper } = bases.bounds;
  const entropyError = Math.min(most, Number.EPSILON * sum(upper.map((bits, i) => 4 ** (bits - lower[i]))));
  if (lack > entropyError) return false;
  for (const [sender, bits] of capacity.entries()) if (bits > 0) capacity[sender] += entropyError;
  search.refutation = undefined;
  search.instance.recoveries.push("cut-relaxed");
  return true;
}
