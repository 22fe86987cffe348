import type { LpBackend } from "@rateflow/lp";
import { FlowProgram } from "../../lp/flow-program.ts";
import { Master } from "../../lp/master.ts";
import { PointMix } from "../../lp/point-mix.ts";
import { NumericalTrouble } from "../../lp/program.ts";
import { type Estimate, estimate, ledEstimate } from "../../search/estimate.ts";
import { fitPrices, plainWeights, weightsAt } from "../../search/prices.ts";
import { refuteByDuals } from "../../search/refute.ts";
import { route } from "../../search/route.ts";
import type { Search } from "../../search/search.ts";
import { decideFeasibility } from "./feasibility.ts";
import { cheapen } from "./second-stage.ts";

/** Rounds in a row with bits skipping the network, after which the penalty or the problem is to blame. */
const SHORT_ROUNDS = 12;

/** The weight of cost beside a goal that leaves ties, while it guides the search. */
const GUIDANCE = 0.03;

/** A bound this many times what the LP was scaled for calls for a new LP. */
const OUTGROWN = 2 ** 10;

/** An LP that ends unproved is built again in each of these ways: in another unit of cost, or from whole points alone. */
const RETRIES = [
  { unit: 1, plain: true },
  { unit: 2 ** 6, plain: false },
  { unit: 2 ** -6, plain: false },
  { unit: 2 ** 12, plain: true },
];

/** Solves the master LP round by round until its repaired point meets its bound. */
export async function solveExactly(
  search: Search,
  backend: LpBackend,
  prepare?: (flow: FlowProgram) => void,
): Promise<void> {
  const { instance } = search;
  const first = estimate(instance);
  const lead = search.lowerBound > 0 ? search.lead : undefined;
  search.offerSolution(route(instance, first.points, first.weights.sender));
  search.onPause?.();
  for (
    let scaled = lead ? ledEstimate(instance, first, lead, search.prices, search.leadIsExact) : first,
      retries = 0,
      plain = false;
    ;
  ) {
    const flow = new FlowProgram(instance, backend, scaled);
    let trouble: NumericalTrouble | undefined;
    try {
      prepare?.(flow);
      const mixes = plain
        ? first.points.map((point, r) => new PointMix(flow, r, point, { generates: true }))
        : undefined;
      const master = new Master(search, scaled, flow, mixes);
      await closeGap(search, backend, master, scaled);
      if (search.proved)
        await cheapen(search, master, (violation) => search.record(search.objective, violation));
    } catch (error) {
      if (!(error instanceof NumericalTrouble)) throw error;
      trouble = error;
    } finally {
      flow.program.dispose();
    }
    if (search.proved || search.refutation) return;
    // Shortest paths know nothing of capacities, which can force bits onto links that are far dearer.
    const known = search.lowerBound / first.totalRate;
    const next: (typeof RETRIES)[number] | undefined = outgrown(search, scaled)
      ? { unit: 1, plain }
      : RETRIES[retries++];
    if (!next && trouble) throw trouble;
    if (!next) return;
    scaled = { ...first, pricePerBit: next.unit * Math.max(known, first.pricePerBit) };
    plain = next.plain;
  }
}

function outgrown({ lowerBound, instance }: Search, { pricePerBit, totalRate }: Estimate): boolean {
  return lowerBound > OUTGROWN * pricePerBit * totalRate * instance.terminals.length;
}

async function closeGap(search: Search, backend: LpBackend, master: Master, first: Estimate): Promise<void> {
  const { instance } = search;
  const { stretched } = instance.goal;
  // Such a goal leaves most rates free to wander from cut to cut. A little cost pins them down until they
  // lie in the region.
  let guided = Boolean(stretched && instance.regions[0].bases);
  if (guided) {
    const { costUnit } = master.flow.program;
    const scale =
      (GUIDANCE * costUnit) / estimate(instance, plainWeights(instance, instance.cost)).pricePerBit;
    master.flow.setWeights(
      plainWeights(
        instance,
        instance.cost.map((cost) => Math.min(cost * scale, costUnit)),
      ),
    );
  }
  // The choice of the cheapest among tied plans needs some of the gap for itself.
  const aim = search.tolerance * (stretched ? 0.5 : 0.99);
  for (let shortRounds = 0; search.gap > aim; ) {
    await search.proceed();
    const { state, solution, violation, short, stuck, final } = await master.round();
    if (guided)
      fitPrices(instance, state.prices, weightsAt(instance, state.prices.tolls), 2 * first.totalRate);
    search.offerPrices(state.prices);
    search.offerSolution(solution);
    search.record(
      guided
        ? search.objectiveOf({ points: state.rates.map((rates) => ({ rates })), flows: state.flows })
        : state.objective,
      violation,
    );

    if (state.shortfall > 0 && !search.solution) search.refutation = refuteByDuals(instance, state);
    if (search.refutation?.relaxed) return decideFeasibility(search, backend);
    shortRounds = short ? shortRounds + 1 : 0;
    if (search.gap > aim && (stuck || shortRounds >= SHORT_ROUNDS)) {
      if (!search.feasible && !search.refutation) await decideFeasibility(search, backend);
      [search.feasible, shortRounds] = [true, 0];
      if (!master.flow.raisePenalty() && final) return;
    } else if (guided && (final || (state.edits === 0 && violation <= 1e-7 * first.totalRate))) {
      guided = false;
      master.flow.setWeights(plainWeights(instance));
    } else if (final) return;
    if (search.refutation || (search.gap > aim && outgrown(search, first))) return;
  }
}
