import type { Instance } from "../instance/instance.ts";
import { sum } from "../numbers/vectors.ts";
import { addEntry, type ColumnEntries, type Handle, type Program } from "./program.ts";
import type { ResourceRows } from "./resource-rows.ts";

/** For each source that uses a resource to encode: a column for its largest rate, and per region the row that says so. */
export class Encoders {
  readonly #instance: Instance;
  readonly #program: Program;
  readonly #resources: readonly ResourceRows[];
  readonly #encoders = new Map<number, { readonly column: Handle; readonly rows: Map<number, Handle> }>();

  constructor(instance: Instance, program: Program, resources: readonly ResourceRows[]) {
    this.#instance = instance;
    this.#program = program;
    this.#resources = resources;
  }

  /** Holds source `i`'s encoded bits at or above its rate in region `r`. */
  tie(r: number, i: number, rate: Handle, cost: number): void {
    if (this.#instance.resources.every(({ bySource: { start } }) => start[i] === start[i + 1])) return;
    const encoder = this.#encoders.get(i) ?? { column: this.#addColumn(i, cost), rows: new Map() };
    this.#encoders.set(i, encoder);
    encoder.rows.set(r, this.#program.addRow(0, Infinity, [encoder.column, rate], [1, -1]));
  }

  /** Adds to a column's entries that it raises source `i`'s rate in region `r` by `bits`. */
  enter(r: number, i: number, bits: number, entries: ColumnEntries): void {
    const row = this.#encoders.get(i)?.rows.get(r);
    if (row) addEntry(entries, row, -bits);
  }

  setCosts(costs: Float64Array): void {
    const encoders = [...this.#encoders];
    this.#program.setCosts(
      encoders.map(([, { column }]) => column),
      encoders.map(([i]) => costs[i]),
    );
  }

  /** What all regions together pay for a bit that source `i` encodes, by the last duals. */
  paid(i: number): number {
    return sum([...(this.#encoders.get(i)?.rows.values() ?? [])].map(({ value }) => value));
  }

  /** Per terminal and source. With one region its first terminal pays the whole weight; several split it as the duals say. */
  prices(weights: Float64Array): Float64Array[] {
    const { terminals, regions } = this.#instance;
    return terminals.map((_, k) =>
      regions.length === 1
        ? weights.map((weight) => (k === 0 ? weight : 0))
        : weights.map((_, i) => Math.max(0, this.#encoders.get(i)?.rows.get(k)?.value ?? 0)),
    );
  }

  #addColumn(i: number, cost: number): Handle {
    const entries: ColumnEntries = { rows: [], values: [] };
    for (const rows of this.#resources) rows.enter(rows.resource.bySource, i, entries);
    return this.#program.addColumn(cost, 0, Infinity, entries.rows, entries.values);
  }
}
