import type { Bounds, Entries, LpResult, WarmModel } from "@rateflow/lp";
import type { IndexSelection, SparseMatrix } from "highs";
import { defaults, runWithRetry } from "./run.ts";
import type { Runtime } from "./runtime.ts";
import { type Options, Strategy } from "./strategy.ts";

/** `options` are the user's. */
export function highsModel(runtime: Runtime, options: Options): WarmModel {
  const slot = runtime.open();
  try {
    slot.use((model) => model.options.set({ ...defaults, ...options }));
  } catch (error) {
    slot.dispose();
    throw error;
  }
  let rowBounds: Bounds[] = [];
  const strategy = new Strategy(options);
  return {
    // A model that crashed HiGHS says so in one solve before it is replaced.
    get lost() {
      return slot.gone && !slot.crash;
    },
    addColumns(columns) {
      if (columns.length === 0) return;
      strategy.addColumns(columns.length);
      slot.use((model) =>
        model.addCols({
          cost: Float64Array.from(columns, (column) => column.cost),
          ...sides(columns),
          matrix: { format: "csc", numRows: rowBounds.length, numCols: columns.length, ...pack(columns) },
        }),
      );
    },
    addRows(rows) {
      if (rows.length === 0) return;
      strategy.addRows(rows);
      slot.use((model) =>
        model.addRows({
          ...sides(rows),
          matrix: {
            format: "csr",
            numRows: rows.length,
            numCols: model.getDimensions().numCols,
            ...pack(rows),
          },
        }),
      );
      for (const { lower, upper } of rows) rowBounds.push({ lower, upper });
    },
    removeColumns(columns) {
      if (columns.length > 0) slot.use((model) => model.deleteCols(select(columns).selection));
    },
    removeRows(rows) {
      if (rows.length > 0) slot.use((model) => model.deleteRows(select(rows).selection));
      const gone = new Set(rows);
      rowBounds = rowBounds.filter((_, i) => !gone.has(i));
    },
    setCosts(columns, costs) {
      const { selection, positions } = select(columns);
      const sorted = Float64Array.from(positions, (at) => costs[at]);
      if (columns.length > 0) slot.use((model) => model.changeColsCost(selection, sorted));
    },
    setColumnBounds(columns, bounds) {
      const { selection, positions } = select(columns);
      const { lower, upper } = sides(positions.map((at) => bounds[at]));
      if (columns.length > 0) slot.use((model) => model.changeColsBounds(selection, lower, upper));
    },
    setRowBounds(rows, bounds) {
      const { selection, positions } = select(rows);
      const { lower, upper } = sides(positions.map((at) => bounds[at]));
      if (rows.length > 0) slot.use((model) => model.changeRowsBounds(selection, lower, upper));
      for (const [at, row] of rows.entries())
        rowBounds[row] = { lower: bounds[at].lower, upper: bounds[at].upper };
    },
    solve(limits) {
      const result = slot.use((model, highs) =>
        model.getDimensions().numCols === 0
          ? withoutColumns(rowBounds)
          : runWithRetry(highs, model, strategy, limits),
      );
      const { crash } = slot;
      slot.crash = undefined;
      return result ?? crash ?? { status: "too-large", message: "another model filled the memory of HiGHS" };
    },
    dispose: slot.dispose,
  };
}

/** HiGHS calls such a model empty without looking at its rows. */
function withoutColumns(rows: readonly Bounds[]): LpResult {
  if (rows.some(({ lower, upper }) => lower > 0 || upper < 0)) return { status: "infeasible" };
  return {
    status: "optimal",
    objective: 0,
    values: new Float64Array(0),
    duals: new Float64Array(rows.length),
  };
}

function sides(bounds: readonly Bounds[]): { lower: Float64Array; upper: Float64Array } {
  return {
    lower: new Float64Array(bounds.map(({ lower }) => lower)),
    upper: new Float64Array(bounds.map(({ upper }) => upper)),
  };
}

function pack(lines: readonly Partial<Entries>[]): Pick<SparseMatrix, "starts" | "indices" | "values"> {
  const starts = new Int32Array(lines.length + 1);
  for (const [i, line] of lines.entries()) starts[i + 1] = starts[i] + (line.indices?.length ?? 0);
  const indices = new Int32Array(starts[lines.length]);
  const values = new Float64Array(indices.length);
  for (const [i, line] of lines.entries()) {
    indices.set(line.indices ?? [], starts[i]);
    values.set(line.values ?? [], starts[i]);
  }
  return { starts, indices, values };
}

/** HiGHS wants a set in ascending order; `positions` says where each index came from. */
function select(indices: readonly number[]): { selection: IndexSelection; positions: number[] } {
  const positions = [...indices.keys()].sort((a, b) => indices[a] - indices[b]);
  return {
    selection: { kind: "set", indices: new Int32Array(positions.map((at) => indices[at])) },
    positions,
  };
}
