import { minimiseOverSimplex } from "./simplex-qp.ts";
import { combination, dot } from "./vectors.ts";

/** Maximise min_j (errors[j] + slopes[j]·d) − ½ proximity·|d|² over lower ≤ d ≤ upper. */
export interface MasterProblem {
  readonly slopes: readonly Float64Array[];
  readonly errors: Float64Array;
  readonly proximity: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/**
 * Solves the master through its dual, a piecewise quadratic over the simplex of multipliers. Each round
 * fixes the coordinates that the box clips, minimises that piece, and searches along the way there.
 */
export function solveMaster(
  master: MasterProblem,
  start: Float64Array,
  onPairwiseStep: () => void,
): { multipliers: Float64Array; move: Float64Array } {
  const { slopes, errors, proximity, lower, upper } = master;
  const moveFor = (slope: Float64Array): Float64Array =>
    slope.map((value, i) => Math.min(upper[i], Math.max(lower[i], value / proximity)));
  let multipliers = start;
  // The clipped set usually settles in a few rounds. An inexact master only shortens the step, so the limit is safe.
  for (let round = 0; round < 30; round++) {
    const slope = combination(slopes, multipliers);
    const move = moveFor(slope);
    const free = move.map((value, i) => Number(value === slope[i] / proximity));
    const clipped = move.map((value, i) => value * (1 - free[i]));
    const goal = minimiseOverSimplex(
      gram(slopes, free, proximity),
      errors.map((error, j) => error + dot(slopes[j], clipped)),
      multipliers,
      onPairwiseStep,
    );

    const goalSlope = combination(slopes, goal);
    if (moveFor(goalSlope).every((value, i) => value === (free[i] ? goalSlope[i] / proximity : move[i]))) {
      multipliers = goal;
      break;
    }
    const turn = combination([goalSlope, slope], [1, -1]);
    const errorChange = dot(errors, goal) - dot(errors, multipliers);
    const derivative = (t: number): number =>
      errorChange + dot(turn, moveFor(combination([slope, turn], [1, t])));
    const t = derivative(1) <= 0 ? 1 : lastNegative(derivative);
    if (t === 0) break;
    multipliers = combination([multipliers, goal], [1 - t, t]);
  }
  return { multipliers, move: moveFor(combination(slopes, multipliers)) };
}

function gram(slopes: readonly Float64Array[], free: Float64Array, proximity: number): Float64Array[] {
  const kept = slopes.map((slope) => slope.filter((_, i) => free[i] === 1));
  const products = slopes.map(() => new Float64Array(slopes.length));
  for (let i = 0; i < kept.length; i++) {
    for (let j = 0; j <= i; j++) {
      products[i][j] = dot(kept[i], kept[j]) / proximity;
      products[j][i] = products[i][j];
    }
  }
  return products;
}

function lastNegative(rising: (t: number) => number): number {
  let low = 0;
  for (let width = 0.5; width > 1e-12; width /= 2) if (rising(low + width) < 0) low += width;
  return low;
}
