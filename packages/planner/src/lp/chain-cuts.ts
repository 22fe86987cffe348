import { type BaseSearch, separate, type TimeShare } from "@rateflow/polymatroid";
import type { OnRecovery } from "../control/recoveries.ts";
import type { Bases, RatePoint } from "../instance/regions/region.ts";
import { largest, sum } from "../numbers/vectors.ts";
import type { Formulation, FormulationUpdate, RateState } from "./formulation.ts";
import type { Handle, Program } from "./program.ts";
import { SubsetRows } from "./subset-rows.ts";

/** Positions `from` up to `to` of an order, with the rank and the excess of the sources before them. */
interface Block {
  readonly order: readonly number[];
  readonly from: number;
  readonly to: number;
  readonly rank: number;
  readonly excess: number;
}

/**
 * Orders per stage of a warm start whose prefixes become rows. Each adds a row per source, so many would slow the
 * first LP.
 */
const MOST_WARM_ORDERS = 8;

/**
 * An outer approximation of the Slepian-Wolf region by cutting planes. Optimal rates are tight on every level set of
 * their prices, so one greedy corner in price order checks those sets, and Fujishige-Wolfe checks each block between
 * tight sets.
 */
export class ChainCuts implements Formulation {
  readonly #region: Bases;
  readonly #rows: SubsetRows;
  readonly #interrupted: () => boolean;
  readonly #onRecovery: OnRecovery;
  /** Bits by which a constraint may be violated without becoming a cut. */
  readonly #cutTolerance: number;
  /** The order that the last update suggested, which breaks ties in the next. */
  #order: readonly number[];

  constructor(
    program: Program,
    rates: readonly Handle[],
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
    this.#onRecovery = program.onRecovery;
    this.#order = order;
    this.#cutTolerance = 1e-10 * region.total;
    this.#rows = new SubsetRows(program, rates, order, region.total);
    for (const size of levelEnds) if (size < order.length) this.#rows.add(order, size, rank[size]);
    if (schedule) this.#addScheduleCuts(schedule);
  }

  /** Adds the rows that each stage's first few orders make tight. */
  #addScheduleCuts(schedule: NonNullable<RatePoint["schedule"]>): void {
    const count = Math.min(MOST_WARM_ORDERS, largest(schedule.map((stage) => stage.length)));
    for (let j = 0; j < count; j++) {
      const order = schedule.flatMap((stage) => stage[j % stage.length].order);
      const rank = prefixSums(order, this.#region.corner(order));
      for (let size = 1; size < order.length; size++) this.#rows.add(order, size, rank[size]);
    }
  }

  update({ rates, prices, moved, settled, accuracy }: RateState): FormulationUpdate {
    const region = this.#region;
    const { order, levelEnds } = priceLevels(this.#byTightness(rates, moved), prices);
    let edits = 0;
    const base = region.corner(order);
    const rank = prefixSums(order, base);
    const excess = prefixSums(order, rates).map((sent, size) => sent - rank[size]);
    for (let size = 1; size < order.length; size++) {
      if (excess[size] > this.#cutTolerance && this.#rows.add(order, size, rank[size])) edits++;
    }

    // While the LP is still far off, a short search for cuts pays better than a long one for a schedule.
    const rough = edits > 0 || !settled;
    const schedule: TimeShare[][] = [];
    const next = order.slice();
    for (let from = 0, to = 1; to <= order.length; to++) {
      if (to < order.length && excess[to] < -10 * this.#cutTolerance && !(rough && levelEnds.has(to)))
        continue;
      const members = order.slice(from, to);
      let stage: TimeShare[] = [{ share: 1, order: members }];
      if (members.length > 1) {
        const block = { order, from, to, rank: rank[from], excess: excess[from] };
        const target = members.map((source) => rates[source] - (excess[to] - excess[from]) / members.length);
        const tolerance = Math.max(
          8 * this.#cutTolerance,
          (accuracy * region.total * members.length) / order.length,
        );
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
    const exact = sum(base.map((rate, i) => Math.abs(rate - rates[i]))) <= 10 * this.#cutTolerance;
    return { point: { rates: exact ? rates : base, schedule }, edits };
  }

  /** Finds a block's time-sharing, or adds the constraints that it violates. */
  #searchBlock(
    { order, from, to, rank, excess }: Block,
    target: readonly number[],
    tolerance: number,
    rough: boolean,
  ): { found: BaseSearch; added: number } {
    const onRestart = (): void => this.#onRecovery("separation-restarted");
    const minor = this.#region.chain.minor(from, to);
    let budget = rough ? 10 + target.length : Infinity;
    const shouldStop = (): boolean => budget-- <= 0 || this.#interrupted();
    const found = separate(minor, target, { tolerance, shouldStop, onRestart });
    const added = found.violations.filter((violation) => {
      if (violation.subset.length === target.length || violation.excess + excess <= this.#cutTolerance)
        return false;
      const subset = order.slice(0, from).concat(violation.subset.map((j) => order[from + j]));
      return this.#rows.add(subset, subset.length, rank + violation.rank);
    }).length;
    return { found, added };
  }

  /** Unions and intersections of tight sets are tight or violated, and this order makes them prefixes. */
  #byTightness(rates: Float64Array, drop: boolean): number[] {
    const tight = this.#rows.update(drop);
    const { lower, upper } = this.#region.bounds;
    for (let i = 0; i < rates.length; i++)
      tight[i] += Number(rates[i] >= upper[i]) - Number(rates[i] <= lower[i]);
    return this.#order.toSorted((a, b) => tight[b] - tight[a]);
  }
}

/**
 * Sorts by price. Prices within 1e-9 of each other, the solver's dual tolerance, form a level and keep their previous
 * order.
 */
function priceLevels(
  previous: readonly number[],
  prices: Float64Array,
): { order: number[]; levelEnds: Set<number> } {
  const sorted = previous.toSorted((a, b) => prices[a] - prices[b] || 0);
  const noise = 1e-13 * largest(prices);
  const level = new Int32Array(sorted.length);
  const levelEnds = new Set<number>();
  sorted.forEach((source, position) => {
    level[source] = levelEnds.size;
    if (position + 1 === sorted.length || prices[sorted[position + 1]] > prices[source] * (1 + 1e-9) + noise)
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
