import { type Instance, regionAt } from "../../instance/instance.ts";
import { lengthsOf } from "../../instance/senders.ts";
import { entrywiseMax, pricedSum, sum } from "../../numbers/vectors.ts";
import { estimate } from "../../search/estimate.ts";
import { fitPrices, type Prices, rentOf, sourcePricesOf, weightsAt } from "../../search/prices.ts";
import { refuteByDuals } from "../../search/refute.ts";
import { route } from "../../search/route.ts";
import type { Search } from "../../search/search.ts";
import { loadOf, relativeGap } from "../../search/solution.ts";
import { balanced } from "./balance.ts";
import { firstIterate } from "./begin.ts";
import { FlowSteps } from "./flow-steps.ts";
import type { Iterate } from "./iterate.ts";
import { linkPrices } from "./link-prices.ts";
import { RateSteps } from "./rate-steps.ts";

const STEPS = 400;

/** The share of a typical rate that a source gives up for a typical link's weight. */
const GIVE = 0.1;

/** Round n's prices count for this ÷ n in the mean prices, whose noise cancels. */
const RECENCY = 10;

/** How far the flows' steps may be stretched against the potentials', to make both travel alike. */
const STRETCH = { least: 0.02, most: 1e3 };

/** From this round on, the mix of corners holds the method back, and gets twice as many new ones. */
const LATE = 30;

/** A start from an earlier plan counts for so many rounds, and its flows have little way to go. */
const WARM = { rounds: 12, stretch: 0.3 };

/** The share of each limit that is left unused after a repair has failed. */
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
  #stretch = 1;
  #margin = 0;
  #mean: Prices | undefined;
  #offered: Prices | undefined;
  #nextRecut = 3;

  constructor(search: Search) {
    const { instance } = search;
    const first = estimate(instance);
    const warm = search.lowerBound > 0;
    const { lead } = search;
    this.#search = search;
    this.#instance = instance;
    this.#totalRate = first.totalRate;
    this.#iterate = firstIterate(search, first);
    this.#rates = new RateSteps(instance);
    if (!search.proved)
      this.#rates.recut(warm ? sourcePricesOf(instance, search.prices) : first.sourcePrices, lead?.points);
    if (warm)
      [this.#mean, this.#stretch, this.#count, this.#nextRecut] = [
        search.prices,
        WARM.stretch,
        WARM.rounds,
        2 * WARM.rounds,
      ];
    search.onPause?.();
  }

  /** Returns false if the numbers span too much for the steps. */
  next(): boolean {
    const [instance, iterate, rates] = [this.#instance, this.#iterate, this.#rates];
    this.#flows ??= new FlowSteps(instance);
    this.#count++;
    const length = lengthsOf(instance, weightsAt(instance, iterate.tolls).sender);
    const rate = this.#totalRate / instance.sources.length || 1;
    const price = this.#typicalPrice(length);
    const give = (GIVE * rate * Math.sqrt(this.#stretch)) / price;
    const supply = rates.supply(give);
    const scale = { rate, price: price / this.#stretch };
    const encoded = entrywiseMax(supply.rates);
    const travel = this.#flows.run(iterate, supply, {
      steps: STEPS,
      scale,
      length,
      encoded,
      margin: this.#margin,
    });
    if (!Number.isFinite(sum([iterate.level, ...iterate.potentials, ...iterate.tolls].map(sum))))
      return false;
    if (travel > 0 && travel < Infinity)
      this.#stretch = within(this.#stretch * within(Math.sqrt(travel), 0.25, 4), STRETCH.least, STRETCH.most);

    const { prices, paid, value } = this.#price(this.#flows);
    rates.move(iterate, give, weightsAt(instance, iterate.tolls).sense, this.#count < LATE ? 2 : 4);
    this.#repair();
    const search = this.#search;
    // Stages make the value too high, but only once it would do is the true bound worth its corners.
    const recut = rates.staged && this.#count >= this.#nextRecut;
    const promising = search.solution && relativeGap(search.objective, value) <= 0.8 * search.tolerance;
    if (recut) {
      rates.recut(paid, rates.points);
      this.#nextRecut *= 2;
    }
    if (!rates.staged || recut || promising) this.offerBound();
    if (promising && !search.proved) this.#nextRecut = Math.min(this.#nextRecut, this.#count + 2);
    if (!search.solution && this.#count % 4 === 0) {
      const potentials = iterate.potentials.map((own) => own.map((potential) => Math.max(0, potential)));
      search.refutation = refuteByDuals(instance, { potentials, prices, rates: supply.rates });
    }
    const carried = { points: rates.points, flows: iterate.flows };
    const apart = sum(
      supply.rates.map((own, k) =>
        sum(own.map((bits, i) => Math.abs(bits - rates.points[regionAt(instance, k)].rates[i]))),
      ),
    );
    search.record(instance.goal.objectiveOf(loadOf(instance, carried)), apart);
    return true;
  }

  offerBound(): void {
    if (this.#mean && this.#mean !== this.#offered) this.#search.offerPrices(this.#mean);
    this.#offered = this.#mean;
  }

  /** Of a link in use. Where those are all but free, the objective gives the scale. */
  #typicalPrice(length: Float64Array): number {
    const { level } = this.#iterate;
    const { solution, objective, lowerBound } = this.#search;
    const value = Math.max(pricedSum(length, level), lowerBound, solution ? 0.05 * objective : 0);
    return (sum(level) > 0 && value / sum(level)) || sum(length) / length.length || 1;
  }

  /** This round's prices, and what the sources pay and the stages cost at the mean of all. */
  #price({ stepOf }: FlowSteps): { prices: Prices; paid: readonly Float64Array[]; value: number } {
    const [instance, iterate] = [this.#instance, this.#iterate];
    const now = weightsAt(instance, iterate.tolls);
    const prices = {
      link: linkPrices(
        instance,
        iterate,
        lengthsOf(instance, now.sender),
        (link) => stepOf[link],
        this.#margin,
      ),
      source: this.#rates.sensePrices(now.sense),
      tolls: iterate.tolls,
    };
    const share = RECENCY / (this.#count + RECENCY - 1);
    const blend = (part: keyof Prices): Float64Array[] =>
      prices[part].map((values, at) => {
        const old = (this.#mean ?? prices)[part][at];
        const mixed = new Float64Array(values.length);
        for (let i = 0; i < mixed.length; i++) mixed[i] = share * values[i] + (1 - share) * old[i];
        return mixed;
      });
    const mean = { link: blend("link"), source: blend("source"), tolls: blend("tolls") };
    const weights = weightsAt(instance, mean.tolls);
    this.#mean = fitPrices(instance, mean, weights, 2 * this.#totalRate);
    const paid = sourcePricesOf(instance, mean);
    return { prices, paid, value: this.#rates.value(paid) - rentOf(instance, mean, weights) };
  }

  #repair(): void {
    const [search, instance, iterate] = [this.#search, this.#instance, this.#iterate];
    const { points } = this.#rates;
    const flows = iterate.flows.map((_, k) =>
      balanced(instance, iterate, k, points[regionAt(instance, k)].rates),
    );
    const solution = route(instance, points, weightsAt(instance, iterate.tolls).sender, flows);
    [search.lead, search.leadIsExact] = [solution ?? { points, flows }, false];
    search.offerSolution(solution);
    this.#margin = solution ? 0.7 * this.#margin : within(2 * this.#margin, MARGIN.first, MARGIN.most);
  }
}

function within(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}
