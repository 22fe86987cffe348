import { dot } from "./vectors.ts";

/** Minimises ½ xᵀQx + cᵀx over x ≥ 0, Σx = 1 by an active-set method. Q is positive semidefinite. */
export function minimiseOverSimplex(
  q: readonly Float64Array[],
  c: Float64Array,
  start: Float64Array,
  onPairwiseStep: () => void,
): Float64Array {
  const x = start.slice();
  const all = [...x.keys()];
  // An index enters and leaves a few times at most, so the limit only guards against cycling.
  for (let pivot = 0; pivot < 20 + 5 * x.length; pivot++) {
    const gradient = c.map((linear, j) => linear + dot(q[j], x));
    const level = dot(gradient, x);
    const support = all.filter((j) => x[j] > 0);
    const roundingError = 1e-14 * support.reduce((size, j) => size + x[j] * (q[j][j] + Math.abs(c[j])), 0);
    const best = all.reduce((a, b) => (gradient[b] < gradient[a] ? b : a));
    const gain = level - gradient[best];
    if (gain <= roundingError) break;
    // A new index enters only once the gradient is nearly equal on the support, or it might leave at once.
    const balanced = support.every(
      (j) => Math.abs(gradient[j] - level) <= Math.max(roundingError, 1e-3 * gain),
    );
    const face = balanced && x[best] === 0 ? [...support, best] : support;
    const moved = descend(
      q,
      x,
      gradient,
      face,
      newtonDirection(
        q,
        face,
        face.map((j) => level - gradient[j]),
      ),
    );
    if (moved) continue;
    // On a nearly singular face Newton's direction may not descend, but one from the worst index to the best does.
    const worst = support.reduce((a, b) => (gradient[b] > gradient[a] ? b : a));
    if (!descend(q, x, gradient, [best, worst], [1, -1])) break;
    onPairwiseStep();
  }
  const total = x.reduce((sum, value) => sum + value, 0);
  return x.map((value) => value / total);
}

/** An exact line search that stops at the first coordinate to reach 0. Returns whether x changed. */
function descend(
  q: readonly Float64Array[],
  x: Float64Array,
  gradient: Float64Array,
  face: readonly number[],
  direction: readonly number[],
): boolean {
  const slope = dot(
    direction,
    face.map((j) => gradient[j] - gradient[face[0]]),
  );
  const curvature = dot(
    direction,
    face.map((i) => face.reduce((sum, j, at) => sum + q[i][j] * direction[at], 0)),
  );
  let step = curvature > 0 ? -slope / curvature : Infinity;
  let blocking = -1;
  face.forEach((j, at) => {
    if (direction[at] < 0 && x[j] / -direction[at] <= step) [step, blocking] = [x[j] / -direction[at], j];
  });
  if (!(slope < 0 && step > 0 && step < Infinity)) return false;
  for (const [at, j] of face.entries()) x[j] = j === blocking ? 0 : Math.max(0, x[j] + step * direction[at]);
  return true;
}

/**
 * The step to the minimum on a face, with the first member eliminated by Σx = 1. Where the face is
 * singular, a floor on the pivots makes the step point along the null space.
 */
function newtonDirection(
  q: readonly Float64Array[],
  [first, ...rest]: readonly number[],
  [firstResidual, ...residuals]: readonly number[],
): number[] {
  const factor: Float64Array[] = [];
  const step = residuals.map((value) => value - firstResidual);
  rest.forEach((a, i) => {
    const row = new Float64Array(i + 1);
    factor.push(row);
    for (let j = 0; j <= i; j++) {
      let entry = q[a][rest[j]] - q[a][first] - q[first][rest[j]] + q[first][first];
      for (let k = 0; k < j; k++) entry -= row[k] * factor[j][k];
      row[j] =
        j < i
          ? entry / factor[j][j]
          : Math.sqrt(Math.max(entry, 1e-14 * (q[a][a] + q[first][first]), 1e-150));
      if (j < i) step[i] -= row[j] * step[j];
    }
    step[i] /= row[i];
  });
  for (let i = rest.length - 1; i >= 0; i--) {
    step[i] /= factor[i][i];
    for (let j = 0; j < i; j++) step[j] -= factor[i][j] * step[i];
  }
  return [-step.reduce((sum, value) => sum + value, 0), ...step];
}
