import type { Bounds, Column, Entries, Row } from "./backend.ts";
import type { UnguardedModel } from "./guard.ts";
import type { Sides, SparseProgram } from "./sparse-program.ts";

/** The program that a model's edits have made so far. */
export class StoredProgram implements Omit<UnguardedModel, "solve"> {
  #program = emptyProgram();

  /** It holds until the next edit. */
  get program(): SparseProgram {
    return this.#program;
  }

  /** A copy that later edits leave alone, for a solve that yields to the event loop. */
  snapshot(): SparseProgram {
    const { costs, columns, rows, entries, rowOf, columnOf } = this.#program;
    const copy = ({ lower, upper }: Sides): Sides => ({ lower: lower.slice(), upper: upper.slice() });
    return {
      costs: costs.slice(),
      columns: copy(columns),
      rows: copy(rows),
      entries: entries.slice(),
      rowOf: rowOf.slice(),
      columnOf: columnOf.slice(),
    };
  }

  addColumns(added: readonly Column[]): void {
    const { costs, columns, rows, entries, rowOf, columnOf } = this.#program;
    const grown = extend(costs, added.length);
    for (let at = 0; at < added.length; at++) grown[costs.length + at] = added[at].cost;
    const [values, own, other] = addEntries(entries, columnOf, rowOf, added, costs.length);
    this.#program = {
      costs: grown,
      columns: addSides(columns, added),
      rows,
      entries: values,
      rowOf: other,
      columnOf: own,
    };
  }

  addRows(added: readonly Row[]): void {
    const { costs, columns, rows, entries, rowOf, columnOf } = this.#program;
    const [values, own, other] = addEntries(entries, rowOf, columnOf, added, rows.lower.length);
    this.#program = {
      costs,
      columns,
      rows: addSides(rows, added),
      entries: values,
      rowOf: own,
      columnOf: other,
    };
  }

  removeColumns(removed: readonly number[]): void {
    const { costs, columns, rows, entries, rowOf, columnOf } = this.#program;
    const places = renumber(costs.length, removed);
    const [values, own, other] = keepEntries(entries, columnOf, rowOf, places);
    this.#program = {
      costs: keep(costs, places),
      columns: keepSides(columns, places),
      rows,
      entries: values,
      rowOf: other,
      columnOf: own,
    };
  }

  removeRows(removed: readonly number[]): void {
    const { costs, columns, rows, entries, rowOf, columnOf } = this.#program;
    const places = renumber(rows.lower.length, removed);
    const [values, own, other] = keepEntries(entries, rowOf, columnOf, places);
    this.#program = {
      costs,
      columns,
      rows: keepSides(rows, places),
      entries: values,
      rowOf: own,
      columnOf: other,
    };
  }

  setCosts(columns: readonly number[], costs: ArrayLike<number>): void {
    for (let at = 0; at < columns.length; at++) this.#program.costs[columns[at]] = costs[at];
  }

  setColumnBounds(columns: readonly number[], bounds: readonly Bounds[]): void {
    setSides(this.#program.columns, columns, bounds);
  }

  setRowBounds(rows: readonly number[], bounds: readonly Bounds[]): void {
    setSides(this.#program.rows, rows, bounds);
  }

  dispose(): void {
    this.#program = emptyProgram();
  }
}

/** Coefficients, their indices along the kind of line being edited, and their indices along the other. */
type Triplets = [values: Float64Array, own: Int32Array, other: Int32Array];

function emptyProgram(): SparseProgram {
  const sides = (): Sides => ({ lower: new Float64Array(0), upper: new Float64Array(0) });
  return {
    costs: new Float64Array(0),
    columns: sides(),
    rows: sides(),
    entries: new Float64Array(0),
    rowOf: new Int32Array(0),
    columnOf: new Int32Array(0),
  };
}

/** A longer view of the array's buffer, which is replaced by a larger one only when it is full. */
function extend<T extends Float64Array | Int32Array>(array: T, extra: number): T {
  const Type = array.constructor as new (buffer: ArrayBufferLike, offset: number, length: number) => T;
  const length = array.length + extra;
  if (length * array.BYTES_PER_ELEMENT <= array.buffer.byteLength) return new Type(array.buffer, 0, length);
  const grown = new Type(new ArrayBuffer(Math.ceil(1.5 * length) * array.BYTES_PER_ELEMENT), 0, length);
  grown.set(array);
  return grown;
}

function addSides(sides: Sides, added: readonly Bounds[]): Sides {
  const first = sides.lower.length;
  const lower = extend(sides.lower, added.length);
  const upper = extend(sides.upper, added.length);
  for (let at = 0; at < added.length; at++) {
    lower[first + at] = added[at].lower;
    upper[first + at] = added[at].upper;
  }
  return { lower, upper };
}

function setSides({ lower, upper }: Sides, lines: readonly number[], bounds: readonly Bounds[]): void {
  for (let at = 0; at < lines.length; at++) {
    lower[lines[at]] = bounds[at].lower;
    upper[lines[at]] = bounds[at].upper;
  }
}

function addEntries(
  entries: Float64Array,
  own: Int32Array,
  other: Int32Array,
  lines: readonly Partial<Entries>[],
  firstLine: number,
): Triplets {
  const extra = lines.reduce((count, { indices }) => count + (indices?.length ?? 0), 0);
  const grown: Triplets = [extend(entries, extra), extend(own, extra), extend(other, extra)];
  let k = entries.length;
  for (let line = 0; line < lines.length; line++) {
    const { indices = [], values = [] } = lines[line];
    for (let at = 0; at < indices.length; at++, k++) {
      grown[0][k] = values[at];
      grown[1][k] = firstLine + line;
      grown[2][k] = indices[at];
    }
  }
  return grown;
}

/** Each line's index after a removal, or −1. */
function renumber(count: number, removed: readonly number[]): Int32Array {
  const places = new Int32Array(count);
  for (const line of removed) places[line] = -1;
  for (let line = 0, kept = 0; line < count; line++) if (places[line] === 0) places[line] = kept++;
  return places;
}

function keep(array: Float64Array, places: Int32Array): Float64Array {
  let kept = 0;
  for (let at = 0; at < array.length; at++) if (places[at] >= 0) array[kept++] = array[at];
  return array.subarray(0, kept);
}

function keepSides({ lower, upper }: Sides, places: Int32Array): Sides {
  return { lower: keep(lower, places), upper: keep(upper, places) };
}

function keepEntries(
  entries: Float64Array,
  own: Int32Array,
  other: Int32Array,
  places: Int32Array,
): Triplets {
  let kept = 0;
  for (let k = 0; k < entries.length; k++) {
    if (places[own[k]] < 0) continue;
    entries[kept] = entries[k];
    own[kept] = places[own[k]];
    other[kept++] = other[k];
  }
  return [entries.subarray(0, kept), own.subarray(0, kept), other.subarray(0, kept)];
}
