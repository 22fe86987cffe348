import type { Handle, Program } from "./program.ts";

/** Rounds for which a column may stay unused. Columns are short, so keeping one costs less than generating it again. */
const MOST_IDLE_ROUNDS = 20;

/** A column of no cost, as pairs of a row and its coefficient. */
export type Terms = readonly (readonly [Handle, number])[];

interface Pooled<Item> {
  readonly item: Item;
  readonly column: Handle;
  idle: number;
}

/** Generated columns, each under a key that keeps it from being added twice. */
export class ColumnPool<Item> {
  readonly #program: Program;
  readonly #pooled = new Map<string, Pooled<Item>>();

  constructor(program: Program) {
    this.#program = program;
  }

  get items(): Item[] {
    return [...this.#pooled.values()].map(({ item }) => item);
  }

  /** The columns that the last solve uses, with their values. */
  get used(): (Item & { value: number })[] {
    return [...this.#pooled.values()].flatMap(({ item, column: { value } }) =>
      value > 0 ? { ...item, value } : [],
    );
  }

  /** Returns 1, or 0 if the column is there already. */
  add(key: string, item: Item, terms: Terms): number {
    if (this.#pooled.has(key)) return 0;
    this.#pooled.set(key, { item, column: addTerms(this.#program, terms), idle: 0 });
    return 1;
  }

  /** Counts a round, and with `drop` removes the columns that have long been unused. */
  age(drop: boolean): void {
    const removed: Handle[] = [];
    for (const [key, entry] of this.#pooled) {
      entry.idle = entry.column.value > 0 ? 0 : entry.idle + 1;
      if (!drop || entry.idle <= MOST_IDLE_ROUNDS) continue;
      removed.push(entry.column);
      this.#pooled.delete(key);
    }
    this.#program.removeColumns(removed);
  }
}

export function addTerms(program: Program, terms: Terms): Handle {
  const kept = terms.filter(([, value]) => value !== 0);
  return program.addColumn(
    0,
    0,
    Infinity,
    kept.map(([row]) => row),
    kept.map(([, value]) => value),
  );
}

/** The column's negated reduced cost at the last duals, less a bound on its rounding error. */
export function gainOf(terms: Terms): number {
  return terms.reduce(
    (gain, [row, value]) => gain + row.value * value - 1e-15 * Math.abs(row.value * value),
    0,
  );
}
