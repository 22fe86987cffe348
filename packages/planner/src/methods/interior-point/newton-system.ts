import type { BoundedLp } from "./bounded-lp.ts";
import { SparseCholesky } from "./sparse-cholesky.ts";

/**
 * Solves H·dx − Aᵀ·dy = w and A·dx = r, where H is the barrier's Hessian. A parent and its children give H a block whose
 * inverse is diagonal plus rank one. So the normal equations take the children's columns as they are, and one column
 * more for the family, and need no row for a variable upper bound.
 */
export class NewtonSystem {
  readonly #lp: BoundedLp;
  readonly #cholesky: SparseCholesky;
  /** The columns of the normal equations: a parent's is followed by its children's entries. */
  readonly #start: Int32Array;
  readonly #values: Float64Array;
  readonly #weights: Float64Array;
  /** Per child: the share of its parent's move that it follows. */
  readonly #follows: Float64Array;

  constructor(lp: BoundedLp) {
    const { rowCount, start, row, value, parent } = lp;
    const count = parent.length;
    const entries: number[] = [];
    this.#start = new Int32Array(count + 1);
    for (let j = 0; j < count; j++) {
      let end = j + 1;
      while (end < count && parent[end] === j) end++;
      for (let at = start[j]; at < start[end]; at++) entries.push(at);
      this.#start[j + 1] = entries.length;
    }
    this.#lp = lp;
    this.#values = new Float64Array(entries.map((at) => value[at]));
    this.#weights = new Float64Array(count);
    this.#follows = new Float64Array(count);
    this.#cholesky = new SparseCholesky({
      rowCount,
      start: this.#start,
      row: new Int32Array(entries.map((at) => row[at])),
    });
  }

  /** Takes the barrier's curvature at each column's lower and upper bound. */
  factor(atLower: Float64Array, atUpper: Float64Array): void {
    const { start, value, parent } = this.#lp;
    const [weights, follows, values] = [this.#weights, this.#follows, this.#values];
    for (let j = parent.length - 1, children = 0; j >= 0; j--) {
      const above = parent[j];
      if (above < 0) {
        weights[j] = 1 / (atLower[j] + atUpper[j] + children);
        children = 0;
        continue;
      }
      weights[j] = 1 / (atLower[j] + atUpper[j]);
      follows[j] = atUpper[j] * weights[j];
      children += atLower[j] * follows[j];
      const shift = this.#start[above] - start[above];
      for (let at = start[j]; at < start[j + 1]; at++) values[at + shift] = follows[j] * value[at];
    }
    this.#cholesky.factor(values, weights);
  }

  /** Overwrites w. */
  solve(w: Float64Array, r: Float64Array, dx: Float64Array, dy: Float64Array): void {
    this.#invertHessian(w, dx);
    dy.set(r);
    subtractProduct(this.#lp, dx, dy);
    this.#cholesky.solve(dy);
    addTransposedProduct(this.#lp, dy, w);
    this.#invertHessian(w, dx);
  }

  #invertHessian(w: Float64Array, dx: Float64Array): void {
    const { parent } = this.#lp;
    const [weights, follows] = [this.#weights, this.#follows];
    for (let j = 0, end = 1; j < parent.length; j = end++) {
      let pull = w[j];
      for (; end < parent.length && parent[end] === j; end++) pull += follows[end] * w[end];
      dx[j] = pull * weights[j];
      for (let child = j + 1; child < end; child++)
        dx[child] = weights[child] * w[child] + follows[child] * dx[j];
    }
  }
}

/** r −= A·x */
export function subtractProduct({ start, row, value }: BoundedLp, x: Float64Array, r: Float64Array): void {
  for (let j = 0; j < x.length; j++)
    for (let at = start[j]; at < start[j + 1]; at++) r[row[at]] -= value[at] * x[j];
}

/** w += Aᵀ·y */
export function addTransposedProduct(
  { start, row, value }: BoundedLp,
  y: Float64Array,
  w: Float64Array,
): void {
  for (let j = 0; j < w.length; j++) {
    let total = w[j];
    for (let at = start[j]; at < start[j + 1]; at++) total += value[at] * y[row[at]];
    w[j] = total;
  }
}
