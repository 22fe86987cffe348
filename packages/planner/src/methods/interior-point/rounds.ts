import { type Instance, perRegion } from "../../instance/instance.ts";
import type { Bases } from "../../instance/regions/region.ts";
import { pricedSum, sum } from "../../numbers/vectors.ts";
import { pathsTo, sourcePricesOf, weightsAt } from "../../search/prices.ts";
import { route } from "../../search/route.ts";
import type { Search } from "../../search/search.ts";
import { loadOf, type Solution } from "../../search/solution.ts";
import { Barrier } from "./barrier.ts";
import { LocalModel, type Scale } from "./local-model.ts";
import { NetworkLp, type NetworkPoint, type NetworkSolution } from "./network-lp.ts";
import { screenLinks, usableLinks } from "./screening.ts";

const MOST_STEPS = 60;

/** An arc must promise this share of the gap that falls to one source. */
const LEAST_GAIN = 0.006;

/**
 * The proximal term's slope at the end of an arc, in typical link weights. It keeps the rates of tied sources near the
 * last point, and so in the region. It also bends their prices by that much, so it is a multiple of the tolerance.
 */
const PROXIMAL_SLOPE = 150;

/**
 * Reduced costs, in typical link weights, and flows, in typical rates, up to which a link is screened in. The model's
 * prices must hold on the links left out. With fixed rates only the flows matter.
 */
const SCREENING = { model: { margin: 1, leastFlow: 0.02 }, fixed: { margin: 0.1, leastFlow: 1e-3 } };

/**
 * Routing rates that the model missed costs about this share of their value, since they change paths only a little. So
 * it predicts whether a solve with fixed rates can close the gap.
 */
const COST_OF_MISSING = 0.01;

/** A round solves the local models' LP, centres them on its rates, and offers the search a bound and a plan. */
export class Rounds {
  readonly #search: Search;
  readonly #instance: Instance;
  readonly #tolerance: number;
  readonly #scale: Scale;
  readonly #totalRate: number;
  readonly #usable: Uint8Array[];
  readonly #models: LocalModel[];
  #last: NetworkPoint;
  /** The least gap between a model's value and the bound so far. */
  #modelGap: number;
  /** The share of the rates by which the last solve missed the regions. */
  #missed = 0;
  readonly #slope: number;

  /** `start` is near the optimum, as are the search's prices. */
  constructor(search: Search, start: Solution, scale: Scale, tolerance: number) {
    const { instance, prices } = search;
    this.#search = search;
    this.#instance = instance;
    this.#tolerance = tolerance;
    this.#scale = scale;
    this.#totalRate = scale.rate * instance.sources.length;
    this.#usable = usableLinks(instance);
    this.#modelGap = Math.min(search.gap, 1e-2);
    this.#slope = Math.min(1e-3, PROXIMAL_SLOPE * tolerance) * scale.weight;
    const potentials = prices.link.map((price, k) => pathsTo(instance, k, price).distance);
    this.#last = { flows: start.flows, potentials, shadowPrices: prices.shadowPrices };
    this.#models = sourcePricesOf(instance, prices).map(
      (own, r) => new LocalModel(instance.regions[r].bases as Bases, own, scale, this.#leastGain),
    );
  }

  /** The larger of the model's gap and what its missed rates would cost: how far the next plan is from being proved. */
  get error(): number {
    return Math.max(this.#modelGap, COST_OF_MISSING * this.#missed);
  }

  get #leastGain(): number {
    const { sources, regions } = this.#instance;
    const gap = Math.max(this.#tolerance, this.#modelGap) * this.#search.lowerBound;
    return (LEAST_GAIN * gap) / (sources.length * regions.length);
  }

  /** Returns false if the steps break down. */
  async next(): Promise<boolean> {
    const [search, instance, models] = [this.#search, this.#instance, this.#models];
    const solved = await this.#solve(
      "model",
      Math.max(10 * this.#modelGap, this.#missed),
      Math.max(0.1 * this.#tolerance, 0.1 * this.#modelGap),
    );
    if (!solved) return false;
    this.#last = solved;
    search.offerPrices(solved.prices);
    const gap = Math.abs(1 - search.lowerBound / solved.value);
    this.#modelGap = Math.min(this.#modelGap, gap);

    const prices = perRegion(
      instance,
      solved.potentials.map((own) => Float64Array.from(instance.sources, (node) => own[node])),
    );
    const settings = {
      tie: this.#slope,
      leastGain: this.#leastGain,
      interrupted: () => instance.clock.aborted,
    };
    const missed = sum(
      models.map((model, r) =>
        model.follow({ rates: solved.rates[r], prices: prices[r], carried: solved.carried[r] }, settings),
      ),
    );
    this.#missed = missed / (this.#totalRate * models.length);
    const fixed =
      this.error < this.#tolerance ? await this.#solve("fixed", 0, 1e-3 * this.#tolerance) : undefined;
    this.#offerPlan(fixed ?? solved);
    search.record(solved.value, missed);
    return true;
  }

  /** Starts at a relative duality gap of `from`, and ends at `aim`. */
  async #solve(
    kind: keyof typeof SCREENING,
    from: number,
    aim: number,
  ): Promise<(NetworkSolution & { value: number }) | undefined> {
    const [search, instance, { rate, weight }] = [this.#search, this.#instance, this.#scale];
    const { margin, leastFlow } = SCREENING[kind];
    const links = screenLinks(instance, this.#usable, this.#last, {
      margin: margin * weight,
      leastFlow: leastFlow * rate,
    });
    const supplies = this.#models.map(({ point, arcs }) => ({
      rates: point.rates,
      arcs: kind === "model" ? arcs : [],
    }));
    const network = new NetworkLp(instance, links, supplies, this.#last, this.#slope);
    // A start nearer to the boundary than 1e-4 takes more steps, not fewer.
    const mu = (Math.max(1e-4, from) * search.lowerBound) / (2 * network.lp.cost.length);
    const barrier = new Barrier(network.lp, {
      primal: Math.sqrt((mu * rate) / weight),
      dual: Math.sqrt((mu * weight) / rate),
    });
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      const gap = barrier.complementarity / search.lowerBound;
      const unmet = barrier.infeasibility / (this.#totalRate * instance.terminals.length);
      if (gap < aim && (unmet < aim || gap < aim / 100)) break;
      await search.yieldToEventLoop();
      barrier.step();
      if (!Number.isFinite(barrier.complementarity + sum(barrier.y))) return undefined;
    }
    return { ...network.read(barrier.x, barrier.y), value: pricedSum(network.lp.cost, barrier.x) };
  }

  /** An interior point sends a trace over every link, which is left out of the plan. */
  #offerPlan({ flows, shadowPrices }: NetworkPoint): void {
    const [search, instance] = [this.#search, this.#instance];
    const points = this.#models.map(({ point }) => point);
    const trace = this.#tolerance * this.#scale.rate;
    const guides = flows.map((flow) => flow.map((bits) => (bits > trace ? bits : 0)));
    const solution = route(instance, points, weightsAt(instance, shadowPrices).sender, guides);
    search.offerSolution(solution);
    if (solution && search.solution === solution) search.warmStart = solution;
  }
}

/** A link's weight is the mean of those that the start's bits take. */
export function scaleOf({ instance, prices }: Search, start: Solution): Scale {
  const { sent } = loadOf(instance, start);
  return {
    rate: sum(start.points[0].rates) / instance.sources.length,
    weight: pricedSum(weightsAt(instance, prices.shadowPrices).sender, sent) / sum(sent),
  };
}
