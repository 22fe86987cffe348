import { separate, type TimeShare } from "@rateflow/polymatroid";
import type { Bases, RatePoint } from "../../instance/regions/region.ts";
import { strongComponents } from "../../numbers/components.ts";
import { indices, sum } from "../../numbers/vectors.ts";
import { BestArcs, visitExchanges } from "../../search/exchanges.ts";

/** This only bounds the memory. Where it binds, the arcs left out keep the gap open. */
const ARCS_PER_SOURCE = 96;

/**
 * A source's drift is how far its price may still move against its neighbours': this share of the last move, or of the
 * last drift if that is more.
 */
const DRIFT_SHARE = 0.33;

/** In typical link weights: the first drift, and the least, since weak arcs keep moving the prices by about that. */
const DRIFT = { first: 0.15, least: 0.015 };

/** Two sources get no arc if their prices are this many times their drifts apart. */
const REACH = 4;

/** Moves rate from a source to a later one. */
export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly bits: number;
  /** What the model's point has moved already, by the share of its time in which `to` comes first. */
  readonly moved: number;
}

/** The size of a typical source's rate, and of a typical link's weight. */
export interface Scale {
  readonly rate: number;
  readonly weight: number;
}

/**
 * A Gaussian Slepian-Wolf region near one of its points, as exchange arcs. The sources stand in blocks of one price,
 * and each block shares its time among orders. An arc can go back by as much as the point has moved along it, so the
 * model has the region's own directions there, even on a face.
 */
export class LocalModel {
  point: RatePoint;
  arcs: readonly Arc[] = [];
  readonly #bases: Bases;
  readonly #scale: Scale;
  readonly #drift: Float64Array;
  #prices: Float64Array;

  /** Starts at the corner of these prices. `leastGain` is what an arc must promise to save. */
  constructor(bases: Bases, prices: Float64Array, scale: Scale, leastGain: number) {
    const order = bases.order.toSorted((a, b) => prices[a] - prices[b]);
    this.#bases = bases;
    this.#scale = scale;
    this.#prices = prices;
    this.#drift = prices.map(() => DRIFT.first * scale.weight);
    this.point = { rates: bases.corner(order), schedule: order.map((one) => [{ share: 1, order: [one] }]) };
    this.#findArcs(order, leastGain);
  }

  /** Centres the model on a point of the region near a solve's rates. Returns the bits between the two. */
  follow(
    { rates, prices, carried }: { rates: Float64Array; prices: Float64Array; carried: Float64Array },
    { tie, leastGain, interrupted }: { tie: number; leastGain: number; interrupted: () => boolean },
  ): number {
    const blocks = this.#blocksOf(prices, carried, tie);
    this.#measureDrift(prices);
    this.point = this.#project(blocks, rates, interrupted);
    this.#findArcs(blocks.flat(), leastGain);
    return sum(this.point.rates.map((rate, i) => Math.abs(rate - rates[i])));
  }

  /**
   * Two sources tie if their prices are within `tie`, or if their arc is partly used. An interior point has every arc
   * partly used, so it must be further from its bounds than the prices are apart.
   */
  #blocksOf(prices: Float64Array, carried: Float64Array, tie: number): number[][] {
    const { rate, weight } = this.#scale;
    const earlier = indices(prices.length).map((): number[] => []);
    this.arcs.forEach(({ from, to, bits }, at) => {
      const rise = prices[to] - prices[from];
      const tied = Math.abs(rise) < tie + (Math.min(carried[at], bits - carried[at]) * weight) / rate;
      if (tied || rise > 0) earlier[to].push(from);
      if (tied || rise < 0) earlier[from].push(to);
    });
    const byPrice = (a: number, b: number): number => prices[a] - prices[b];
    for (const list of earlier) list.sort(byPrice);
    return strongComponents(this.#bases.order.toSorted(byPrice), earlier).map((block) => block.sort(byPrice));
  }

  /** The root mean square of the change along a source's arcs, with the mean of all as one more arc. */
  #measureDrift(prices: Float64Array): void {
    const moves = prices.map((price, i) => price - this.#prices[i]);
    const [squares, counts] = [new Float64Array(prices.length), new Float64Array(prices.length)];
    for (const { from, to } of this.arcs) {
      for (const source of [from, to]) {
        squares[source] += (moves[from] - moves[to]) ** 2;
        counts[source]++;
      }
    }
    const overall = sum(squares) / Math.max(1, sum(counts));
    for (const [i, drift] of this.#drift.entries())
      this.#drift[i] = DRIFT_SHARE * Math.max(drift, Math.sqrt((squares[i] + overall) / (counts[i] + 1)));
    this.#prices = prices;
  }

  /** Gives each block a base of its minor, near the wanted rates. */
  #project(blocks: readonly number[][], wanted: Float64Array, interrupted: () => boolean): RatePoint {
    const bases = this.#bases;
    const rates = bases.corner(blocks.flat());
    let end = 0;
    const schedule = blocks.map((members): TimeShare[] => {
      const from = end;
      end += members.length;
      if (members.length === 1) return [{ share: 1, order: members }];
      const surplus = sum(members.map((source) => wanted[source] - rates[source])) / members.length;
      // The next solve makes up for what a short search leaves.
      let corners = 50 + 10 * members.length;
      const { base, mix } = separate(
        bases.chain.minor(from, end),
        members.map((source) => wanted[source] - surplus),
        {
          tolerance: 1e-8 * this.#scale.rate * members.length,
          shouldStop: () => corners-- <= 0 || interrupted(),
        },
      );
      for (const [j, source] of members.entries()) rates[source] = Math.max(0, base[j]);
      return mix.map(({ share, order }) => ({ share, order: order.map((j) => members[j]) }));
    });
    return { rates, schedule };
  }

  /** The chain must be at this order. A pair's chance to swap falls steeply with the distance of its prices. */
  #findArcs(order: readonly number[], leastGain: number): void {
    const factor = this.#bases.chain.factor?.();
    if (!factor) return;
    const prices = Float64Array.from(order, (source) => this.#prices[source]);
    const drift = Float64Array.from(
      order,
      (source) => this.#drift[source] + DRIFT.least * this.#scale.weight,
    );
    const shareBefore = precedences(this.point);
    const arcs: Arc[] = [];
    visitExchanges(factor, order.length, (at, explained) => {
      const best = new BestArcs(ARCS_PER_SOURCE, leastGain);
      for (let later = at + 1; later < order.length; later++) {
        const spread = drift[at] + drift[later];
        const rise = prices[later] - prices[at];
        if (rise >= REACH * spread) continue;
        const saving = rise < 0 ? spread - rise : spread * (1 - rise / (REACH * spread)) ** 4;
        best.offer(order[later], explained[later], saving);
      }
      const from = order[at];
      for (const { to, bits } of best.arcs)
        arcs.push({ from, to, bits, moved: bits * shareBefore(to, from) });
    });
    this.arcs = arcs;
  }
}

/** Gives the share of the time in which one source comes before another. */
function precedences({ rates, schedule = [] }: RatePoint): (first: number, second: number) => number {
  const stageOf = new Int32Array(rates.length);
  const positions = indices(rates.length).map((): number[] => []);
  schedule.forEach((stage, at) => {
    for (const { order } of stage) {
      for (const [position, source] of order.entries()) {
        stageOf[source] = at;
        positions[source].push(position);
      }
    }
  });
  return (first, second) =>
    stageOf[first] === stageOf[second]
      ? schedule[stageOf[first]].reduce(
          (total, { share }, m) => (positions[first][m] < positions[second][m] ? total + share : total),
          0,
        )
      : Number(stageOf[first] < stageOf[second]);
}
