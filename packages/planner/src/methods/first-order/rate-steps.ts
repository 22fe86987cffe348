import { type Instance, perRegion, regionAt, terminalsOf } from "../../instance/instance.ts";
import type { RatePoint } from "../../instance/regions/region.ts";
import { sum } from "../../numbers/vectors.ts";
import type { Supply } from "./flow-steps.ts";
import type { Iterate } from "./iterate.ts";
import { Stages } from "./stages.ts";

/** Up to this many sources, a corner of the whole region is cheap beside a round of steps. */
const ONE_STAGE = 700;
/**
 * Above that, sources per stage. A corner's cost grows with the cube of this, and smaller stages restrict the rates
 * more.
 */
const STAGE_SIZE = 400;

/** Corners spent on returning to the old rates after a repartition. Later rounds add more, so a few will do. */
const RETURN_CORNERS = 4;

/**
 * The step of the multiplicative weights that split the price of sensing among terminals. One that wants 5% less than
 * the most loses a factor of e each round.
 */
const SENSE_STEP = 20;

/**
 * The rates' half of the alternating direction method of multipliers (ADMM). The flows carry rates that may differ
 * from the region's point, at a quadratic penalty. That point is then projected towards them, and the multipliers move
 * by the residual.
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

  /** Partitions each region into stages by these prices, and returns to near these points. */
  repartition(prices: readonly Float64Array[], points?: readonly RatePoint[]): void {
    const { regions, sources } = this.#instance;
    const count = this.staged ? Math.ceil(sources.length / STAGE_SIZE) : 1;
    this.#stages = [];
    for (const [r, region] of regions.entries()) {
      this.#stages.push(new Stages(region, prices[r], count));
      if (points) this.#stages[r].follow(points[r], RETURN_CORNERS);
    }
    this.points = this.#stages.map(({ point }) => point);
  }

  /** Until there are multipliers, the rates are held. */
  supply(inversePenalty: number): Supply {
    const rates = this.#instance.terminals.map((_, k) => this.points[regionAt(this.#instance, k)].rates);
    return {
      rates,
      prices: this.#multipliers ?? rates,
      inversePenalty: this.#multipliers ? inversePenalty : 0,
    };
  }

  /** Per terminal and source: its part of what a bit costs to encode. */
  sensePrices(sense: Float64Array): Float64Array[] {
    return this.#senseShares.map((shares) => shares.map((share, i) => share * sense[i]));
  }

  /** The least that rates cost at these prices, whose corners it keeps. */
  value(prices: readonly Float64Array[]): number {
    return sum(this.#stages.map((stages, r) => stages.extend(prices[r])));
  }

  move({ potentials }: Iterate, inversePenalty: number, sense: Float64Array, corners: number): void {
    const instance = this.#instance;
    const { rates } = this.supply(inversePenalty);
    const paid = potentials.map((potential) =>
      Float64Array.from(instance.sources, (node) => potential[node]),
    );
    const old = this.#multipliers ?? paid;
    const carried = rates.map((own, k) =>
      own.map((rate, i) => rate - inversePenalty * (paid[k][i] - old[k][i])),
    );
    const sensing = this.sensePrices(sense);
    const targets = carried.map((own, k) =>
      own.map((rate, i) => rate - inversePenalty * (old[k][i] + sensing[k][i])),
    );
    for (const [r, target] of perRegion(instance, targets).entries()) {
      const count = terminalsOf(instance, r).length;
      this.#stages[r].approach(
        target.map((rate) => rate / count),
        corners,
      );
    }
    this.points = this.#stages.map(({ point }) => point);
    const moved = this.supply(inversePenalty).rates;
    this.#multipliers = old.map((own, k) =>
      own.map((price, i) => price + (moved[k][i] - carried[k][i]) / inversePenalty),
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
