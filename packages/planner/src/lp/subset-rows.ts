import type { Handle, Program } from "./program.ts";

/** A subset: the first `anchor` sources of the anchor order, with a sign for each position that differs. */
interface Cut {
  readonly anchor: number;
  readonly positions: readonly number[];
  readonly rank: number;
  readonly row: Handle;
  idle: number;
}

/**
 * Sources between one anchored prefix and the next. A prefix's row then has at most 9 entries, for one extra row per
 * 16 sources.
 */
const SPACING = 16;

/** Rounds for which a row may stay slack. A round adds up to a row per source, so they must go quickly. */
const MOST_IDLE_ROUNDS = 3;

/**
 * The rows R(subset) ≤ H(subset) that are in the LP. The subsets that matter are close to prefixes of
 * the first order, so a few such prefixes get a column for their sum, and a row lists only how its
 * subset differs from the nearest of them.
 */
export class SubsetRows {
  readonly #program: Program;
  readonly #order: readonly number[];
  readonly #positionOf: Int32Array;
  /** By position in the anchor order. */
  readonly #rates: readonly Handle[];
  /** The column that sums each anchored prefix, by the prefix's length. */
  readonly #anchors = new Map<number, Handle>();
  readonly #cuts = new Map<string, Cut>();

  /** Also fixes the sum of all rates at `total`. */
  constructor(program: Program, rates: readonly Handle[], order: readonly number[], total: number) {
    this.#program = program;
    this.#order = order.slice();
    this.#rates = order.map((source) => rates[source]);
    this.#positionOf = new Int32Array(order.length);
    for (const [position, source] of order.entries()) this.#positionOf[source] = position;
    for (let length = SPACING; length < order.length; length += SPACING)
      this.#anchors.set(length, program.addColumn(0, 0, total));
    this.#anchors.set(order.length, program.addColumn(0, total, total));
    let before = 0;
    for (const [length, column] of this.#anchors) {
      const parts = this.#rates.slice(before, length).concat(this.#anchors.get(before) ?? []);
      program.addRow(0, 0, [column, ...parts], [-1, ...parts.map(() => 1)]);
      before = length;
    }
  }

  /** Adds the row of the first `size` sources of `order`. Returns false if it is there already. */
  add(order: readonly number[], size: number, rank: number): boolean {
    const count = this.#order.length;
    const inside = new Uint8Array(count);
    for (let at = 0; at < size; at++) inside[this.#positionOf[order[at]]] = 1;
    let anchor = 0;
    for (let length = 1, change = 0, least = 0; length <= count; length++) {
      change += 1 - 2 * inside[length - 1];
      if (change >= least || (length % SPACING > 0 && length < count)) continue;
      anchor = length;
      least = change;
    }
    const positions: number[] = [];
    for (let position = 0; position < count; position++) {
      if (inside[position] !== (position < anchor ? 1 : 0)) positions.push(position);
    }
    const key = String.fromCharCode(anchor, ...positions);
    if (this.#cuts.has(key)) return false;
    const columns = positions
      .map((position) => this.#rates[position])
      .concat(this.#anchors.get(anchor) ?? []);
    const values = columns.map((_, at) => (positions[at] < anchor ? -1 : 1));
    this.#cuts.set(key, {
      anchor,
      positions,
      rank,
      idle: 0,
      row: this.#program.addRow(-Infinity, rank, columns, values),
    });
    return true;
  }

  /**
   * Counts for each source the tight rows that hold it. With `drop`, removes the rows that have long been slack. Tight
   * is within 1e-8 rate units and slack is beyond 1e-6, so that rounding cannot make a row both.
   */
  update(drop: boolean): Int32Array {
    const { rateUnit } = this.#program;
    const tightRows = new Int32Array(this.#order.length);
    const tightAnchors = new Int32Array(this.#order.length + 1);
    const dropped: Handle[] = [];
    for (const [key, cut] of this.#cuts) {
      const { anchor, positions } = cut;
      let slack = cut.rank - (this.#anchors.get(anchor)?.value ?? 0);
      for (const position of positions) slack -= (position < anchor ? -1 : 1) * this.#rates[position].value;
      if (slack <= 1e-8 * rateUnit) {
        tightAnchors[anchor]++;
        for (const position of positions) tightRows[this.#order[position]] += position < anchor ? -1 : 1;
      }
      cut.idle = slack > 1e-6 * rateUnit ? cut.idle + 1 : 0;
      if (!drop || cut.idle <= MOST_IDLE_ROUNDS) continue;
      dropped.push(cut.row);
      this.#cuts.delete(key);
    }
    for (let position = this.#order.length - 1, covering = 0; position >= 0; position--) {
      covering += tightAnchors[position + 1];
      tightRows[this.#order[position]] += covering;
    }
    this.#program.removeRows(dropped);
    return tightRows;
  }
}
