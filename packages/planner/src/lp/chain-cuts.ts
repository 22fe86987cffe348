import { type BaseSearch, separate, type TimeShare } from "@rateflow/polymatroid";
import type { Bases, RatePoint } from "../instance/regions/region.ts";
import { largest, sum } from "../numbers/vectors.ts";
import type { Line, Program } from "./program.ts";
import type { RateSide, RateState, Review } from "./rate-side.ts";
import { SubsetRows } from "./subset-rows.ts";

/** Positions `from` up to `to` of an order, with the rank and the excess of the sources before them. */
interface Block {
  readonly order: readonly number[];
  readonly from: number;
  readonly to: number;
  readonly rank: number;
  readonly excess: number;
}

const MOST_WIDENING = 256;
const MOST_FOLLOWED = 8;

/** Multiples of the prices' drift by which to look ahead, and the share of a drift that the next review still sees. */
const STRIDES = [8, 2];
const MEMORY = 0.6;

/**
 * The Slepian-Wolf region from outside. Optimal rates are tight on every level set of their prices, so
 * one corner in price order checks those, and Fujishige-Wolfe checks each block between tight sets.
 */
export class ChainCuts implements RateSide {
  readonly #region: Bases;
  readonly #rows: SubsetRows;
  readonly #interrupted: () => boolean;
  /** Bits by which a row may be broken. */
  readonly #dust: number;
  /** The order that the last review suggested, which breaks ties in the next. */
  #order: readonly number[];
  readonly #led: boolean;
  /** A fading mean of the prices so far. */
  #past: Float64Array | undefined;

  constructor(
    program: Program,
    rates: readonly Line[],
    region: Bases,
    prices: Float64Array,
    interrupted: () => boolean,
    schedule?: RatePoint["schedule"],
  ) {
    const { order, levelEnds } = priceLevels(
      schedule?.length ? schedule.flatMap((stage) => stage[0].order) : region.order,
      prices,
    );
    const rank = prefixSums(order, region.corner(order));
    this.#region = region;
    this.#interrupted = interrupted;
    this.#order = order;
    this.#dust = 1e-10 * region.total;
    this.#rows = new SubsetRows(program, rates, order, region.total);
    for (const size of levelEnds) if (size < order.length) this.#rows.add(order, size, rank[size]);
    if (schedule) this.#follow(schedule);
    this.#led = schedule !== undefined;
  }

  /** Adds the rows that each stage's first few orders make tight. */
  #follow(schedule: NonNullable<RatePoint["schedule"]>): void {
    const count = Math.min(MOST_FOLLOWED, largest(schedule.map((stage) => stage.length)));
    for (let j = 0; j < count; j++) {
      const order = schedule.flatMap((stage) => stage[j % stage.length].order);
      const rank = prefixSums(order, this.#region.corner(order));
      for (let size = 1; size < order.length; size++) this.#rows.add(order, size, rank[size]);
    }
  }

  review({ rates, prices, moved, settled, accuracy }: RateState): Review {
    const region = this.#region;
    const { order, levelEnds } = priceLevels(this.#byTightness(rates, moved), prices);
    let edits = this.#led && moved ? this.#lookAhead(order, rates, prices) : 0;
    const base = region.corner(order);
    const rank = prefixSums(order, base);
    const excess = prefixSums(order, rates).map((sent, size) => sent - rank[size]);
    for (let size = 1; size < order.length; size++) {
      if (excess[size] > this.#dust && this.#rows.add(order, size, rank[size])) edits++;
    }

    // While the LP is still far off, a short search for cuts pays better than a long one for a schedule.
    const rough = edits > 0 || !settled;
    const schedule: TimeShare[][] = [];
    const next = order.slice();
    for (let from = 0, to = 1; to <= order.length; to++) {
      if (to < order.length && excess[to] < -10 * this.#dust && !(rough && levelEnds.has(to))) continue;
      const members = order.slice(from, to);
      let stage: TimeShare[] = [{ share: 1, order: members }];
      if (members.length > 1) {
        const block = { order, from, to, rank: rank[from], excess: excess[from] };
        const target = members.map((source) => rates[source] - (excess[to] - excess[from]) / members.length);
        const tolerance = Math.max(8 * this.#dust, (accuracy * region.total * members.length) / order.length);
        const { found, added } = this.#searchBlock(block, target, tolerance, rough);
        edits += added;
        for (const [j, source] of members.entries()) base[source] = Math.max(0, found.base[j]);
        stage = found.mix.map(({ share, order: local }) => ({ share, order: local.map((j) => members[j]) }));
        next.splice(
          from,
          members.length,
          ...members.toSorted((a, b) => base[a] - rates[a] - (base[b] - rates[b])),
        );
      }
      schedule.push(stage);
      from = to;
    }
    this.#order = next;
    // Rates that are a base to within rounding keep the LP's flows exact.
    const exact = sum(base.map((rate, i) => Math.abs(rate - rates[i]))) <= 10 * this.#dust;
    return { point: { rates: exact ? rates : base, schedule }, edits };
  }

  /**
   * From an order that is nearly right, each LP lets a source pass only the few whose price it meets. So this
   * adds the broken rows of the orders that the prices are heading for. Returns their number.
   */
  #lookAhead(order: readonly number[], rates: Float64Array, prices: Float64Array): number {
    const past = this.#past ?? prices;
    const drift = prices.map((price, i) => price - past[i] || 0);
    this.#past = prices.map((price, i) => price - MEMORY * drift[i]);
    let added = 0;
    for (const stride of STRIDES) {
      const ahead = prices.map((price, i) => price + stride * drift[i]);
      const other = order.toSorted((a, b) => ahead[a] - ahead[b] || 0);
      const [rank, sent] = [prefixSums(other, this.#region.corner(other)), prefixSums(other, rates)];
      for (let size = 1; size < other.length; size++)
        if (sent[size] - rank[size] > this.#dust && this.#rows.add(other, size, rank[size])) added++;
    }
    return added;
  }

  /** Finds a block's time-sharing, or adds the rows that it breaks. */
  #searchBlock(
    { order, from, to, rank, excess }: Block,
    target: readonly number[],
    tolerance: number,
    rough: boolean,
  ): { found: BaseSearch; added: number } {
    const minor = this.#region.chain.minor(from, to);
    for (let widening = 1; ; widening *= 4) {
      let budget = rough ? 10 + target.length : Infinity;
      const shouldStop = (): boolean => budget-- <= 0 || this.#interrupted();
      const found = separate(minor, target, { tolerance: tolerance * widening, shouldStop });
      const added = found.violations.filter((violation) => {
        if (violation.subset.length === target.length || violation.excess + excess <= this.#dust)
          return false;
        const subset = order.slice(0, from).concat(violation.subset.map((j) => order[from + j]));
        return this.#rows.add(subset, subset.length, rank + violation.rank);
      }).length;
      // A violation too small for a row ends the search all the same, and may hide a real one.
      const hidden = added === 0 && found.distance > 10 * tolerance * widening;
      if (!hidden || rough || widening >= MOST_WIDENING || this.#interrupted()) return { found, added };
    }
  }

  /** Unions and intersections of tight sets are tight or broken, and this order makes them prefixes. */
  #byTightness(rates: Float64Array, drop: boolean): number[] {
    const tight = this.#rows.review(drop);
    const { lower, upper } = this.#region.bounds;
    for (let i = 0; i < rates.length; i++)
      tight[i] += Number(rates[i] >= upper[i]) - Number(rates[i] <= lower[i]);
    return this.#order.toSorted((a, b) => tight[b] - tight[a]);
  }
}

/** Sorts by price. Prices that differ only by rounding form a level, in the order that they had. */
function priceLevels(
  previous: readonly number[],
  prices: Float64Array,
): { order: number[]; levelEnds: Set<number> } {
  const sorted = previous.toSorted((a, b) => prices[a] - prices[b] || 0);
  const dust = 1e-13 * largest(prices);
  const level = new Int32Array(sorted.length);
  const levelEnds = new Set<number>();
  sorted.forEach((source, position) => {
    level[source] = levelEnds.size;
    if (position + 1 === sorted.length || prices[sorted[position + 1]] > prices[source] * (1 + 1e-9) + dust)
      levelEnds.add(position + 1);
  });
  return { order: previous.toSorted((a, b) => level[a] - level[b]), levelEnds };
}

function prefixSums(order: readonly number[], values: Float64Array): Float64Array {
  const sums = new Float64Array(order.length + 1);
  for (let position = 0; position < order.length; position++)
    sums[position + 1] = sums[position] + values[order[position]];
  return sums;
}
