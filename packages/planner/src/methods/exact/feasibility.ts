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
 * Minimises the bits that no link can carry, and leaves a refutation with the search unless that is 0.
 * A refutation may relax the distortion or the budgets to the least that it allows. That is then tried
 * in turn, as in Dinkelbach's method, until the network can meet it.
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
    const sides = instance.regions.map((region, r) => formulate(region, flow, r, first));
    const master = new Master(search, first, flow, sides);
    for (;;) {
      await search.breathe();
      const { state, solution, final } = await master.round(instance);
      // A plan may leave crumbs behind, but a distortion can hang on them.
      const refutation = state.shortfall > 0 ? refuteByDuals(instance, state) : undefined;
      search.refutation = refutation ?? search.refutation;
      if (!search.refutation) search.offerSolution(solution);
      const carried = solution && state.shortfall <= instance.regions[0].crumb * first.totalRate;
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
 * The last digits of a nearly singular covariance decide its entropies to only so many bits. A cut that is
 * too small by less proves nothing that another checker would find. If the refutation is such a cut, this
 * drops it, widens the links by well under a plan's tolerance, and returns true.
 */
export function forgiveCut(search: Search): boolean {
  const { regions, capacity } = search.instance;
  const { bases } = regions[0];
  const cut = search.refutation?.cut;
  if (!cut?.capacity || !bases) return false;
  const [lack, most] = [cut.needed - cut.capacity, 3e-7 * bases.total];
  if (lack > most) return false;
  const { lower, upper } = bases.bounds;
  const doubt = Math.min(most, Number.EPSILON * sum(upper.map((bits, i) => 4 ** (bits - lower[i]))));
  if (lack > doubt) return false;
  for (const [sender, bits] of capacity.entries()) if (bits > 0) capacity[sender] += doubt;
  search.refutation = undefined;
  return true;
}
