import type { Resource, Uses } from "../instance/resources/resource.ts";
import { smallestPositive } from "../numbers/vectors.ts";
import { addEntry, type ColumnEntries, LARGE_ENTRY, type Line, type Program } from "./program.ts";

/**
 * A resource's constraints, each divided so that a solver's tolerance is a share of its limit. An item gets
 * its row when a column first uses it, or if it is exclusive, only once that is asked for.
 */
export class ResourceRows {
  readonly resource: Resource;
  readonly #program: Program;
  readonly #rows = new Map<number, Line>();
  /** Per item: what its row is divided by. */
  readonly #scale: Float64Array;
  /** For a resource that grows: the objective as a column, in `unit`s. */
  readonly #stretch: { readonly column: Line; readonly unit: number } | undefined;

  /** `unit` is about the objective per bit, which brings a growing resource's coefficients near 1. */
  constructor(program: Program, resource: Resource, unit: number) {
    const { limit, growth, exclusive, bySender } = resource;
    this.resource = resource;
    this.#program = program;
    const nothing = 2 ** -40 * smallestPositive(bySender.amount);
    this.#scale = growth
      ? growth.map((amount) => amount * unit)
      : limit.map((most) => (exclusive ? 1 : most / (16 * program.rateUnit) || nothing));
    if (!growth) return;
    this.#stretch = { column: program.addColumn(unit, 0, Infinity), unit };
    // Of the items that are overdrawn before any bit moves, the worst bounds the objective.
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
  open(item: number, columns: readonly Line[]): Line {
    const terms = columns.map(() => 1 / this.#scale[item]);
    const stretch = this.#stretch ? [this.#stretch.column] : [];
    const most = this.resource.limit[item] / this.#scale[item];
    const row = this.#program.addRow(
      -Infinity,
      most,
      [...columns, ...stretch],
      [...terms, ...stretch.map(() => -1)],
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

  /** Turns the objective that stretches the resource into a constraint. */
  holdStretch(most: number): void {
    if (!this.#stretch) return;
    const { column, unit } = this.#stretch;
    this.#program.setCosts([column], [0]);
    this.#program.setUpperBounds([column], [most / unit]);
  }

  setLimits(limit: Float64Array): void {
    const uppers = [...this.#rows.keys()].map((item) => limit[item] / this.#scale[item]);
    this.#program.setRowLimits([...this.#rows.values()], uppers);
  }

  toll(item: number): number {
    return Math.max(0, -(this.#rows.get(item)?.value ?? 0)) / this.#scale[item];
  }

  tolls(): Float64Array {
    const tolls = new Float64Array(this.#scale.length);
    for (const item of this.#rows.keys()) tolls[item] = this.toll(item);
    return tolls;
  }

  /**
   * A user that would empty an item at once carries next to nothing, and needs a toll there that is too
   * small for a solver to see. This raises the tolls, in place, to cover what such a user earns beyond its weight.
   */
  cover(tolls: Float64Array, { start, item, amount }: Uses, excessOf: (user: number) => number): void {
    const { limit, growth } = this.resource;
    const raised = new Map<number, number>();
    for (let user = 0; user + 1 < start.length; user++) {
      let [dearest, most] = [-1, LARGE_ENTRY];
      for (let at = start[user]; at < start[user + 1]; at++) {
        const entry = amount[at] / this.#scale[item[at]];
        if (entry > most) [dearest, most] = [at, entry];
      }
      if (dearest < 0) continue;
      const own = item[dearest];
      const unseen = growth || limit[own] > 0 ? (4e-9 * this.#program.costUnit) / this.#scale[own] : Infinity;
      raised.set(own, Math.max(raised.get(own) ?? 0, Math.min(excessOf(user) / amount[dearest], unseen)));
    }
    for (const [own, more] of raised) tolls[own] += more;
  }
}
