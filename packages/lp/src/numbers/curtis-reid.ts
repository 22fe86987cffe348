import type { Deadline } from "../model/deadline.ts";
import type { SparseProgram } from "../model/sparse-program.ts";

/** Base-2 logarithms of the factors of a change of units. `Scaling` says how they apply. */
export interface Exponents {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
  readonly cost: number;
  readonly bound: number;
}

/** Conjugate-gradient steps. The exponents are rounded to whole numbers, so a rough solution will do. */
const MOST_STEPS = 200;

/**
 * The units that bring the numbers nearest to 1, by least squares on their logarithms (Curtis and
 * Reid's scaling). A coefficient has weight 1, and a cost or a bound has `borderWeight`.
 */
export function curtisReid(program: SparseProgram, borderWeight: number, deadline: Deadline): Exponents {
  const { costs, columns, rows, entries, rowOf, columnOf } = program;
  const height = rows.lower.length;
  const costNode = height + costs.length;
  const boundNode = costNode + 1;

  // Each number is an edge, and is multiplied by 2 ^ (its tail's exponent − its head's).
  const tails = new Int32Array(entries.length + 3 * costNode);
  const heads = new Int32Array(tails.length);
  const weights = new Float32Array(tails.length);
  const degree = new Float64Array(boundNode + 1);
  const residual = new Float64Array(degree.length);
  let edges = 0;
  const link = (tail: number, head: number, value: number, weight: number): void => {
    if (value === 0 || !Number.isFinite(value)) return;
    tails[edges] = tail;
    heads[edges] = head;
    weights[edges++] = weight;
    const term = weight * Math.log2(Math.abs(value));
    residual[tail] -= term;
    residual[head] += term;
    degree[tail] += weight;
    degree[head] += weight;
  };
  for (let k = 0; k < entries.length; k++) link(rowOf[k], height + columnOf[k], entries[k], 1);
  for (let j = 0; j < costs.length; j++) link(costNode, height + j, costs[j], borderWeight);
  for (const side of ["lower", "upper"] as const) {
    for (let i = 0; i < height; i++) link(i, boundNode, rows[side][i], borderWeight);
    for (let j = 0; j < costs.length; j++) link(height + j, boundNode, columns[side][j], borderWeight);
  }

  // Conjugate gradients on the graph's Laplacian, preconditioned by its diagonal.
  const exponents = new Float64Array(degree.length);
  const direction = new Float64Array(degree.length);
  const image = new Float64Array(degree.length);
  for (let step = 0, last = Infinity; step < MOST_STEPS && !deadline.passed; step++) {
    const descent = residual.map((value, node) => value / (degree[node] || 1));
    const error = dot(residual, descent);
    if (error < 1e-8) break;
    for (let node = 0; node <= boundNode; node++)
      direction[node] = descent[node] + (error / last) * direction[node];
    last = error;
    image.fill(0);
    for (let edge = 0; edge < edges; edge++) {
      const term = weights[edge] * (direction[tails[edge]] - direction[heads[edge]]);
      image[tails[edge]] += term;
      image[heads[edge]] -= term;
    }
    const length = error / dot(direction, image);
    for (let node = 0; node <= boundNode; node++) {
      exponents[node] += length * direction[node];
      residual[node] -= length * image[node];
    }
  }
  const whole = exponents.map(Math.round);
  return {
    rows: whole.subarray(0, height),
    columns: whole.subarray(height, costNode),
    cost: whole[costNode],
    bound: whole[boundNode],
  };
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}
