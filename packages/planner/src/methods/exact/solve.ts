import type { LpBackend } from "@rateflow/lp";
import type { Instance } from "../../instance/instance.ts";
import { ExchangeModel, suitsExchangeModel } from "../../lp/exchange-model.ts";
import { FlowProgram } from "../../lp/flow-program.ts";
import type { Formulation } from "../../lp/formulation.ts";
import { InnerApproximation } from "../../lp/inner-approximation.ts";
import { Master } from "../../lp/master.ts";
import { NumericalTrouble } from "../../lp/program.ts";
import { type Estimate, estimate, idlePrices, warmEstimate } from "../../search/estimate.ts";
import { makeDualFeasible, plainWeights, type Weights, weightsAt } from "../../search/prices.ts";
import { raiseShadowPrices } from "../../search/raise-prices.ts";
import { refuteByDuals } from "../../search/refute.ts";
import { route } from "../../search/route.ts";
import type { Search } from "../../search/search.ts";
import { decideFeasibility } from "./feasibility.ts";
import { solveSecondStage } from "./second-stage.ts";

/**
 * Rounds in a row with a shortfall, after which the penalty is too low or the problem infeasible. Early rounds have
 * one merely for lack of columns.
 */
const SHORTFALL_ROUNDS = 12;

/**
 * The weights of the cost as a regulariser of a min-max objective, in turn. The first breaks ties without moving the
 * optimum far. The others lead to the optimum itself, while the rates that it leaves free stay where they are.
 */
const REGULARIZATION = [0.03, 1e-3, 3e-5];

/**
 * The LP is rebuilt in new units when its bound is this many times what it was scaled for, since three digits of its
 * tolerances are then lost.
 */
const RESCALE_RATIO = 2 ** 10;

/**
 * An LP that ends unproved is built again in each of these ways. Whole points of the region alone give better
 * conditioned rows. A larger `unit` of cost suits duals far above the shortest paths' prices, and a smaller one duals
 * below the solver's tolerance.
 */
const REBUILDS = [
  { unit: 1, wholePoints: true },
  { unit: 2 ** 6, wholePoints: false },
  { unit: 2 ** 12, wholePoints: true },
  { unit: 2 ** -8, wholePoints: false },
];

/** Solves the master LP round by round until its repaired point meets its bound. */
export async function solveExactly(
  search: Search,
  backend: LpBackend,
  prepare?: (flow: FlowProgram) => void,
): Promise<void> {
  const { instance } = search;
  const first = estimate(instance);
  const warmStart = search.lowerBound > 0 ? search.warmStart : undefined;
  search.offerSolution(route(instance, first.points, first.weights.sender));
  search.onPause?.();
  const rebuilds = [...REBUILDS];
  let scaled = warmStart
    ? warmEstimate(instance, first, warmStart, search.prices, search.warmStartWasOptimal)
    : first;
  let wholePoints = false;
  let lastFromPlan = Infinity;
  for (;;) {
    const flow = new FlowProgram(instance, backend, scaled);
    let trouble: NumericalTrouble | undefined;
    try {
      prepare?.(flow);
      let formulations: Formulation[] | undefined;
      const { bases } = instance.regions[0];
      if (wholePoints)
        formulations = first.points.map(
          (point, r) => new InnerApproximation(flow, r, point, { generates: true }),
        );
      else if (bases && rebuilds.length === REBUILDS.length && suitsExchangeModel(instance, scaled))
        formulations = [new ExchangeModel(flow, 0, bases, scaled.sourcePrices[0], search.tolerance)];
      const master = new Master(search, scaled, flow, formulations);
      await closeGap(search, backend, master, scaled);
      // With no bits to send, the LP's units say nothing of the idle drain, and it may lose that as rounding.
      if (!search.proved && first.totalRate === 0) search.offerPrices(idlePrices(instance));
      if (search.proved)
        await solveSecondStage(search, master, (violation) => search.record(search.objective, violation));
    } catch (error) {
      if (!(error instanceof NumericalTrouble)) throw error;
      trouble = error;
    } finally {
      flow.program.dispose();
    }
    if (search.proved || search.refutation) return;
    const fromBound = needsRescaling(search, scaled);
    // Links that are too expensive for the LP to see hold its bound down, and then only the plan shows the scale.
    const fromPlan: boolean =
      !fromBound &&
      first.totalRate > 0 &&
      search.objective < lastFromPlan / 2 &&
      search.objective > RESCALE_RATIO * search.lowerBound;
    if (fromPlan) lastFromPlan = search.objective;
    const rescales = fromBound || fromPlan;
    const next: (typeof REBUILDS)[number] | undefined = rescales
      ? { unit: 1, wholePoints }
      : rebuilds.shift();
    if (!next && trouble) throw trouble;
    if (!next) return;
    instance.recoveries.push(rescales ? "lp-rescaled" : "lp-rebuilt");
    // The first units come from shortest paths, but capacities can force bits onto far more expensive links.
    const known =
      first.totalRate > 0 ? (fromPlan ? search.objective : search.lowerBound) / first.totalRate : 0;
    scaled = { ...first, pricePerBit: next.unit * Math.max(known, first.pricePerBit) };
    wholePoints = next.wholePoints;
  }
}

function needsRescaling({ lowerBound, instance }: Search, { pricePerBit, totalRate }: Estimate): boolean {
  return totalRate > 0 && lowerBound > RESCALE_RATIO * pricePerBit * totalRate * instance.terminals.length;
}

function regularizersOf(instance: Instance, { program: { costUnit } }: FlowProgram): Weights[] {
  const { pricePerBit } = estimate(instance, plainWeights(instance, instance.cost));
  return REGULARIZATION.map((share) =>
    plainWeights(
      instance,
      instance.cost.map((cost) => share * costUnit * Math.min(cost / pricePerBit, 1 / REGULARIZATION[0])),
    ),
  );
}

async function closeGap(search: Search, backend: LpBackend, master: Master, first: Estimate): Promise<void> {
  const { instance } = search;
  const { minMax } = instance.goal;
  // A min-max goal leaves most rates free, so each cut only moves them to another violated vertex. A little cost in
  // the objective holds them still until they lie in the region.
  const regularizers = minMax && instance.regions[0].bases ? regularizersOf(instance, master.flow) : [];
  let regularized = regularizers.length > 0;
  if (regularized) master.flow.setWeights(regularizers[0]);
  // The second stage needs some of the gap for itself.
  const aim = search.tolerance * (minMax ? 0.5 : 0.99);
  for (let shortRounds = 0; search.gap > aim; ) {
    await search.proceed();
    const { state, solution, violation, short, stuck, final } = await master.round();
    if (regularized)
      makeDualFeasible(
        instance,
        state.prices,
        weightsAt(instance, state.prices.shadowPrices),
        2 * first.totalRate,
      );
    search.offerPrices(state.prices);
    search.offerSolution(solution);
    if (final && !regularized && search.solution && search.gap > aim) {
      const before = search.lowerBound;
      search.offerPrices(raiseShadowPrices(instance, state, search.objective, 2 * first.totalRate));
      if (search.lowerBound > before) instance.recoveries.push("shadow-prices-raised");
    }
    search.record(
      regularized
        ? search.objectiveOf({ points: state.rates.map((rates) => ({ rates })), flows: state.flows })
        : state.objective,
      violation,
    );

    if (state.shortfall > 0 && !search.solution) search.refutation = refuteByDuals(instance, state);
    if (search.refutation?.relaxed) return decideFeasibility(search, backend);
    shortRounds = short ? shortRounds + 1 : 0;
    if (search.gap > aim && (stuck || shortRounds >= SHORTFALL_ROUNDS)) {
      if (!search.feasible && !search.refutation) await decideFeasibility(search, backend);
      [search.feasible, shortRounds] = [true, 0];
      if (!master.flow.raisePenalty() && final) return;
    } else if (regularized && (final || (state.edits === 0 && violation <= 1e-7 * first.totalRate))) {
      regularizers.shift();
      regularized = regularizers.length > 0;
      master.flow.setWeights(regularizers[0] ?? plainWeights(instance));
    } else if (final) return;
    if (search.refutation || (search.gap > aim && needsRescaling(search, first))) return;
  }
}
