import { type Instance, regionAt } from "../../instance/instance.ts";
import { lengthsOf } from "../../instance/senders.ts";
import { entrywiseMax, pricedSum, sum } from "../../numbers/vectors.ts";
import { estimate } from "../../search/estimate.ts";
import {
  limitValueOf,
  makeDualFeasible,
  type Prices,
  sourcePricesOf,
  weightsAt,
} from "../../search/prices.ts";
import { refuteByDuals } from "../../search/refute.ts";
import { route } from "../../search/route.ts";
import type { Search } from "../../search/search.ts";
import { loadOf, relativeGap } from "../../search/solution.ts";
import { balanced } from "./balance.ts";
import { firstIterate } from "./first-iterate.ts";
import { FlowSteps } from "./flow-steps.ts";
import type { Iterate } from "./iterate.ts";
import { linkPrices } from "./link-prices.ts";
import { RateSteps } from "./rate-steps.ts";

/**
 * Steps between restarts. A round also costs corners, a repair and a bound in 64 bits, which these steps must
 * outweigh.
 */
const STEPS_PER_ROUND = 400;

/**
 * 1 ÷ the ADMM penalty, in typical rates per typical link weight. A larger value lets the rates move faster, but
 * further from the region.
 */
const ADMM_INVERSE_PENALTY = 0.1;

/**
 * Round n's prices have about this ÷ n of the weight in the mean prices. That averages the noise of the last tenth of
 * the rounds, and forgets the start.
 */
const AVERAGING = 10;

/**
 * Limits of the primal weight, which scales the flows' steps against the potentials' so that both move alike. They
 * keep the steps within what 32-bit floats resolve.
 */
const PRIMAL_WEIGHT = { least: 0.02, most: 1e3 };

/** From this round on the rates lag behind the flows, so each round adds four corners in place of two. */
const MORE_CORNERS_FROM = 30;

/**
 * A warm start counts as so many rounds in the mean prices. Its flows are nearly right, so its primal weight is small.
 */
const WARM_START = { rounds: 12, primalWeight: 0.3 };

/**
 * The share of each limit that is left unused after a repair has failed. It doubles at each failure and decays at each
 * success, since it adds to the gap.
 */
const MARGIN = { first: 5e-5, most: 0.01 };

/** A round steps the flows and then the rates, and offers the search a plan and a bound. */
export class Rounds {
  readonly #search: Search;
  readonly #instance: Instance;
  readonly #totalRate: number;
  readonly #iterate: Iterate;
  readonly #rates: RateSteps;
  #flows: FlowSteps | undefined;
  #count = 0;
  #primalWeight = 1;
  #margin = 0;
  #mean: Prices | undefined;
  #offered: Prices | undefined;
  #nextRepartition = 3;

  constructor(search: Search) {
    const { instance } = search;
    const first = estimate(instance);
    const warm = search.lowerBound > 0;
    const { warmStart } = search;
    this.#search = search;
    this.#instance = instance;
    this.#totalRate = first.totalRate;
    this.#iterate = firstIterate(search, first);
    this.#rates = new RateSteps(instance);
    if (!search.proved)
      this.#rates.repartition(
        warm ? sourcePricesOf(instance, search.prices) : first.sourcePrices,
        warmStart?.points,
      );
    if (warm)
      [this.#mean, this.#primalWeight, this.#count, this.#nextRepartition] = [
        search.prices,
        WARM_START.primalWeight,
        WARM_START.rounds,
        2 * WARM_START.rounds,
      ];
    search.onPause?.();
  }

  /** Returns false if the steps overflow 32-bit floats. */
  next(): boolean {
    const [instance, iterate, rates] = [this.#instance, this.#iterate, this.#rates];
    this.#flows ??= new FlowSteps(instance);
    this.#count++;
    const length = lengthsOf(instance, weightsAt(instance, iterate.shadowPrices).sender);
    const rate = this.#totalRate / instance.sources.length || 1;
    const price = this.#typicalPrice(length);
    const inversePenalty = (ADMM_INVERSE_PENALTY * rate * Math.sqrt(this.#primalWeight)) / price;
    const supply = rates.supply(inversePenalty);
    const scale = { rate, price: price / this.#primalWeight };
    const encoded = entrywiseMax(supply.rates);
    const distanceRatio = this.#flows.run(iterate, supply, {
      steps: STEPS_PER_ROUND,
      scale,
      length,
      encoded,
      margin: this.#margin,
    });
    if (!Number.isFinite(sum([iterate.level, ...iterate.potentials, ...iterate.shadowPrices].map(sum))))
      return false;
    // As in PDLP, the primal weight moves halfway, in logarithm, to the observed ratio.
    if (distanceRatio > 0 && distanceRatio < Infinity)
      this.#primalWeight = clamp(
        this.#primalWeight * clamp(Math.sqrt(distanceRatio), 0.25, 4),
        PRIMAL_WEIGHT.least,
        PRIMAL_WEIGHT.most,
      );

    const { prices, paid, value } = this.#price(this.#flows);
    rates.move(
      iterate,
      inversePenalty,
      weightsAt(instance, iterate.shadowPrices).sense,
      this.#count < MORE_CORNERS_FROM ? 2 : 4,
    );
    this.#repair();
    const search = this.#search;
    // With stages `value` overestimates the bound. The true bound needs corners of the whole region, so it waits until
    // `value` would prove the gap.
    const repartition = rates.staged && this.#count >= this.#nextRepartition;
    const promising = search.solution && relativeGap(search.objective, value) <= 0.8 * search.tolerance;
    if (repartition) {
      rates.repartition(paid, rates.points);
      this.#nextRepartition *= 2;
    }
    if (!rates.staged || repartition || promising) this.offerBound();
    if (promising && !search.proved) this.#nextRepartition = Math.min(this.#nextRepartition, this.#count + 2);
    if (!search.solution && this.#count % 4 === 0) {
      const potentials = iterate.potentials.map((own) => own.map((potential) => Math.max(0, potential)));
      search.refutation = refuteByDuals(instance, { potentials, prices, rates: supply.rates });
    }
    const carried = { points: rates.points, flows: iterate.flows };
    const residual = sum(
      supply.rates.map((own, k) =>
        sum(own.map((bits, i) => Math.abs(bits - rates.points[regionAt(instance, k)].rates[i]))),
      ),
    );
    search.record(instance.goal.objectiveOf(loadOf(instance, carried)), residual);
    return true;
  }

  offerBound(): void {
    if (this.#mean && this.#mean !== this.#offered) this.#search.offerPrices(this.#mean);
    this.#offered = this.#mean;
  }

  /** The mean weight of a link in use. Where those are nearly free, the objective gives the scale. */
  #typicalPrice(length: Float64Array): number {
    const { level } = this.#iterate;
    const { solution, objective, lowerBound } = this.#search;
    const value = Math.max(pricedSum(length, level), lowerBound, solution ? 0.05 * objective : 0);
    return (sum(level) > 0 && value / sum(level)) || sum(length) / length.length || 1;
  }

  /** This round's prices, and what the sources pay and the stages cost at the mean of all. */
  #price({ stepOf }: FlowSteps): { prices: Prices; paid: readonly Float64Array[]; value: number } {
    const [instance, iterate] = [this.#instance, this.#iterate];
    const now = weightsAt(instance, iterate.shadowPrices);
    const prices = {
      link: linkPrices(
        instance,
        iterate,
        lengthsOf(instance, now.sender),
        (link) => stepOf[link],
        this.#margin,
      ),
      source: this.#rates.sensePrices(now.sense),
      shadowPrices: iterate.shadowPrices,
    };
    const share = AVERAGING / (this.#count + AVERAGING - 1);
    const blend = (part: keyof Prices): Float64Array[] =>
      prices[part].map((values, at) => {
        const old = (this.#mean ?? prices)[part][at];
        const mixed = new Float64Array(values.length);
        for (let i = 0; i < mixed.length; i++) mixed[i] = share * values[i] + (1 - share) * old[i];
        return mixed;
      });
    const mean = { link: blend("link"), source: blend("source"), shadowPrices: blend("shadowPrices") };
    const weights = weightsAt(instance, mean.shadowPrices);
    this.#mean = makeDualFeasible(instance, mean, weights, 2 * this.#totalRate);
    const paid = sourcePricesOf(instance, mean);
    return { prices, paid, value: this.#rates.value(paid) - limitValueOf(instance, mean, weights) };
  }

  #repair(): void {
    const [search, instance, iterate] = [this.#search, this.#instance, this.#iterate];
    const { points } = this.#rates;
    const flows = iterate.flows.map((_, k) =>
      balanced(instance, iterate, k, points[regionAt(instance, k)].rates),
    );
    const solution = route(instance, points, weightsAt(instance, iterate.shadowPrices).sender, flows);
    [search.warmStart, search.warmStartWasOptimal] = [solution ?? { points, flows }, false];
    search.offerSolution(solution);
    this.#margin = solution ? 0.7 * this.#margin : clamp(2 * this.#margin, MARGIN.first, MARGIN.most);
  }
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}
