import type { Bounds, Column, LpBackend, LpModel, Row } from "@rateflow/lp";
import type { Clock } from "../control/clock.ts";
import type { OnRecovery } from "../control/recoveries.ts";
import { Stop } from "../control/stop.ts";

/** A handle on a row or a column. Its index follows removals, and `value` is the last solve's dual or value. */
export interface Handle {
  index: number;
  value: number;
  /** A column's own unit, as a share of the program's. */
  readonly scale: number;
  /**
   * For a row, the guess at its dual; for a column, its entries priced at those guesses. The solver sees costs and
   * duals less this.
   */
  shift: number;
}

/**
 * A column with a larger coefficient is scaled down. Otherwise an error in its value within the solver's tolerance,
 * 1e-9, would move a row by over 1e-6.
 */
export const LARGE_ENTRY: number = 2 ** 10;

/** In cost units: far above any price that the program can pay, and below what a solver takes for infinite. */
const MOST_COST = 2 ** 52;

/** The backend failed on these numbers, and may do better on others. */
export class NumericalTrouble extends Stop {}

/** A column's coefficients, as they are gathered. */
export interface ColumnEntries {
  readonly rows: Handle[];
  readonly values: number[];
}

export function addEntry({ rows, values }: ColumnEntries, row: Handle, value: number): void {
  const at = rows.indexOf(row);
  if (at >= 0) values[at] += value;
  else values[rows.push(row) - 1] = value;
}

interface Pending {
  indices: number[];
  values: number[];
}

/** An LP model with handles for indices, edits sent in batches, and numbers brought near 1. */
export class Program {
  /** Bounds and values are divided by this on their way to the solver. */
  readonly rateUnit: number;
  /** Costs and duals are divided by this. Whoever changes it must set every cost again. */
  costUnit = 1;
  /** Told of the backend's recoveries, and of those of whoever adds rows and columns. */
  readonly onRecovery: OnRecovery;
  readonly #backend: LpBackend;
  readonly #clock: Clock;
  /** Made when first needed, so that a stop while the program is being built leaves nothing to free. */
  #model: LpModel | undefined;
  #columns: Handle[] = [];
  #rows: Handle[] = [];
  /** Lines not yet sent. New rows go first, over the old columns; new columns then bring the rest. */
  #newColumns: (Column & Pending)[] = [];
  #newRows: (Row & Pending)[] = [];

  constructor(backend: LpBackend, rateUnit: number, clock: Clock, onRecovery: OnRecovery) {
    this.onRecovery = onRecovery;
    this.#clock = clock;
    this.rateUnit = powerOfTwoNear(rateUnit);
    this.#backend = backend;
  }

  addColumn(
    cost: number,
    lower: number,
    upper: number,
    rows: readonly Handle[] = [],
    values: readonly number[] = [],
    unit = 1,
  ): Handle {
    // Reading the clock costs more than adding a line, so it is done only now and then.
    if (this.#columns.length % 1024 === 1023) this.#clock.check();
    const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const scale = largest > LARGE_ENTRY ? 1 / powerOfTwoNear(largest) : powerOfTwoNear(unit);
    const column = append(this.#columns, scale);
    for (let at = 0; at < rows.length; at++) column.shift += rows[at].shift * values[at];
    this.#newColumns.push({
      cost: this.#costOf(column, cost),
      lower: lower / this.rateUnit / scale,
      upper: this.#upperOf(column, upper),
      indices: places(rows),
      values: values.map((value) => value * scale),
    });
    return column;
  }

  addRow(
    lower: number,
    upper: number,
    columns: readonly Handle[] = [],
    values: readonly number[] = [],
  ): Handle {
    if (this.#rows.length % 1024 === 1023) this.#clock.check();
    const sent = this.#columns.length - this.#newColumns.length;
    const row: Row & Pending = {
      lower: lower / this.rateUnit,
      upper: upper / this.rateUnit,
      indices: [],
      values: [],
    };
    columns.forEach(({ index, scale }, at) => {
      const carrier = index < sent ? row : this.#newColumns[index - sent];
      carrier.indices.push(index < sent ? index : this.#rows.length);
      carrier.values.push(values[at] * scale);
    });
    this.#newRows.push(row);
    return append(this.#rows, 1);
  }

  /**
   * An empty row of Σ ≥ 0 whose dual starts at `dual` and not at 0. Simplex then has less far to go, and a dual
   * that nothing decides stays near the guess. The row is never removed.
   */
  addPricedRow(dual: number): Handle {
    if (dual === 0) return this.addRow(0, Infinity);
    const row = this.addRow(0, 0);
    row.shift = dual;
    this.addColumn(0, 0, Infinity, [row], [-1]);
    return row;
  }

  removeColumns(columns: readonly Handle[]): void {
    if (columns.length === 0) return;
    this.#flush().removeColumns(places(columns));
    this.#columns = without(this.#columns, columns);
  }

  removeRows(rows: readonly Handle[]): void {
    if (rows.length === 0) return;
    this.#flush().removeRows(places(rows));
    this.#rows = without(this.#rows, rows);
  }

  setCosts(columns: readonly Handle[], costs: readonly number[]): void {
    this.#flush().setCosts(
      places(columns),
      costs.map((cost, at) => this.#costOf(columns[at], cost)),
    );
  }

  setUpperBounds(columns: readonly Handle[], uppers: readonly number[]): void {
    this.#flush().setColumnBounds(
      places(columns),
      uppers.map((upper, at) => ({ lower: 0, upper: this.#upperOf(columns[at], upper) })),
    );
  }

  setBounds(columns: readonly Handle[], bounds: readonly Bounds[]): void {
    this.#flush().setColumnBounds(
      places(columns),
      bounds.map(({ lower, upper }, at) => ({
        lower: lower / this.rateUnit / columns[at].scale,
        upper: this.#upperOf(columns[at], upper),
      })),
    );
  }

  setRowBounds(rows: readonly Handle[], bounds: readonly Bounds[]): void {
    this.#flush().setRowBounds(
      places(rows),
      bounds.map(({ lower, upper }) => ({ lower: lower / this.rateUnit, upper: upper / this.rateUnit })),
    );
  }

  setRowLimits(rows: readonly Handle[], uppers: readonly number[]): void {
    this.#flush().setRowBounds(
      places(rows),
      uppers.map((upper) => ({ lower: -Infinity, upper: upper / this.rateUnit })),
    );
  }

  /** Returns the objective. The planner's programs always have an optimum, so any other end is a `Stop`. */
  async solve(): Promise<number> {
    const result = await this.#flush().solve({
      timeLimit: this.#clock.secondsLeft,
      signal: this.#clock.signal,
      approximate: true,
      onRecovery: (kind) => this.onRecovery(`backend-${kind}`),
    });
    if (result.status === "time-limit") {
      this.#clock.check();
      throw new Stop("time-limit", result.message);
    }
    if (result.status !== "optimal") {
      const detail = result.message ? `: ${result.message}` : "";
      const words = `a failure of the ${this.#backend.name} backend (${result.status}${detail})`;
      throw result.status === "too-large"
        ? new Stop("too-large", words)
        : new NumericalTrouble("backend-failure", words);
    }
    for (const column of this.#columns)
      column.value = result.values[column.index] * this.rateUnit * column.scale;
    for (const row of this.#rows) row.value = result.duals[row.index] * this.costUnit + row.shift;
    return result.objective * this.rateUnit * this.costUnit;
  }

  dispose(): void {
    this.#model?.dispose();
  }

  #costOf({ scale, shift }: Handle, cost: number): number {
    return Math.min(((cost - shift) * scale) / this.costUnit, MOST_COST);
  }

  /** A bound of 1e9 rate units can never bind, and a solver that starts from it would lose nine digits. */
  #upperOf({ scale }: Handle, upper: number): number {
    const bound = upper / this.rateUnit / scale;
    return bound < 1e9 ? bound : Infinity;
  }

  #flush(): LpModel {
    this.#model ??= this.#backend.createModel();
    if (this.#newRows.length > 0) this.#model.addRows(this.#newRows.splice(0));
    if (this.#newColumns.length > 0) this.#model.addColumns(this.#newColumns.splice(0));
    return this.#model;
  }
}

/** Scaling by a power of two rounds nothing. */
export function powerOfTwoNear(value: number): number {
  return value > 0 ? 2 ** Math.round(Math.log2(value)) : 1;
}

function places(lines: readonly Handle[]): number[] {
  return lines.map(({ index }) => index);
}

function append(lines: Handle[], scale: number): Handle {
  const line = { index: lines.length, value: 0, scale, shift: 0 };
  lines.push(line);
  return line;
}

function without(lines: Handle[], removed: readonly Handle[]): Handle[] {
  for (const line of removed) line.index = -1;
  const kept = lines.filter(({ index }) => index >= 0);
  for (const [index, line] of kept.entries()) line.index = index;
  return kept;
}
