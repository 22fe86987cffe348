import type { LpFailure } from "../model/backend.ts";
import type { LinearProgram } from "../model/program.ts";
import type { Optimum } from "./expect.ts";

export const column = (
  cost: number,
  lower = 0,
  upper: number = Infinity,
): LinearProgram["columns"][number] => ({ cost, lower, upper });

/** A row from one coefficient per column. */
export function row(
  lower: number,
  coefficients: readonly number[],
  upper: number,
): LinearProgram["rows"][number] {
  const indices = [...coefficients.keys()].filter((j) => coefficients[j] !== 0);
  return { lower, upper, indices, values: indices.map((j) => coefficients[j]) };
}

export const free = (cost: number): LinearProgram["columns"][number] => column(cost, -Infinity);
export const atLeast = (bound: number, ...coefficients: number[]): LinearProgram["rows"][number] =>
  row(bound, coefficients, Infinity);
export const atMost = (bound: number, ...coefficients: number[]): LinearProgram["rows"][number] =>
  row(-Infinity, coefficients, bound);

/** Minimise 2x + 3y with x + y ≥ 4 and x − y ≤ 2. The optimum is 9, at (3, 1). */
export const diet: LinearProgram = {
  columns: [column(2), column(3)],
  rows: [atLeast(4, 1, 1), atMost(2, 1, -1)],
};

/** Programs whose answers can be worked out by hand. */
export const knownPrograms: Readonly<
  Record<string, LinearProgram & { readonly answer: Optimum | LpFailure["status"] }>
> = {
  "dual signs at lower and upper bounds": {
    ...diet,
    answer: { objective: 9, values: [3, 1], duals: [2.5, -0.5] },
  },
  "duals of equalities, of either sign, and of a slack row": {
    columns: [column(1), column(-2)],
    rows: [row(3, [1, 0], 3), row(4, [0, 2], 4), atMost(100, 1, 1)],
    answer: { objective: -1, values: [3, 2], duals: [1, -1, 0] },
  },
  "ranged rows, tight on either side": {
    columns: [column(1), column(-1)],
    rows: [row(2, [1, 0], 5), row(1, [0, 1], 7)],
    answer: { objective: -5, values: [2, 7], duals: [1, -1] },
  },
  "free variables": {
    columns: [free(1), free(-1)],
    rows: [atLeast(-3, 1, 0), atMost(-2, -1, 2), row(-Infinity, [1, 1], Infinity)],
    answer: { objective: -0.5, values: [-3, -2.5], duals: [0.5, -0.5, 0] },
  },
  "fixed, negative and upper-bounded variables": {
    columns: [column(5, 2, 2), column(1, -4, -1), column(-1, -Infinity, 3), column(1)],
    rows: [atLeast(6, 1, 0, 0, 1)],
    answer: { objective: 7, values: [2, -4, 3, 4], duals: [1] },
  },
  "results are not rounded": {
    columns: [column(1e6)],
    rows: [atLeast(1e-3, 7)],
    answer: { objective: 1e3 / 7, values: [1e-3 / 7], duals: [1e6 / 7] },
  },
  "Beale's degenerate program, on which the textbook rule cycles": {
    columns: [column(-0.75), column(150), column(-0.02), column(6)],
    rows: [atMost(0, 0.25, -60, -0.04, 9), atMost(0, 0.5, -90, -0.02, 3), atMost(1, 0, 0, 1, 0)],
    answer: { objective: -0.05 },
  },
  "repeated and dependent rows": {
    columns: [column(1), column(1)],
    rows: [row(2, [1, 1], 2), row(2, [1, 1], 2), row(4, [2, 2], 4), atLeast(2, 1, 1)],
    answer: { objective: 2 },
  },
  "no costs": { columns: [column(0), free(0)], rows: [row(1, [1, 1], 1)], answer: { objective: 0 } },
  "an empty model": { columns: [], rows: [], answer: { objective: 0, values: [], duals: [] } },
  "columns without rows": {
    columns: [column(1, 2, 3), column(-1, 2, 3)],
    rows: [],
    answer: { objective: -1, values: [2, 3], duals: [] },
  },
  "a row without columns": {
    columns: [],
    rows: [atMost(1)],
    answer: { objective: 0, values: [], duals: [0] },
  },
  "an infeasible row without columns": { columns: [], rows: [atLeast(1)], answer: "infeasible" },
  "an infeasible empty row": { columns: [column(1)], rows: [atLeast(1, 0)], answer: "infeasible" },
  "rows that contradict each other": {
    columns: [column(1), column(1)],
    rows: [atLeast(3, 1, 1), atMost(2, 1, 1)],
    answer: "infeasible",
  },
  "a row that contradicts the bounds": {
    columns: [column(1, 0, 1)],
    rows: [atLeast(2, 1)],
    answer: "infeasible",
  },
  "infeasible, with an infeasible dual": {
    columns: [column(-1), column(-1)],
    rows: [atLeast(1, 1, -1), atLeast(1, -1, 1)],
    answer: "infeasible",
  },
  "unbounded along a row": {
    columns: [column(-1), column(0)],
    rows: [atMost(1, 1, -1)],
    answer: "unbounded",
  },
  "unbounded in a free column without rows": { columns: [free(1)], rows: [], answer: "unbounded" },
};

/** An assignment problem with costs (i + 1)(j + 1). By the rearrangement inequality, opposites pair up. */
export function assignment(size: number): LinearProgram & { readonly objective: number } {
  const range = [...Array(size).keys()];
  const exactlyOne = (indices: number[]): LinearProgram["rows"][number] => ({
    lower: 1,
    upper: 1,
    indices,
    values: indices.map(() => 1),
  });
  return {
    columns: range.flatMap((i) => range.map((j) => column((i + 1) * (j + 1)))),
    rows: range.flatMap((i) => [
      exactlyOne(range.map((j) => i * size + j)),
      exactlyOne(range.map((j) => j * size + i)),
    ]),
    objective: range.reduce((sum, i) => sum + (i + 1) * (size - i), 0),
  };
}
