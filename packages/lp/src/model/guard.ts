import type { Bounds, Entries, LpModel } from "./backend.ts";

/** An adapter's own part of a model. It may assume that edits are well formed and that it is alive. */
export type UnguardedModel = Omit<LpModel, "columnCount" | "rowCount">;

/** Adds what every model owes its caller: counts, checks of each edit, and safe disposal. */
export function guardModel(inner: UnguardedModel): LpModel {
  let columnCount = 0;
  let rowCount = 0;
  let disposed = false;
  const alive = (): UnguardedModel => {
    if (disposed) throw new Error("the LP model is disposed");
    return inner;
  };
  return {
    get columnCount() {
      return columnCount;
    },
    get rowCount() {
      return rowCount;
    },
    addColumns(columns) {
      checkLines(columns, rowCount, "row");
      checkFinite(
        columns.map(({ cost }) => cost),
        columns.length,
        "cost",
      );
      alive().addColumns(columns);
      columnCount += columns.length;
    },
    addRows(rows) {
      checkLines(rows, columnCount, "column");
      alive().addRows(rows);
      rowCount += rows.length;
    },
    removeColumns(columns) {
      indexChecker(columnCount, "column")(columns);
      alive().removeColumns(columns);
      columnCount -= columns.length;
    },
    removeRows(rows) {
      indexChecker(rowCount, "row")(rows);
      alive().removeRows(rows);
      rowCount -= rows.length;
    },
    setCosts(columns, costs) {
      indexChecker(columnCount, "column")(columns);
      checkFinite(costs, columns.length, "cost");
      alive().setCosts(columns, costs);
    },
    setColumnBounds(columns, bounds) {
      indexChecker(columnCount, "column")(columns);
      checkBounds(bounds, columns.length);
      alive().setColumnBounds(columns, bounds);
    },
    setRowBounds(rows, bounds) {
      indexChecker(rowCount, "row")(rows);
      checkBounds(bounds, rows.length);
      alive().setRowBounds(rows, bounds);
    },
    async solve(options = {}) {
      const model = alive();
      if (Number.isNaN(options.timeLimit)) throw new RangeError("the time limit is not a number");
      const spent = (options.timeLimit ?? Infinity) <= 0 || options.signal?.aborted;
      return spent ? { status: "time-limit" } : model.solve(options);
    },
    dispose() {
      if (!disposed) inner.dispose();
      disposed = true;
    },
  };
}

function indexChecker(count: number, kind: string): (indices: ArrayLike<number>) => void {
  const lastSeen = new Int32Array(count);
  let call = 0;
  return (indices) => {
    call++;
    for (let i = 0; i < indices.length; i++) {
      if (!(lastSeen[indices[i]] < call))
        throw new RangeError(`${kind} ${indices[i]} is repeated or does not exist`);
      lastSeen[indices[i]] = call;
    }
  };
}

function checkLines(lines: readonly (Bounds & Partial<Entries>)[], count: number, kind: string): void {
  const checkIndices = indexChecker(count, kind);
  checkBounds(lines, lines.length);
  for (const { indices = [], values = [] } of lines) {
    checkIndices(indices);
    checkFinite(values, indices.length, "coefficient");
  }
}

function checkFinite(values: ArrayLike<number>, count: number, kind: string): void {
  if (values.length !== count) throw new RangeError(`expected ${count} ${kind}s, found ${values.length}`);
  for (let i = 0; i < count; i++) {
    if (!Number.isFinite(values[i])) throw new RangeError(`a ${kind} must be finite, found ${values[i]}`);
  }
}

function checkBounds(bounds: readonly Bounds[], count: number): void {
  if (bounds.length !== count) throw new RangeError(`expected ${count} bounds, found ${bounds.length}`);
  for (const { lower, upper } of bounds) {
    if (!(lower <= upper && lower < Infinity && upper > -Infinity)) {
      throw new RangeError(`no number lies between the bounds ${lower} and ${upper}`);
    }
  }
}
