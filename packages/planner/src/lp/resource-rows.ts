import type { Resource, Uses } from "../instance/resources/resource.ts";
import { smallestPositive } from "../numbers/vectors.ts";
import { addEntry, type ColumnEntries, type Handle, LARGE_ENTRY, type Program } from "./program.ts";

/**
 * A resource's constraints, each divided so that a solver's tolerance is a share of its limit. An item gets
 * its row when a column first uses it, or if it is exclusive, only once that is asked for.
 */
export class ResourceRows {
  readonly resource: Resource;
  readonly #program: Program;
  readonly #rows = new Map<number, Handle>();
  /** Per item: what its row is divided by. */
  readonly #scale: Float64Array;
  /** Under a min-max goal: the epigraph variable, which is the objective in `unit`s. */
  readonly #epigraph: { readonly column: Handle; readonly unit: number } | undefined;

  /** `unit` is about the objective per bit, which brings a growing resource's coefficients near 1. */
  constructor(program: Program, resource: Resource, unit: number) {
    const { limit, growth, exclusive, bySender } = resource;
    this.resource = resource;
    this.#program = program;
    // A limit of 0 has no scale. This one makes any use of the item violate its row far beyond the solver's tolerance.
    const zeroScale = 2 ** -40 * smallestPositive(bySender.amount);
    this.#scale = growth
      ? growth.map((amount) => amount * unit)
      : limit.map((most) =>
          exclusive
            ? Math.max(1, most / (LARGE_ENTRY * program.rateUnit))
            : most / (16 * program.rateUnit) || zeroScale,
        );
    if (!growth) return;
    this.#epigraph = { column: program.addColumn(unit, 0, Infinity), unit };
    // Idle drain uses batteries before any bit moves. The worst such item bounds the objective, so it needs a row from
    // the start.
    const worst = limit.reduce(
      (best, most, item) => (most / growth[item] < limit[best] / growth[best] ? item : best),
      0,
    );
    if (limit[worst] < 0) this.open(worst, []);
  }

  has(item: number): boolean {
    return this.#rows.has(item);
  }

  /** Adds an item's row, over the columns that use one unit of it so far. */
  open(item: number, columns: readonly Handle[]): Handle {
    const terms = columns.map(() => 1 / this.#scale[item]);
    const epigraph = this.#epigraph ? [this.#epigraph.column] : [];
    const most = this.resource.limit[item] / this.#scale[item];
    const row = this.#program.addRow(
      -Infinity,
      most,
      [...columns, ...epigraph],
      [...terms, ...epigraph.map(() => -1)],
    );
    this.#rows.set(item, row);
    return row;
  }

  /** Adds to a column's entries what one bit of this sender or source uses. */
  enter({ start, item, amount }: Uses, user: number, entries: ColumnEntries): void {
    for (let at = start[user]; at < start[user + 1]; at++) {
      const row = this.#rows.get(item[at]) ?? (this.resource.exclusive ? undefined : this.open(item[at], []));
      if (row) addEntry(entries, row, amount[at] / this.#scale[item[at]]);
    }
  }

  /** Turns the min-max objective into the constraint that it is at most `most`. */
  boundObjective(most: number): void {
    if (!this.#epigraph) return;
    const { column, unit } = this.#epigraph;
    this.#program.setCosts([column], [0]);
    this.#program.setUpperBounds([column], [most / unit]);
  }

  setLimits(limit: Float64Array): void {
    const uppers = [...this.#rows.keys()].map((item) => limit[item] / this.#scale[item]);
    this.#program.setRowLimits([...this.#rows.values()], uppers);
  }

  shadowPrice(item: number): number {
    return Math.max(0, -(this.#rows.get(item)?.value ?? 0)) / this.#scale[item];
  }

  shadowPrices(): Float64Array {
    const shadowPrices = new Float64Array(this.#scale.length);
    for (const item of this.#rows.keys()) shadowPrices[item] = this.shadowPrice(item);
    return shadowPrices;
  }

  /**
   * A sender or source with a huge coefficient in an item's row carries next to nothing, and the dual that keeps it
   * out is below the solver's tolerance. This raises the shadow prices, in place and by at most four such tolerances,
   * until that column is dual feasible.
   */
  restoreDualFeasibility(
    shadowPrices: Float64Array,
    { start, item, amount }: Uses,
    excessOf: (user: number) => number,
  ): void {
    const { limit, growth } = this.resource;
    const raised = new Map<number, number>();
    for (let user = 0; user + 1 < start.length; user++) {
      let [largestAt, most] = [-1, LARGE_ENTRY];
      for (let at = start[user]; at < start[user + 1]; at++) {
        const entry = amount[at] / this.#scale[item[at]];
        if (entry > most) [largestAt, most] = [at, entry];
      }
      if (largestAt < 0) continue;
      const own = item[largestAt];
      const undetectable =
        growth || limit[own] > 0 ? (4e-9 * this.#program.costUnit) / this.#scale[own] : Infinity;
      raised.set(
        own,
        Math.max(raised.get(own) ?? 0, Math.min(excessOf(user) / amount[largestAt], undetectable)),
      );
    }
    for (const [own, more] of raised) shadowPrices[own] += more;
  }
}
