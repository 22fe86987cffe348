import { createChain } from "@rateflow/polymatroid";
import type { Bases, RatePoint, Region } from "../../instance/regions/region.ts";
import { indices, largest, pricedSum } from "../../numbers/vectors.ts";
import { Hull } from "./hull.ts";

interface Stage {
  /** The source of each of the hull's elements. */
  readonly members: readonly number[];
  readonly hull: Hull;
}

/**
 * A point of a lossless region that mixes orders within stages only. A corner of a stage costs far less
 * than one of the whole region, to find and to verify: the square of the number of stages less, for Gaussians.
 */
export class Stages {
  readonly #stages: Stage[] = [];
  readonly #size: number;

  /** Starts at the corner of these prices, cut into about `count` stages. */
  constructor(region: Region, prices: Float64Array, count: number) {
    const bases = region.bases as Bases;
    const order = bases.order.toSorted((a, b) => prices[a] - prices[b] || 0);
    const rates = bases.corner(order);
    this.#size = order.length;
    if (count <= 1) {
      this.#stages.push({ members: indices(order.length), hull: new Hull(bases, rates, order) });
      return;
    }
    let from = 0;
    for (const to of stageEnds(
      order.map((i) => prices[i]),
      count,
    )) {
      const members = order.slice(from, to);
      this.#stages.push({
        members,
        hull: new Hull(createChain(bases.chain.minor(from, to)), pick(rates, members)),
      });
      from = to;
    }
  }

  get point(): RatePoint {
    const rates = new Float64Array(this.#size);
    const schedule = this.#stages.map(({ members, hull }) => {
      for (const [j, rate] of hull.rates.entries()) rates[members[j]] = Math.max(0, rate);
      return hull.mix.map(({ share, order }) => ({ share, order: order.map((j) => members[j]) }));
    });
    return { rates, schedule };
  }

  /** Adds the corners that these prices favour. Returns the least value that the stages allow. */
  extend(prices: Float64Array): number {
    let value = 0;
    for (const { members, hull } of this.#stages) {
      const own = pick(prices, members);
      value += pricedSum(
        own,
        hull.extend(own).map((rate) => (rate > 1e-12 ? rate : 0)),
      );
    }
    return value;
  }

  /** Approximates another point, with this many of its own orders and as many Frank-Wolfe corners. */
  follow({ rates, schedule = [] }: RatePoint, corners: number): void {
    const mixes = schedule.map((stage) => stage.toSorted((a, b) => b.share - a.share));
    for (let j = 0; j < Math.min(corners, largest(mixes.map((mix) => mix.length))); j++) {
      const position = new Float64Array(this.#size);
      for (const [at, source] of mixes.flatMap((mix) => mix[j % mix.length].order).entries())
        position[source] = at;
      this.extend(position);
    }
    this.approach(rates, corners);
  }

  /** Moves towards the target, with this many new Frank-Wolfe corners. */
  approach(target: Float64Array, corners: number): void {
    for (const { members, hull } of this.#stages) {
      const own = pick(target, members);
      hull.approach(own);
      for (let more = 0; more < corners; more++) {
        hull.extend(hull.rates.map((rate, j) => rate - own[j]));
        hull.approach(own);
      }
    }
  }
}

function pick(values: Float64Array, members: readonly number[]): Float64Array {
  return Float64Array.from(members, (i) => values[i]);
}

/**
 * Sources of one price may need to exchange rate, so a stage ends where the sorted prices rise fastest, within 40% of
 * a stage of the even split.
 */
function stageEnds(sorted: readonly number[], count: number): number[] {
  const size = sorted.length / count;
  const reach = Math.max(1, Math.floor(size / 16));
  const rise = (at: number): number =>
    sorted[Math.min(sorted.length, at + reach) - 1] - sorted[Math.max(0, at - reach)];
  const ends = indices(count - 1).map((stage) => {
    let best = Math.ceil((stage + 0.6) * size);
    for (let at = best; at < (stage + 1.4) * size; at++) if (rise(at) > rise(best)) best = at;
    return best;
  });
  return [...ends, sorted.length];
}
