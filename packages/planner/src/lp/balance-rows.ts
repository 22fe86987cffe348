import { addEntry, type ColumnEntries, type Handle, type Program } from "./program.ts";

/**
 * Flow conservation for one terminal, as outflow ≥ inflow. Surplus flow only adds cost, so the optimum is the same,
 * and the duals are nonnegative. A node gets its row when a column first touches it.
 */
export class BalanceRows {
  readonly #program: Program;
  readonly #terminal: number;
  readonly #distance: Float64Array;
  readonly #expected: Float64Array | undefined;
  readonly #rows: (Handle | undefined)[];

  constructor(program: Program, terminal: number, distance: Float64Array, expected?: Float64Array) {
    this.#expected = expected;
    this.#program = program;
    this.#terminal = terminal;
    this.#distance = distance;
    this.#rows = new Array(distance.length).fill(undefined);
  }

  reaches(node: number): boolean {
    return this.#distance[node] < Infinity;
  }

  has(node: number): boolean {
    return this.#rows[node] !== undefined;
  }

  /** Adds `outflow` at a node to a column's entries. The terminal takes whatever comes. */
  enter(node: number, outflow: number, entries: ColumnEntries): void {
    if (node === this.#terminal) return;
    this.#rows[node] ??= this.#program.addPricedRow(this.#expected?.[node] ?? 0);
    addEntry(entries, this.#rows[node], outflow);
  }

  /** The price of a bit at each node: 0 without a row, and `Infinity` where it is cut off. */
  potential(): Float64Array {
    return this.#distance.map((far, node) =>
      far < Infinity ? Math.max(0, this.#rows[node]?.value ?? 0) : far,
    );
  }
}
