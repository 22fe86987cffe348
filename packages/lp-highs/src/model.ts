import type { Bounds, Entries, LpResult, UnguardedModel } from "@rateflow/lp";
import type { Highs, IndexSelection, Model, SparseMatrix } from "highs";

type Options = Readonly<Record<string, boolean | number | string>>;

const defaults: Options = {
  output_flag: false,
  // Presolve would cost more than it saves on the small first program, and warm starts skip it anyway.
  presolve: "off",
  // Primal simplex after new columns, dual simplex after new rows.
  simplex_strategy: 0,
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
  small_matrix_value: 1e-12,
};

/** For a second try from scratch, after a warm start ran into numerical trouble. */
const cautious: Options = {
  presolve: "on",
  simplex_iteration_limit: 2 ** 31 - 1,
  simplex_strategy: 1,
  primal_feasibility_tolerance: 1e-7,
  dual_feasibility_tolerance: 1e-7,
};

export function highsModel(highs: Highs, solverOptions: Options): UnguardedModel {
  const model = highs.createModel();
  const options = { ...defaults, ...solverOptions };
  try {
    model.options.set(options);
  } catch (error) {
    model.dispose();
    throw error;
  }
  let rowBounds: Bounds[] = [];
  return {
    addColumns(columns) {
      if (columns.length === 0) return;
      const cost = Float64Array.from(columns, (column) => column.cost);
      const matrix = {
        format: "csc",
        numRows: rowBounds.length,
        numCols: columns.length,
        ...pack(columns),
      } as const;
      model.addCols({ cost, ...sides(columns), matrix });
    },
    addRows(rows) {
      if (rows.length === 0) return;
      const { numCols } = model.getDimensions();
      model.addRows({
        ...sides(rows),
        matrix: { format: "csr", numRows: rows.length, numCols, ...pack(rows) },
      });
      for (const { lower, upper } of rows) rowBounds.push({ lower, upper });
    },
    removeColumns(columns) {
      if (columns.length > 0) model.deleteCols(select(columns).selection);
    },
    removeRows(rows) {
      if (rows.length > 0) model.deleteRows(select(rows).selection);
      const gone = new Set(rows);
      rowBounds = rowBounds.filter((_, i) => !gone.has(i));
    },
    setCosts(columns, costs) {
      const { selection, positions } = select(columns);
      if (columns.length > 0)
        model.changeColsCost(
          selection,
          Float64Array.from(positions, (at) => costs[at]),
        );
    },
    setColumnBounds(columns, bounds) {
      const { selection, positions } = select(columns);
      const { lower, upper } = sides(positions.map((at) => bounds[at]));
      if (columns.length > 0) model.changeColsBounds(selection, lower, upper);
    },
    setRowBounds(rows, bounds) {
      const { selection, positions } = select(rows);
      const { lower, upper } = sides(positions.map((at) => bounds[at]));
      if (rows.length > 0) model.changeRowsBounds(selection, lower, upper);
      for (const [at, row] of rows.entries())
        rowBounds[row] = { lower: bounds[at].lower, upper: bounds[at].upper };
    },
    async solve({ timeLimit = Infinity } = {}) {
      const { numCols, numRows } = model.getDimensions();
      if (numCols === 0) return withoutColumns(rowBounds);
      // A warm start that needs more pivots than this has stalled.
      model.options.set(
        "simplex_iteration_limit",
        solverOptions.simplex_iteration_limit ?? 1000 + 10 * (numCols + numRows),
      );
      // HiGHS measures its limit on a clock that runs on from solve to solve.
      model.options.set("time_limit", Math.min(model.getRunTime() + timeLimit, 1e20));
      const first = run(highs, model);
      if (first.status !== "numerical-failure") return first;
      model.clearSolver();
      model.options.set(cautious);
      const second = run(highs, model);
      model.options.set(options);
      return second;
    },
    dispose: () => model.dispose(),
  };
}

function run(highs: Highs, model: Model): LpResult {
  const codes = highs.constants.modelStatus;
  model.raw.run();
  const code = model.getModelStatus();
  if (code === codes.infeasible) return { status: "infeasible" };
  if (code === codes.unbounded) return { status: "unbounded" };
  if (code === codes.timeLimit) return { status: "time-limit" };
  if (code !== codes.optimal)
    return { status: "numerical-failure", message: `HiGHS ended with model status ${code}` };
  const { colValue, rowDual } = model.getSolution();
  return { status: "optimal", objective: model.getObjectiveValue(), values: colValue, duals: rowDual };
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
