import { type Instance, perRegion, regionAt, terminalsOf } from "../../instance/instance.ts";
import type { RatePoint } from "../../instance/regions/region.ts";
import { sum } from "../../numbers/vectors.ts";
import type { Supply } from "./flow-steps.ts";
import type { Iterate } from "./iterate.ts";
import { Stages } from "./stages.ts";

/** Up to this many sources, a corner of the whole region is cheap beside a round of steps. */
const ONE_STAGE = 700;
const STAGE_SIZE = 400;

/** Corners on the way back to the old rates after the stages are cut again. */
const RETURN = 4;

/** How fast the price of sensing moves to the terminal that wants the most of a source. */
const SENSE_STEP = 20;

/**
 * The rates' half of the alternating direction method of multipliers. The flows carry rates that give way
 * to their potentials; the region's point then moves towards those, and the multipliers by what is left between.
 */
export class RateSteps {
  points: readonly RatePoint[] = [];
  /** Whether the point is confined to stages, so that `value` is more than the region's least. */
  readonly staged: boolean;
  readonly #instance: Instance;
  #stages: Stages[] = [];
  /** Per terminal and source. */
  #multipliers: Float64Array[] | undefined;
  readonly #senseShares: Float64Array[];

  constructor(instance: Instance) {
    const { sources, terminals } = instance;
    this.#instance = instance;
    this.staged = sources.length > ONE_STAGE;
    this.#senseShares = terminals.map(() => new Float64Array(sources.length).fill(1 / terminals.length));
  }

  /** Cuts each region into stages by these prices, and comes back near these points. */
  recut(prices: readonly Float64Array[], points?: readonly RatePoint[]): void {
    const { regions, sources } = this.#instance;
    const count = this.staged ? Math.ceil(sources.length / STAGE_SIZE) : 1;
    this.#stages = [];
    for (const [r, region] of regions.entries()) {
      this.#stages.push(new Stages(region, prices[r], count));
      if (points) this.#stages[r].follow(points[r], RETURN);
    }
    this.points = this.#stages.map(({ point }) => point);
  }

  /** Until there are multipliers, the rates are held. */
  supply(give: number): Supply {
    const rates = this.#instance.terminals.map((_, k) => this.points[regionAt(this.#instance, k)].rates);
    return { rates, prices: this.#multipliers ?? rates, give: this.#multipliers ? give : 0 };
  }

  /** Per terminal and source: its part of what a bit costs to encode. */
  sensePrices(sense: Float64Array): Float64Array[] {
    return this.#senseShares.map((shares) => shares.map((share, i) => share * sense[i]));
  }

  /** The least that rates cost at these prices, whose corners it keeps. */
  value(prices: readonly Float64Array[]): number {
    return sum(this.#stages.map((stages, r) => stages.extend(prices[r])));
  }

  move({ potentials }: Iterate, give: number, sense: Float64Array, corners: number): void {
    const instance = this.#instance;
    const { rates } = this.supply(give);
    const paid = potentials.map((potential) =>
      Float64Array.from(instance.sources, (node) => potential[node]),
    );
    const old = this.#multipliers ?? paid;
    const carried = rates.map((own, k) => own.map((rate, i) => rate - give * (paid[k][i] - old[k][i])));
    const sensing = this.sensePrices(sense);
    const wishes = carried.map((own, k) => own.map((rate, i) => rate - give * (old[k][i] + sensing[k][i])));
    for (const [r, wish] of perRegion(instance, wishes).entries()) {
      const count = terminalsOf(instance, r).length;
      this.#stages[r].approach(
        wish.map((rate) => rate / count),
        corners,
      );
    }
    this.points = this.#stages.map(({ point }) => point);
    const moved = this.supply(give).rates;
    this.#multipliers = old.map((own, k) =>
      own.map((price, i) => price + (moved[k][i] - carried[k][i]) / give),
    );
    if (sense.some(Boolean)) this.#shareSensing(moved);
  }

  /** Multiplicative weights, with a floor from which a share can come back. */
  #shareSensing(rates: readonly Float64Array[]): void {
    const shares = this.#senseShares;
    for (let i = 0; i < rates[0].length; i++) {
      const most = Math.max(...rates.map((own) => own[i]));
      if (!(most > 0)) continue;
      const weights = rates.map((own, k) => 1e-5 + shares[k][i] * Math.exp(SENSE_STEP * (own[i] / most - 1)));
      const total = sum(weights);
      for (const [k, weight] of weights.entries()) shares[k][i] = weight / total;
    }
  }
}
