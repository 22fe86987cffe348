import type { Pattern } from "./fronts.ts";

/**
 * Minimise cost · x with A·x = rhs and 0 ≤ x ≤ upper. A column with a parent has that column's value as its upper bound
 * (a variable upper bound). It follows its parent or a sibling, and shares no row with them.
 */
export interface BoundedLp extends Pattern {
  readonly value: Float64Array;
  readonly rhs: Float64Array;
  readonly cost: Float64Array;
  /** Adds curvature · (x − guess)² ÷ 2 to a column's cost. */
  readonly curvature: Float64Array;
  /** Positive and finite. A parent overrides it. */
  readonly upper: Float64Array;
  /** −1 where there is none. */
  readonly parent: Int32Array;
  /** A primal and a dual point near the optimum. */
  readonly guess: { readonly x: Float64Array; readonly y: Float64Array };
}

export interface Column {
  readonly cost: number;
  readonly upper: number;
  readonly guess: number;
  readonly parent?: number;
  readonly curvature?: number;
}

/** Collects a `BoundedLp`, column by column. */
export class LpBuilder {
  readonly #start: number[] = [];
  readonly #row: number[] = [];
  readonly #value: number[] = [];
  readonly #columns: Column[] = [];
  readonly #rhs: number[] = [];
  readonly #duals: number[] = [];

  addRow(rhs: number, dualGuess: number): number {
    this.#duals.push(dualGuess);
    return this.#rhs.push(rhs) - 1;
  }

  /** Here and in `enter`, the row −1 stands for one that is left out. */
  addToRhs(row: number, amount: number): void {
    if (row >= 0) this.#rhs[row] += amount;
  }

  addColumn(column: Column): number {
    this.#start.push(this.#row.length);
    return this.#columns.push(column) - 1;
  }

  /** Gives the last column an entry. */
  enter(row: number, value: number): void {
    if (row < 0) return;
    this.#row.push(row);
    this.#value.push(value);
  }

  build(): BoundedLp {
    const columns = this.#columns;
    return {
      rowCount: this.#rhs.length,
      start: new Int32Array(this.#start.concat(this.#row.length)),
      row: new Int32Array(this.#row),
      value: new Float64Array(this.#value),
      rhs: new Float64Array(this.#rhs),
      cost: new Float64Array(columns.map(({ cost }) => cost)),
      curvature: new Float64Array(columns.map(({ curvature = 0 }) => curvature)),
      upper: new Float64Array(columns.map(({ upper }) => upper)),
      parent: new Int32Array(columns.map(({ parent = -1 }) => parent)),
      guess: {
        x: new Float64Array(columns.map(({ guess }) => guess)),
        y: new Float64Array(this.#duals),
      },
    };
  }
}
